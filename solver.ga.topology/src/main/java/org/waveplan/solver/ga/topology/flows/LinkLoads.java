package org.waveplan.solver.ga.topology.flows;

import java.util.Arrays;
import org.waveplan.model.NodePath;
import org.waveplan.model.topology.Route;
import org.waveplan.model.topology.Topology;

/** The loads of a topology's links while flow is placed on them, and the search for lightly loaded paths. */
final class LinkLoads {
    /** What a hop costs on an empty link, where one on the busiest costs 1 more. It keeps paths short. */
    private static final double HOP_LENGTH = 0.1;

    private final Topology topology;
    private final double[] loads;
    private final double[] distance;
    private final int[] previous;
    private final int[] queue;
    private final boolean[] queued;
    private double busiest;

    LinkLoads(Topology topology) {
        this.topology = topology;
        this.loads = new double[topology.linkCount()];
        this.distance = new double[topology.size()];
        this.previous = new int[topology.size()];
        this.queue = new int[topology.size()];
        this.queued = new boolean[topology.size()];
    }

    void add(Route route) {
        NodePath path = route.path();
        for (int hop = 0; hop < path.hops(); hop++) {
            int link = topology.link(path.node(hop), path.node(hop + 1));
            loads[link] += route.volume();
            busiest = Math.max(busiest, loads[link]);
        }
    }

    double of(int link) {
        return loads[link];
    }

    double busiest() {
        return busiest;
    }

    /** Returns the shortest path, where a link's length grows steeply with the load it would have. There must be one. */
    NodePath lightPath(int source, int target, double volume) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[source] = 0;
        queue[0] = source;
        for (int next = 0, waiting = 1; waiting > 0; next = (next + 1) % queue.length, waiting--) {
            int node = queue[next];
            queued[node] = false;
            for (int link = node * topology.degree(); link < (node + 1) * topology.degree(); link++) {
                int head = topology.head(link);
                double through = distance[node] + length((loads[link] + volume) / (busiest + volume));
                if (through < distance[head] && through < distance[target]) {
                    distance[head] = through;
                    previous[head] = node;
                    if (!queued[head]) {
                        queued[head] = true;
                        queue[(next + waiting++) % queue.length] = head;
                    }
                }
            }
        }
        int first = queue.length - 1;
        for (queue[first] = target; queue[first] != source; first--) {
            queue[first - 1] = previous[queue[first]];
        }
        return NodePath.ofRange(queue, first, queue.length);
    }

    private static double length(double shareOfBusiest) {
        double squared = shareOfBusiest * shareOfBusiest;
        double fourth = squared * squared;
        return HOP_LENGTH + fourth * fourth;
    }
}
