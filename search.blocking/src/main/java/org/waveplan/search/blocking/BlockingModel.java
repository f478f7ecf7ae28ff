package org.waveplan.search.blocking;

import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;

/**
 * The blocking model of Siregar, Takagi and Zhang, laid out for speed. A segment of a route is the route between its
 * own ends, so one table of N² failure probabilities serves every placement, and the blocking of all pairs takes O(N²)
 * however long the routes are. Immutable; the arrays that it hands out must not be written.
 */
public final class BlockingModel {
    private final RouteTree[] trees;
    private final double[][] failureTo;

    public BlockingModel(ConverterProblem problem) {
        int size = problem.network().size();
        double offered = problem.traffic().total();
        trees = new RouteTree[size];
        failureTo = new double[size][];
        for (int target = 0; target < size; target++) {
            trees[target] = new RouteTree(problem, target, offered);
            failureTo[target] = problem.blockingTo(target, Placement.of());
        }
    }

    /** Returns the probability of either of two independent failures, without losing the digits of small ones. */
    public static double either(double first, double second) {
        return first + (1 - first) * second;
    }

    /** Returns the number of nodes. */
    public int size() {
        return trees.length;
    }

    public RouteTree tree(int target) {
        return trees[target];
    }

    /** Returns, by first node, the probability that the segment to this last node has no wavelength free throughout. */
    public double[] failureTo(int last) {
        return failureTo[last];
    }

    /**
     * Works out the routes from a range of a tree's positions, given those of their ancestors outside it.
     *
     * @param segmentEnd receives the position of each route's first converter, or 0 for the target
     * @param blocking receives each route's blocking probability
     */
    public void propagate(RouteTree tree, int from, int to, boolean[] equipped, int[] segmentEnd, double[] blocking) {
        int[] node = tree.node;
        for (int position = from; position < to; position++) {
            int parent = tree.parent[position];
            int last = equipped[node[parent]] ? parent : segmentEnd[parent];
            segmentEnd[position] = last;
            blocking[position] = either(blocking[last], failureTo[node[last]][node[position]]);
        }
    }
}
