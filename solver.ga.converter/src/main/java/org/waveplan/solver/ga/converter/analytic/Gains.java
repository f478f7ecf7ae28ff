package org.waveplan.solver.ga.converter.analytic;

import static org.waveplan.search.blocking.BlockingModel.either;

import java.util.Arrays;
import org.waveplan.model.converters.FixedRoutes;
import org.waveplan.search.blocking.BlockingModel;
import org.waveplan.search.blocking.RouteTree;

/**
 * By how much one more converter would cut the blocking, for all nodes at once. A new converter changes only the
 * segments that it splits. So one pass over the route trees, O(N²), finds the share of calls that stands or falls with
 * each segment, and then each segment in use is walked once, however many routes have it. For one thread.
 */
final class Gains {
    private final BlockingModel model;
    private final FixedRoutes routes;
    private final int[] segmentEnd;
    private final double[] routeBlocking;
    private final double[] arriving;

    /** By last and first node of a segment, the share of all calls that use it and pass their other segments. */
    private final double[][] dependingOn;

    private final double[] gain;

    Gains(BlockingModel model, FixedRoutes routes) {
        int size = model.size();
        this.model = model;
        this.routes = routes;
        segmentEnd = new int[size];
        routeBlocking = new double[size];
        arriving = new double[size];
        dependingOn = new double[size][size];
        gain = new double[size];
    }

    /** Returns the network's blocking. */
    double blocking(boolean[] equipped) {
        double total = 0;
        for (int target = 0; target < model.size(); target++) {
            RouteTree tree = model.tree(target);
            model.propagate(tree, 1, tree.size(), equipped, segmentEnd, routeBlocking);
            for (int position = 1; position < tree.size(); position++) {
                total += tree.share[position] * routeBlocking[position];
            }
        }
        return total;
    }

    /** Returns each node's gain, in an array that the next call overwrites. */
    double[] of(boolean[] equipped) {
        for (int target = 0; target < model.size(); target++) {
            weighSegments(model.tree(target), equipped);
        }
        Arrays.fill(gain, 0);
        for (int last = 0; last < model.size(); last++) {
            splitSegmentsTo(last);
        }
        return gain;
    }

    private void weighSegments(RouteTree tree, boolean[] equipped) {
        model.propagate(tree, 1, tree.size(), equipped, segmentEnd, routeBlocking);
        System.arraycopy(tree.share, 0, arriving, 0, tree.size());
        for (int position = tree.size() - 1; position > 0; position--) {
            int end = segmentEnd[position];
            int first = tree.node[position];
            int last = tree.node[end];
            arriving[end] += arriving[position] * (1 - model.failureTo(last)[first]);
            dependingOn[last][first] += arriving[position] * (1 - routeBlocking[end]);
        }
    }

    private void splitSegmentsTo(int last) {
        double[] failure = model.failureTo(last);
        double[] weights = dependingOn[last];
        for (int first = 0; first < weights.length; first++) {
            double weight = weights[first];
            if (weight > 0) {
                weights[first] = 0;
                for (int node = routes.nextHop(first, last); node != last; node = routes.nextHop(node, last)) {
                    gain[node] += weight * (failure[first] - either(model.failureTo(node)[first], failure[node]));
                }
            }
        }
    }
}
