package org.waveplan.rwa.evict;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.waveplan.search.Ordering;
import org.waveplan.search.graph.MinHeap;
import org.waveplan.search.rwa.graph.FibreGraph;

/**
 * For each pair, the fibres that lie on its nearly cheapest routes. They form a graph without cycles, listed so that a
 * fibre comes after all that lead to it. Corridors are built on first use. Safe to use from any thread.
 */
final class Corridors {
    /** The detour that a corridor admits, unless a single fibre costs more. */
    private static final int DETOUR = Prices.MEAN_ROUTE / 6;
    /** Beyond this many fibres, a corridor keeps only those with the least detour. */
    private static final int PREFERRED_SIZE = 48;

    private final Prices prices;
    private final FibreGraph graph;
    private final int detourLimit;
    private final AtomicReferenceArray<int[]> ofPair;

    Corridors(Prices prices) {
        this.prices = prices;
        graph = prices.graph();
        detourLimit = Math.max(DETOUR, prices.lowest());
        ofPair = new AtomicReferenceArray<>(prices.pairs().count());
    }

    int[] of(int demand) {
        int pair = prices.pairs().of(demand);
        int[] corridor = ofPair.get(pair);
        if (corridor == null) {
            corridor = new Survey(demand).corridor();
            ofPair.set(pair, corridor);
        }
        return corridor;
    }

    /** Dijkstra's algorithm from the source, kept within the detour limit by the known distances to the target. */
    private final class Survey {
        private final int source;
        private final int target;
        private final int cheapest;
        private final int[] toTarget;
        private final int[] fromSource = new int[graph.transitNodes()];
        private final MinHeap heap = new MinHeap();
        private int[] fibres = new int[PREFERRED_SIZE];
        private int count;

        Survey(int demand) {
            source = graph.source(demand);
            target = graph.target(demand);
            cheapest = prices.cheapest(demand);
            toTarget = prices.toTarget(target);
        }

        int[] corridor() {
            Arrays.fill(fromSource, Integer.MAX_VALUE);
            scan(source);
            while (!heap.isEmpty()) {
                double key = heap.leastKey();
                int node = heap.pop();
                if (key == fromSource[node]) {
                    scan(node);
                }
            }
            int[] detours =
                    Arrays.stream(fibres, 0, count).map(this::detour).sorted().toArray();
            int widest = detours[Math.min(count, PREFERRED_SIZE) - 1];
            int[] onward = Arrays.stream(fibres, 0, count)
                    .filter(fibre ->
                            detour(fibre) <= widest && progress(graph.tail(fibre)) < progress(graph.head(fibre)))
                    .toArray();
            int[] order = Ordering.ascending(onward.length, place -> progress(graph.tail(onward[place])));
            return withoutDeadEnds(
                    Arrays.stream(order).map(place -> onward[place]).toArray());
        }

        private void scan(int node) {
            for (int fibre = graph.out().begin(node); fibre < graph.out().transitEnd(node); fibre++) {
                relax(fibre);
            }
            int exit = graph.isTerminal(target) ? graph.fibreBetween(node, target) : -1;
            for (int fibre = exit; exit >= 0 && fibre <= graph.lastParallel(exit); fibre++) {
                relax(fibre);
            }
        }

        private void relax(int fibre) {
            int next = graph.head(fibre);
            if (next == source || detour(fibre) > detourLimit) {
                return;
            }
            if (count == fibres.length) {
                fibres = Arrays.copyOf(fibres, 2 * count);
            }
            fibres[count++] = fibre;
            if (next != target && reach(fibre) < fromSource[next]) {
                fromSource[next] = reach(fibre);
                heap.push(fromSource[next], next);
            }
        }

        private int reach(int fibre) {
            return (graph.tail(fibre) == source ? 0 : fromSource[graph.tail(fibre)]) + prices.of(fibre);
        }

        /** Returns what the cheapest route through the fibre costs above the cheapest of all. */
        private int detour(int fibre) {
            return reach(fibre) + (graph.head(fibre) == target ? 0 : toTarget[graph.head(fibre)]) - cheapest;
        }

        /** Rises along every cheapest route, and also along most steps aside. */
        private int progress(int node) {
            if (node == source || node == target) {
                return node == source ? Integer.MIN_VALUE : Integer.MAX_VALUE;
            }
            return fromSource[node] - toTarget[node];
        }

        private int[] withoutDeadEnds(int[] ordered) {
            boolean[] entered = new boolean[graph.transitNodes()];
            boolean[] left = new boolean[graph.transitNodes()];
            for (int fibre : ordered) {
                if (graph.head(fibre) != target) {
                    entered[graph.head(fibre)] |= graph.tail(fibre) == source || entered[graph.tail(fibre)];
                }
            }
            int first = ordered.length;
            for (int place = ordered.length - 1; place >= 0; place--) {
                int tail = graph.tail(ordered[place]);
                int head = graph.head(ordered[place]);
                if ((tail == source || entered[tail]) && (head == target || left[head])) {
                    ordered[--first] = ordered[place];
                    if (tail != source) {
                        left[tail] = true;
                    }
                }
            }
            return Arrays.copyOfRange(ordered, first, ordered.length);
        }
    }
}
