package org.waveplan.model;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Queue;

/**
 * A network as it lies in the ground. A fibre is known by its index among the network's links, and has a length where
 * that is known. A cable is one fibre, or two in opposite directions that are cut together. Immutable.
 */
public final class FibreMap {
    private final Network network;
    private final int[] cables;
    private final double[] lengths;
    private final int[] reverses;
    private final int cableCount;

    /**
     * Copies the cable and the length of each fibre.
     *
     * @param cables numbered from 0, each below the number of fibres
     * @param lengths in km, with NaN where unknown
     * @throws BadInputException if a length is negative, or a cable holds anything but a fibre and its reverse
     */
    public FibreMap(Network network, int[] cables, double[] lengths) {
        List<Link> links = network.links();
        if (cables.length != links.size() || lengths.length != links.size()) {
            throw new BadInputException("each of the " + links.size() + " fibres needs one cable and one length");
        }
        this.network = network;
        this.cables = cables.clone();
        this.lengths = lengths.clone();
        reverses = new int[cables.length];
        Arrays.fill(reverses, -1);
        int[] firstFibres = reverses.clone();
        for (int fibre = 0; fibre < cables.length; fibre++) {
            if (lengths[fibre] < 0 || Double.isInfinite(lengths[fibre])) {
                throw new BadInputException("the fibre " + describe(fibre) + " is " + lengths[fibre]
                        + " km long; a length must be finite, 0 or more");
            }
            if (cables[fibre] < 0 || cables[fibre] >= cables.length) {
                throw new BadInputException("the fibre " + describe(fibre) + " has no cable " + cables[fibre]);
            }
            int first = firstFibres[cables[fibre]];
            if (first < 0) {
                firstFibres[cables[fibre]] = fibre;
            } else if (reverses[first] < 0 && links.get(first).reversed().equals(links.get(fibre))) {
                reverses[first] = fibre;
                reverses[fibre] = first;
            } else {
                throw new BadInputException("cable " + cables[fibre] + " holds more than a fibre and its reverse");
            }
        }
        cableCount = Arrays.stream(cables).max().orElse(-1) + 1;
    }

    /** Returns the map in which the k-th fibre from a to b and the k-th from b to a form a cable. */
    public static FibreMap paired(Network network, double[] lengths) {
        Map<Link, Queue<Integer>> awaited = new HashMap<>();
        int[] cables = new int[network.links().size()];
        int count = 0;
        for (int fibre = 0; fibre < cables.length; fibre++) {
            Link link = network.links().get(fibre);
            Queue<Integer> halfLaid = awaited.get(link);
            if (halfLaid != null && !halfLaid.isEmpty()) {
                cables[fibre] = halfLaid.remove();
            } else {
                cables[fibre] = count++;
                awaited.computeIfAbsent(link.reversed(), unused -> new ArrayDeque<>())
                        .add(cables[fibre]);
            }
        }
        return new FibreMap(network, cables, lengths);
    }

    /** Returns the {@linkplain #paired(Network, double[]) paired} map without any length. */
    public static FibreMap paired(Network network) {
        double[] unknown = new double[network.links().size()];
        Arrays.fill(unknown, Double.NaN);
        return paired(network, unknown);
    }

    public Network network() {
        return network;
    }

    public int fibreCount() {
        return cables.length;
    }

    public int cableCount() {
        return cableCount;
    }

    public int cable(int fibre) {
        return cables[fibre];
    }

    /** Returns the other fibre of the same cable, or -1 if there is none. */
    public int reverse(int fibre) {
        return reverses[fibre];
    }

    /** Returns a fibre's length in km. */
    public OptionalDouble length(int fibre) {
        return Double.isNaN(lengths[fibre]) ? OptionalDouble.empty() : OptionalDouble.of(lengths[fibre]);
    }

    /** Returns a copy of every fibre's length in km, with NaN where it is unknown. */
    public double[] lengths() {
        return lengths.clone();
    }

    /** Says whether every fibre's length is known. */
    public boolean hasLengths() {
        return Arrays.stream(lengths).noneMatch(Double::isNaN);
    }

    /** Names a fibre for a message, as in {@code Boulder -> Ithaca}. */
    public String describe(int fibre) {
        Link link = network.links().get(fibre);
        return network.nodes().describe(link.from(), link.to());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FibreMap map
                && network.equals(map.network)
                && Arrays.equals(cables, map.cables)
                && Arrays.equals(lengths, map.lengths);
    }

    @Override
    public int hashCode() {
        return Objects.hash(network, Arrays.hashCode(lengths));
    }
}
