package org.waveplan.rwa.evict;

import java.util.Arrays;
import org.waveplan.search.graph.MinHeap;
import org.waveplan.search.rwa.graph.FibreGraph;

/**
 * A* for the cheapest insertion on one wavelength, over the whole network and with the costs of
 * {@link WavelengthScreen}. Its states are fibres, because what a fibre costs depends on who owns the one before. The
 * cheapest route never repeats a node, since cutting out a loop evicts no one new. For one thread.
 */
final class EvictingRouter {
    static final int NO_CUTOFF = Integer.MAX_VALUE / 8;

    private static final int NONE = -1;

    private final Prices prices;
    private final FibreGraph graph;
    private final MinHeap heap = new MinHeap();
    /** What the best route has paid by the end of each fibre, less the demand's cheapest price. */
    private final int[] paid;

    private final int[] previous;
    private final long[] labelledIn;
    /** For each node, its first fibre to the target if that is a terminal. */
    private final int[] exits;

    private final int[] route;
    private long search;
    private int source;
    private int target;
    private int[] toTarget = new int[0];
    private int cheapestPrice;
    private int limit;
    private int lastFibre;
    private int hops;

    EvictingRouter(Prices prices) {
        this.prices = prices;
        graph = prices.graph();
        paid = new int[graph.fibres()];
        previous = new int[graph.fibres()];
        labelledIn = new long[graph.fibres()];
        exits = new int[graph.nodes()];
        Arrays.fill(exits, NONE);
        route = new int[graph.transitNodes() + 1];
    }

    /** Chooses the demand for the searches that follow. */
    void aim(int demand) {
        markExits(false);
        source = graph.source(demand);
        target = graph.target(demand);
        toTarget = prices.toTarget(target);
        cheapestPrice = prices.cheapest(demand);
        markExits(true);
    }

    /** Aims at a demand and finds its cheapest route on one wavelength, sooner if that costs no more than expected. */
    void find(Layers layers, int demand, int wavelength, int expectedCost) {
        aim(demand);
        if (!improve(layers, wavelength, expectedCost + 1)) {
            improve(layers, wavelength, NO_CUTOFF);
        }
    }

    /** Searches for a route that costs less than the cutoff. If there is none, the route found before stays. */
    boolean improve(Layers layers, int wavelength, int cutoff) {
        int[] owners = layers.owners(wavelength);
        search++;
        limit = cutoff;
        lastFibre = NONE;
        heap.clear();
        scan(layers, owners, source, NONE);
        while (heap.leastKey() < limit) {
            double key = heap.leastKey();
            int fibre = heap.pop();
            if (key == paid[fibre] + toTarget[graph.head(fibre)]) {
                scan(layers, owners, graph.head(fibre), fibre);
            }
        }
        if (lastFibre != NONE) {
            trace();
        }
        return lastFibre != NONE;
    }

    /** Returns the cost of the route that the last search found, or its cutoff. */
    int cost() {
        return limit;
    }

    /** Returns a buffer whose first {@link #hops()} fibres are the route. */
    int[] route() {
        return route;
    }

    int hops() {
        return hops;
    }

    private void markExits(boolean open) {
        if (graph.isTerminal(target)) {
            for (int slot = graph.in().begin(target); slot < graph.in().end(target); slot++) {
                exits[graph.in().neighbour(slot)] =
                        open ? graph.firstParallel(graph.in().fibre(slot)) : NONE;
            }
        }
    }

    private void scan(Layers layers, int[] owners, int node, int arrivedBy) {
        if (exits[node] != NONE) {
            relax(layers, owners, exits[node], graph.lastParallel(exits[node]) + 1, arrivedBy);
        }
        relax(layers, owners, graph.out().begin(node), graph.out().transitEnd(node), arrivedBy);
    }

    private void relax(Layers layers, int[] owners, int firstFibre, int endFibre, int arrivedBy) {
        int paidBefore = arrivedBy == NONE ? -cheapestPrice : paid[arrivedBy];
        int evictedBefore = arrivedBy == NONE ? Layers.FREE : owners[arrivedBy];
        for (int fibre = firstFibre; fibre < endFibre; fibre++) {
            int next = graph.head(fibre);
            int owner = owners[fibre];
            int cost = paidBefore
                    + prices.of(fibre)
                    + (owner == Layers.FREE || owner == evictedBefore ? 0 : layers.weight(owner));
            int estimate = next == target ? cost : cost + toTarget[next];
            if (estimate >= limit || next == source || (labelledIn[fibre] == search && paid[fibre] <= cost)) {
                continue;
            }
            labelledIn[fibre] = search;
            paid[fibre] = cost;
            previous[fibre] = arrivedBy;
            if (next == target) {
                limit = cost;
                lastFibre = fibre;
            } else {
                heap.push(estimate, fibre);
            }
        }
    }

    private void trace() {
        hops = 0;
        for (int fibre = lastFibre; fibre != NONE; fibre = previous[fibre]) {
            hops++;
        }
        for (int fibre = lastFibre, hop = hops - 1; fibre != NONE; fibre = previous[fibre]) {
            route[hop--] = fibre;
        }
    }
}
