package org.waveplan.search.blocking;

import java.util.Arrays;
import org.waveplan.api.Scorer;
import org.waveplan.model.converters.Placement;

/**
 * Scores a placement by recomputing only the routes through nodes that differ from the placement before it. Sums are
 * redone in fixed blocks and never corrected by a difference, so no error builds up: a placement gets the same score,
 * to the last bit, whatever was scored before.
 */
public final class IncrementalBlocking implements Scorer<Placement> {
    private static final int BLOCK = 16;

    private final BlockingModel model;
    private final boolean[] equipped;
    private final int[] changed;

    /** By node and target, the node's position in the target's tree; 0 if no route to the target passes through it. */
    private final int[][] transitPosition;

    private final long[] routesThrough;
    private final long allRoutes;
    private final int[][] segmentEnd;
    private final double[][] blocking;
    private final double[][] blockSums;
    private final double[] treeSums;
    private int[] current = {};

    public IncrementalBlocking(BlockingModel model) {
        int size = model.size();
        this.model = model;
        equipped = new boolean[size];
        changed = new int[size];
        transitPosition = new int[size][size];
        routesThrough = new long[size];
        segmentEnd = new int[size][];
        blocking = new double[size][];
        blockSums = new double[size][];
        treeSums = new double[size];
        long routes = 0;
        for (int target = 0; target < size; target++) {
            RouteTree tree = model.tree(target);
            segmentEnd[target] = new int[tree.size()];
            blocking[target] = new double[tree.size()];
            blockSums[target] = new double[tree.size() / BLOCK + 1];
            routes += tree.size() - 1;
            for (int position = 1; position < tree.size(); position++) {
                if (tree.isTransit(position)) {
                    transitPosition[tree.node[position]][target] = position;
                    routesThrough[tree.node[position]] += tree.end[position] - position - 1;
                }
            }
            recomputeBelow(target, 0);
        }
        allRoutes = routes;
    }

    @Override
    public double score(Placement placement, double cutoff) {
        int changes = moveTo(placement);
        long affected = 0;
        for (int change = 0; change < changes; change++) {
            affected += routesThrough[changed[change]];
        }
        double total = 0;
        for (int target = 0; target < treeSums.length; target++) {
            if (affected >= allRoutes) {
                recomputeBelow(target, 0);
            } else {
                for (int change = 0; change < changes; change++) {
                    int position = transitPosition[changed[change]][target];
                    if (position > 0) {
                        recomputeBelow(target, position);
                    }
                }
            }
            total += treeSums[target];
        }
        return total;
    }

    private int moveTo(Placement placement) {
        int[] next = placement.toArray();
        int changes = 0;
        for (int node : next) {
            if (!equipped[node]) {
                equipped[node] = true;
                changed[changes++] = node;
            }
        }
        for (int node : current) {
            if (Arrays.binarySearch(next, node) < 0) {
                equipped[node] = false;
                changed[changes++] = node;
            }
        }
        current = next;
        return changes;
    }

    private void recomputeBelow(int target, int top) {
        RouteTree tree = model.tree(target);
        double[] routeBlocking = blocking[target];
        double[] sums = blockSums[target];
        model.propagate(tree, top + 1, tree.end[top], equipped, segmentEnd[target], routeBlocking);
        for (int block = (top + 1) / BLOCK; block * BLOCK < tree.end[top]; block++) {
            double sum = 0;
            int blockEnd = Math.min(tree.size(), (block + 1) * BLOCK);
            for (int position = block * BLOCK; position < blockEnd; position++) {
                sum += tree.share[position] * routeBlocking[position];
            }
            sums[block] = sum;
        }
        double treeSum = 0;
        for (double sum : sums) {
            treeSum += sum;
        }
        treeSums[target] = treeSum;
    }
}
