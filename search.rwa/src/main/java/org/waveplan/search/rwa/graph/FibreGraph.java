package org.waveplan.search.rwa.graph;

import java.util.Arrays;
import java.util.List;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Demand;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.search.Ordering;
import org.waveplan.search.graph.Digraph;

/**
 * An RWA problem in arrays. Fibres are numbered in order of tail and head, so the fibres that leave a node are a range,
 * and so are parallel ones. A route is an array of fibres. Immutable.
 */
public final class FibreGraph {
    private final Nodes names;
    private final int transitNodes;
    private final int[] linkOf;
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
        List<Link> links = problem.network().links();
        int[] byHead = Ordering.ascending(links.size(), link -> links.get(link).to());
        linkOf = Arrays.stream(Ordering.ascending(
                        links.size(), place -> links.get(byHead[place]).from()))
                .map(place -> byHead[place])
                .toArray();
        tails = Arrays.stream(linkOf).map(link -> links.get(link).from()).toArray();
        heads = Arrays.stream(linkOf).map(link -> links.get(link).to()).toArray();
        firstParallel = new int[tails.length];
        lastParallel = new int[tails.length];
        for (int fibre = 0; fibre < tails.length; fibre++) {
            boolean parallel = fibre > 0 && tails[fibre - 1] == tails[fibre] && heads[fibre - 1] == heads[fibre];
            firstParallel[fibre] = parallel ? firstParallel[fibre - 1] : fibre;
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

    /** Returns a fibre's index among the problem's links. */
    public int link(int fibre) {
        return linkOf[fibre];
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

    /** Returns the fibres that leave transit nodes, turned round, for searches from a target. */
    Digraph towardsTargets() {
        return Digraph.of(nodes(), heads, tails).keeping(fibre -> !isTerminal(tails[fibre]));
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
