package org.waveplan.solver.groom.flow;

import java.util.Arrays;

/**
 * Finds a demand's cheapest path, or nearly, at a flow's prices. Nearly all such paths are short, so it corrects labels in
 * breadth-first order from the source, and looks one hop ahead to the target, which ends most searches after two levels.
 */
final class PathFinder {
    /** A hop in the middle of a path is taken to cost at least this share of a last hop. Sweeps find the exceptions. */
    private static final double LEAST_MIDDLE_SHARE = 0.5;

    private static final double NONE = Double.POSITIVE_INFINITY;

    /** The arcs of the last path found, from source to target. */
    final int[] arcs;

    int hops;
    long effort;

    private final Flow flow;
    private final Instance instance;
    private final double[] distances;
    private final double[] lastHops;
    private final int[] parents;
    private final boolean[] queued;
    private final int[] queue;
    private final int[] reached;

    PathFinder(Flow flow) {
        this.flow = flow;
        instance = flow.instance;
        arcs = new int[instance.size];
        distances = new double[instance.size];
        lastHops = new double[instance.size];
        parents = new int[instance.size];
        queued = new boolean[instance.size];
        queue = new int[2 * Integer.highestOneBit(Math.max(1, instance.size))];
        reached = new int[instance.size];
        Arrays.fill(distances, NONE);
        Arrays.fill(lastHops, NONE);
    }

    /**
     * Returns the price of the cheapest path, or the limit if none is cheaper.
     *
     * @param surcharge added to every pressure: half of a volume gives that volume's mean price
     */
    double find(int demand, double surcharge, double limit) {
        int source = flow.demands.source(demand);
        int target = flow.demands.target(demand);
        double[] pressures = flow.pressures;
        double hopPrice = flow.hopPrice;
        int[] entries = flow.mesh.predecessors().array(target);
        int entryCount = flow.mesh.predecessors().size(target);
        double cheapestEntry = NONE;
        double entrySum = 0;
        for (int index = 0; index < entryCount; index++) {
            double price = hopPrice + Flow.positive(pressures[instance.arc(entries[index], target)] + surcharge);
            lastHops[entries[index]] = price;
            entrySum += price;
            cheapestEntry = price < cheapestEntry ? price : cheapestEntry;
        }
        double leastDetour = cheapestEntry + LEAST_MIDDLE_SHARE * entrySum / Math.max(1, entryCount);
        int last = lastHops[source] < limit ? source : -1;
        double best = last < 0 ? limit : lastHops[source];
        int reachedCount = 0;
        int head = 0;
        int tail = 0;
        int mask = queue.length - 1;
        int scanned = entryCount;
        distances[source] = 0;
        distances[target] = 0;
        queue[tail++] = source;
        while (head != tail) {
            int node = queue[head++ & mask];
            queued[node] = false;
            double distance = distances[node] + hopPrice;
            if (distance + (node == source ? cheapestEntry : leastDetour) >= best) {
                continue;
            }
            int[] successors = flow.mesh.successors().array(node);
            int count = flow.mesh.successors().size(node);
            scanned += count;
            for (int index = 0; index < count; index++) {
                int next = successors[index];
                double further = distance + Flow.positive(pressures[instance.arc(node, next)] + surcharge);
                if (further + cheapestEntry < best && further < distances[next]) {
                    if (distances[next] == NONE) {
                        reached[reachedCount++] = next;
                    }
                    distances[next] = further;
                    parents[next] = node;
                    if (further + lastHops[next] < best) {
                        best = further + lastHops[next];
                        last = next;
                    }
                    if (!queued[next]) {
                        queued[next] = true;
                        queue[tail++ & mask] = next;
                    }
                }
            }
        }
        for (int index = 0; index < reachedCount; index++) {
            distances[reached[index]] = NONE;
        }
        distances[source] = NONE;
        distances[target] = NONE;
        for (int index = 0; index < entryCount; index++) {
            lastHops[entries[index]] = NONE;
        }
        effort += scanned;
        if (last >= 0) {
            trace(source, last, target);
        }
        return best;
    }

    private void trace(int source, int last, int target) {
        hops = 1;
        for (int node = last; node != source; node = parents[node]) {
            hops++;
        }
        int hop = hops - 1;
        arcs[hop] = instance.arc(last, target);
        for (int node = last; node != source; node = parents[node]) {
            arcs[--hop] = instance.arc(parents[node], node);
        }
    }
}
