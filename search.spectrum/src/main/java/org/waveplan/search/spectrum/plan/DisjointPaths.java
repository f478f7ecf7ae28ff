package org.waveplan.search.spectrum.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.search.graph.Digraph;
import org.waveplan.search.graph.ShortestPathTree;

/**
 * The two paths of least total length that share no cable, and no node if nodes fail: Suurballe's "Disjoint paths in a
 * network", in two runs of Dijkstra's algorithm. It knows neither reach nor risk groups. For one thread.
 */
final class DisjointPaths {
    private static final int PATHS = 2;

    private final Instance instance;
    /** Node v is entered at 2v and left at 2v + 1. Arcs: the links, two passages a node, and then all reversed. */
    private final Digraph residual;

    private final int forwardArcs;
    private final double[] lengths;

    DisjointPaths(Instance instance) {
        this.instance = instance;
        Digraph graph = instance.graph();
        int links = graph.arcs();
        forwardArcs = links + PATHS * graph.nodes();
        int[] tails = new int[2 * forwardArcs];
        int[] heads = new int[2 * forwardArcs];
        lengths = new double[forwardArcs];
        for (int arc = 0; arc < forwardArcs; arc++) {
            int node = (arc - links) / PATHS;
            tails[arc] = arc < links ? 2 * graph.tail(arc) + 1 : 2 * node;
            heads[arc] = arc < links ? 2 * graph.head(arc) : 2 * node + 1;
            tails[forwardArcs + arc] = heads[arc];
            heads[forwardArcs + arc] = tails[arc];
            // No link is free, so the shortest pair never runs both ways along one cable.
            lengths[arc] = !isOpen(arc) ? Double.POSITIVE_INFINITY : arc < links ? 1 + instance.km(arc) : 0;
        }
        residual = Digraph.of(2 * graph.nodes(), tails, heads);
    }

    private boolean isOpen(int arc) {
        int links = instance.graph().arcs();
        return arc < links
                ? instance.isUsable(arc)
                : (arc - links) % PATHS == 0 || !instance.problem().failures().nodesFail();
    }

    /** Returns the links of both paths, or nothing. */
    List<int[]> between(int source, int target) {
        boolean[] used = new boolean[forwardArcs];
        double[] potentials = new double[residual.nodes()];
        double[] reduced = new double[residual.arcs()];
        ShortestPathTree tree = new ShortestPathTree(residual, reduced);
        for (int path = 0; path < PATHS; path++) {
            for (int arc = 0; arc < forwardArcs; arc++) {
                double length = lengths[arc] + potentials[residual.tail(arc)] - potentials[residual.head(arc)];
                reduced[arc] = used[arc] ? Double.POSITIVE_INFINITY : Math.max(0, length);
                reduced[forwardArcs + arc] = used[arc] ? 0 : Double.POSITIVE_INFINITY;
            }
            tree.grow(2 * source + 1);
            if (tree.distance(2 * target) == Double.POSITIVE_INFINITY) {
                return List.of();
            }
            for (int arc : tree.pathTo(2 * target)) {
                used[arc % forwardArcs] = arc < forwardArcs;
            }
            for (int rank = 0; rank < tree.settled(); rank++) {
                potentials[tree.nearest(rank)] = tree.distance(tree.nearest(rank));
            }
        }
        return List.of(follow(used, source, target), follow(used, source, target));
    }

    private int[] follow(boolean[] used, int source, int target) {
        Digraph graph = instance.graph();
        IntStream.Builder path = IntStream.builder();
        for (int node = source; node != target; ) {
            int slot = graph.begin(node);
            while (!used[graph.arcIn(slot)]) {
                slot++;
            }
            used[graph.arcIn(slot)] = false;
            path.add(graph.arcIn(slot));
            node = graph.headIn(slot);
        }
        return path.build().toArray();
    }
}
