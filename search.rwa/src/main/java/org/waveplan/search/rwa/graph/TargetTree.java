package org.waveplan.search.rwa.graph;

import java.util.Arrays;
import org.waveplan.search.graph.ShortestPathTree;

/**
 * The shortest routes from all nodes to one target. Terminals stay out of the search and take their first fibre when
 * asked for, since they can far outnumber the transit nodes. For one thread.
 */
public final class TargetTree {
    private final FibreGraph graph;
    private final double[] lengths;
    private final ShortestPathTree tree;
    private final int[] buffer;
    private int target;

    /** Grows trees under these lengths, which the caller may change between trees. */
    public TargetTree(FibreGraph graph, double[] lengths) {
        this.graph = graph;
        this.lengths = lengths;
        tree = new ShortestPathTree(graph.towardsTargets(), lengths);
        buffer = new int[graph.transitNodes() + 1];
    }

    public void grow(int root) {
        target = root;
        tree.grow(root);
    }

    /** Returns a node's distance to the target, or positive infinity. */
    public double distanceFrom(int node) {
        if (!graph.isTerminal(node) || node == target) {
            return tree.distance(node);
        }
        int first = fibreFrom(node);
        return first == ShortestPathTree.NO_ARC ? Double.POSITIVE_INFINITY : distanceAlong(first);
    }

    /** Returns the first fibre of a node's route, or {@link ShortestPathTree#NO_ARC}. */
    public int fibreFrom(int node) {
        if (!graph.isTerminal(node)) {
            return tree.arcInto(node);
        }
        int first = ShortestPathTree.NO_ARC;
        double least = Double.POSITIVE_INFINITY;
        for (int fibre = graph.out().begin(node); fibre < graph.out().end(node); fibre++) {
            if (distanceAlong(fibre) < least) {
                least = distanceAlong(fibre);
                first = fibre;
            }
        }
        return first;
    }

    /** Returns the route from a node that can reach the target. */
    public int[] routeFrom(int source) {
        int hops = 0;
        for (int node = source; node != target; node = graph.head(buffer[hops++])) {
            buffer[hops] = fibreFrom(node);
        }
        return Arrays.copyOf(buffer, hops);
    }

    /** Returns how many transit nodes reach the target, and one for the target itself. */
    public int size() {
        return tree.settled();
    }

    /** Returns one of those nodes by its rank in distance. The target has rank 0. */
    public int nearest(int rank) {
        return tree.nearest(rank);
    }

    private double distanceAlong(int fibre) {
        return lengths[fibre] + tree.distance(graph.head(fibre));
    }
}
