package org.waveplan.rwa.graph;

import java.util.Arrays;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Demand;
import org.waveplan.model.Nodes;
import org.waveplan.model.rwa.RwaProblem;

/**
 * An RWA problem in arrays. Fibres are numbered in order of tail and head, so the fibres that leave a node are a range,
 * and so are parallel ones. A route is an array of fibres. Immutable.
 */
public final class FibreGraph {
    private final Nodes names;
    private final int transitNodes;
    private final int[] tails;
    private final int[] heads;
    private final int[] firstParallel;
    private final int[] lastParallel;
    private final Adjacency out;
    private final Adjacency in;
    private final int[] sources;
    private final int[] targets;

    public FibreGraph(RwaProblem problem) {
        names = problem.network().nodes();
        transitNodes = Math.min(problem.transitNodes(), names.size());
        long[] links = problem.network().links().stream()
                .mapToLong(link -> ((long) link.from() << Integer.SIZE) | link.to())
                .sorted()
                .toArray();
        tails = Arrays.stream(links)
                .mapToInt(link -> (int) (link >> Integer.SIZE))
                .toArray();
        heads = Arrays.stream(links).mapToInt(link -> (int) link).toArray();
        firstParallel = new int[links.length];
        lastParallel = new int[links.length];
        for (int fibre = 0; fibre < links.length; fibre++) {
            firstParallel[fibre] = fibre > 0 && links[fibre - 1] == links[fibre] ? firstParallel[fibre - 1] : fibre;
            Arrays.fill(lastParallel, firstParallel[fibre], fibre + 1, fibre);
        }
        out = new Adjacency(names.size(), transitNodes, tails, heads);
        in = new Adjacency(names.size(), transitNodes, heads, tails);
        sources = problem.demands().stream().mapToInt(Demand::source).toArray();
        targets = problem.demands().stream().mapToInt(Demand::target).toArray();
    }

    public int nodes() {
        return names.size();
    }

    /** Returns how many nodes a lightpath may pass through. The rest are terminals. */
    public int transitNodes() {
        return transitNodes;
    }

    public boolean isTerminal(int node) {
        return node >= transitNodes;
    }

    public int fibres() {
        return tails.length;
    }

    public int tail(int fibre) {
        return tails[fibre];
    }

    public int head(int fibre) {
        return heads[fibre];
    }

    public int firstParallel(int fibre) {
        return firstParallel[fibre];
    }

    public int lastParallel(int fibre) {
        return lastParallel[fibre];
    }

    /** Returns the first fibre from one node to another, or -1. */
    public int fibreBetween(int tail, int head) {
        return out.slotOf(tail, head);
    }

    /** Returns the fibres that leave each node. In this direction a slot's number is its fibre's. */
    public Adjacency out() {
        return out;
    }

    public Adjacency in() {
        return in;
    }

    public int demands() {
        return sources.length;
    }

    public int source(int demand) {
        return sources[demand];
    }

    public int target(int demand) {
        return targets[demand];
    }

    /** Returns a new array with a length of 1 for each fibre. */
    public double[] unitLengths() {
        double[] lengths = new double[fibres()];
        Arrays.fill(lengths, 1);
        return lengths;
    }

    /** Returns the error to throw for a demand that has no path. */
    public BadInputException unreachable(int demand) {
        return new BadInputException("no path of fibres serves the demand "
                + names.describe(sources[demand], targets[demand]) + "; add a fibre or remove the demand");
    }
}
