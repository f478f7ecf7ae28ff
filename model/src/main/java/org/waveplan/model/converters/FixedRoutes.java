package org.waveplan.model.converters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.waveplan.model.Link;
import org.waveplan.model.Network;

/**
 * The one route of each pair: fewest hops, and among those the lexicographically smallest sequence of node indexes.
 * Every part of a route is the route between its own ends, so the routes to one target form a tree. Immutable.
 */
public final class FixedRoutes {
    private final int[][] nextHop;
    private final int[][] sources;

    FixedRoutes(Network network) {
        int size = network.size();
        List<List<Integer>> tails = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            tails.add(new ArrayList<>());
        }
        for (Link link : network.links()) {
            tails.get(link.to()).add(link.from());
        }
        int[][] before = new int[size][];
        Arrays.setAll(
                before,
                node -> tails.get(node).stream().mapToInt(Integer::intValue).toArray());
        nextHop = new int[size][size];
        sources = new int[size][];
        for (int target = 0; target < size; target++) {
            sources[target] = searchBackwards(before, target, nextHop[target]);
        }
    }

    /** Returns the node after {@code node} on the way to {@code target}; -1 at the target, or if there is no way. */
    public int nextHop(int node, int target) {
        return nextHop[target][node];
    }

    /** Returns the other nodes that can reach the target, nearest first, so each stands after its next hop. */
    public int[] sources(int target) {
        return sources[target].clone();
    }

    /** Returns the nodes of a route with both its ends, or none if there is no way. */
    public List<Integer> path(int source, int target) {
        List<Integer> path = new ArrayList<>();
        for (int node = source; node >= 0; node = nextHop(node, target)) {
            path.add(node);
        }
        return path.contains(target) ? List.copyOf(path) : List.of();
    }

    private static int[] searchBackwards(int[][] before, int target, int[] next) {
        int[] hops = new int[next.length];
        int[] queue = new int[next.length];
        Arrays.fill(next, -1);
        queue[0] = target;
        int reached = 1;
        for (int head = 0; head < reached; head++) {
            int node = queue[head];
            for (int earlier : before[node]) {
                if (next[earlier] < 0 && earlier != target) {
                    hops[earlier] = hops[node] + 1;
                    next[earlier] = node;
                    queue[reached++] = earlier;
                } else if (hops[earlier] == hops[node] + 1) {
                    next[earlier] = Math.min(next[earlier], node);
                }
            }
        }
        return Arrays.copyOfRange(queue, 1, reached);
    }
}
