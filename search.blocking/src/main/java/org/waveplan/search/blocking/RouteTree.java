package org.waveplan.search.blocking;

import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.FixedRoutes;

/**
 * The routes that carry calls to one target, in depth-first order. Position 0 is the target, and the routes that pass
 * through the node at position {@code p} are those from the positions after {@code p} and before {@code end[p]}. The
 * arrays are shared between threads and must not be written.
 */
public final class RouteTree {
    public final int[] node;
    public final int[] parent;
    public final int[] end;

    /** The share of the whole network's calls that go from this position to the target. */
    public final double[] share;

    RouteTree(ConverterProblem problem, int target, double offered) {
        FixedRoutes routes = problem.routes();
        int[] sources = routes.sources(target);
        int[] subtreeSize = new int[problem.network().size()];
        for (int index = sources.length - 1; index >= 0; index--) {
            int source = sources[index];
            if (subtreeSize[source] > 0 || problem.traffic().volume(source, target) > 0) {
                subtreeSize[routes.nextHop(source, target)] += ++subtreeSize[source];
            }
        }
        int size = subtreeSize[target] + 1;
        node = new int[size];
        parent = new int[size];
        end = new int[size];
        share = new double[size];
        node[0] = target;
        end[0] = 1;
        int[] positionOf = new int[subtreeSize.length];
        for (int source : sources) {
            if (subtreeSize[source] > 0) {
                // An end advances past each child's subtree as that child is placed.
                int above = positionOf[routes.nextHop(source, target)];
                int position = end[above];
                end[above] += subtreeSize[source];
                positionOf[source] = position;
                node[position] = source;
                parent[position] = above;
                end[position] = position + 1;
                share[position] = problem.traffic().volume(source, target) / offered;
            }
        }
    }

    public int size() {
        return node.length;
    }

    /** Says whether any route passes through this position, so that a converter there matters. */
    public boolean isTransit(int position) {
        return position > 0 && end[position] > position + 1;
    }
}
