package org.waveplan.search.topology.lagrange;

import java.util.Arrays;
import org.waveplan.model.Certificate;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.topology.TopologyProblem;

/**
 * The numbers from which a {@link LagrangianBound} follows. Any values of the right signs give a true bound. Volumes are
 * counted in mean demands, prices in {@link #TICKS} to a typical hop, and a pair (u, v) is at {@code u * size + v}.
 */
final class Multipliers {
    static final int TICKS = 8;
    static final int HIGHEST_NODE_PRICE = 3 * TICKS;

    /** The multipliers of sources and links are N³, which would swamp a result file beyond this. */
    private static final int MOST_NODES_WITH_SOURCE_RENTS = 64;

    private static final int MOST_DEPTHS = 4;

    /** Times N², the largest size of a multiplier. It keeps rounding errors from adding up to a bound. */
    private static final double LARGEST_PER_PAIR = 100;

    private static final double PRECISION = 10000;

    /** What a node charges, in whole ticks from 1 up, for each unit that leaves it. */
    final double[] nodePrices;

    /**
     * What a unit of idle capacity that starts or ends at a node pays beyond its first hop, unless that is its only one.
     * It is at most half the lowest node price, in typical hops.
     */
    final double[] idleCharges;

    /** What a source's tree earns for reaching a target. */
    final double[] rewards;

    /** For each depth from 1, what any tree pays for a link at that depth. */
    final double[][] depthRents;

    /** For each source, what its tree pays for a link at any depth; no lists on a large network. */
    final double[][] sourceRents;

    /** What a link pays for its transmitter and its receiver. */
    final double[] outTolls;

    final double[] inTolls;

    /** One number: what a link earns if the retuning limit counts it as kept. */
    final double[] keepBonus = new double[1];

    private final int size;

    Multipliers(TopologyProblem problem) {
        size = problem.size();
        nodePrices = new double[size];
        idleCharges = new double[size];
        rewards = new double[size * size];
        depthRents = new double[rentedDepths(problem)][size * size];
        sourceRents = new double[size <= MOST_NODES_WITH_SOURCE_RENTS ? size : 0][size * size];
        outTolls = new double[size];
        inTolls = new double[size];
    }

    /** Counts the depths k at which P^(k-1), the most trees that can have one link there, is a real limit. */
    private static int rentedDepths(TopologyProblem problem) {
        int depths = 1;
        while (depths < MOST_DEPTHS && Math.pow(problem.degree(), depths) < problem.size() / 2.0) {
            depths++;
        }
        return depths;
    }

    static boolean areIn(Certificate certificate) {
        return certificate.has("nodePrices");
    }

    /** Reads a certificate, and throws {@link InvalidDesignException} for a wrong count, sign or size. */
    static Multipliers of(TopologyProblem problem, Certificate certificate) {
        Multipliers read = new Multipliers(problem);
        double largest = LARGEST_PER_PAIR * read.size * read.size;
        fill(certificate, "nodePrices", 1, HIGHEST_NODE_PRICE, read.nodePrices);
        fill(certificate, "idleCharges", -largest, largest, read.idleCharges);
        fill(certificate, "rewards", -largest, largest, read.rewards);
        fill(certificate, "depthRents", 0, largest, read.depthRents);
        fill(certificate, "sourceRents", 0, largest, read.sourceRents);
        fill(certificate, "outTolls", -largest, largest, read.outTolls);
        fill(certificate, "inTolls", -largest, largest, read.inTolls);
        fill(certificate, "keepBonus", 0, largest, read.keepBonus);
        Arrays.setAll(read.nodePrices, node -> Math.rint(read.nodePrices[node]));
        return read;
    }

    private static void fill(Certificate certificate, String name, double least, double most, double[]... lists) {
        double[] numbers = certificate.numbers(name);
        int count = Arrays.stream(lists).mapToInt(list -> list.length).sum();
        if (numbers.length != count || Arrays.stream(numbers).anyMatch(number -> number < least || number > most)) {
            throw new InvalidDesignException("the certificate's " + name + " must be " + count + " numbers from "
                    + (long) least + " to " + (long) most);
        }
        for (int list = 0; list < lists.length; list++) {
            System.arraycopy(numbers, list * lists[list].length, lists[list], 0, lists[list].length);
        }
    }

    /** Returns the multipliers within their limits, and rounded so that they are short in a file. */
    Certificate toCertificate() {
        double largest = LARGEST_PER_PAIR * size * size;
        return Certificate.of("nodePrices", nodePrices)
                .with("idleCharges", rounded(largest, idleCharges))
                .with("rewards", rounded(largest, rewards))
                .with("depthRents", rounded(largest, depthRents))
                .with("sourceRents", rounded(largest, sourceRents))
                .with("outTolls", rounded(largest, outTolls))
                .with("inTolls", rounded(largest, inTolls))
                .with("keepBonus", rounded(largest, keepBonus));
    }

    private static double[] rounded(double largest, double[]... lists) {
        return Arrays.stream(lists)
                .flatMapToDouble(Arrays::stream)
                .map(number -> Math.round(Math.max(-largest, Math.min(largest, number)) * PRECISION) / PRECISION)
                .toArray();
    }
}
