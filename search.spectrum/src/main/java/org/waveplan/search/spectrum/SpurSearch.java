package org.waveplan.search.spectrum;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waveplan.model.FibreMap;
import org.waveplan.search.graph.Digraph;
import org.waveplan.search.graph.ShortestPathTree;

/**
 * Completes the beginning of a route at the least weight within a reach. It is an A* search, guided by the distances to
 * the target in the whole network, which keeps a heavier way to a node only if that is shorter in km.
 */
final class SpurSearch {
    /** Sums taken in another order differ in their last digits, which must not prune a route that just reaches. */
    private static final double ROUNDING = 1 + 1e-12;

    private final double[] weights;
    private final double[] lengths;
    private final Digraph graph;
    private final Digraph reversed;
    private final double[][] weightsToTarget;
    private final double[][] kmToTarget;

    /** By node, the km below which a further way to it is of use. */
    private final double[] kmToBeat;

    private record Label(
            int node, int fibre, @Nullable Label before, double weight, double km, double least, double leastKm)
            implements Comparable<Label> {
        @Override
        public int compareTo(Label other) {
            int byWeight = Double.compare(least, other.least);
            return byWeight != 0 ? byWeight : Double.compare(leastKm, other.leastKm);
        }
    }

    SpurSearch(FibreMap map, double[] weights) {
        this.weights = weights;
        lengths = Arrays.stream(map.lengths())
                .map(km -> Double.isNaN(km) ? 0 : km)
                .toArray();
        graph = Digraph.of(map.network());
        reversed = graph.reversed();
        int size = graph.nodes();
        weightsToTarget = new double[size][];
        kmToTarget = new double[size][];
        kmToBeat = new double[size];
    }

    /** Bounds the weight of a route that shares {@code shared} fibres with this one and goes on by none avoided. */
    double lowerBound(int source, int[] fibres, int shared, int target, BitSet avoided) {
        double[] rest = distances(weightsToTarget, weights, target);
        double root = 0;
        for (int hop = 0; hop < shared; hop++) {
            root += weights[fibres[hop]];
        }
        int previous = shared == 0 ? source : graph.tail(fibres[shared - 1]);
        double least = Double.POSITIVE_INFINITY;
        int node = graph.tail(fibres[shared]);
        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            int fibre = graph.arcIn(slot);
            if (!avoided.get(fibre) && graph.head(fibre) != previous) {
                least = Math.min(least, root + weights[fibre] + rest[graph.head(fibre)]);
            }
        }
        return least;
    }

    /** Returns the best simple route that begins with {@code root} and goes on by no avoided fibre, if there is one. */
    @Nullable
    Route complete(int source, int[] root, int target, double reach, BitSet avoided) {
        double[] rest = distances(weightsToTarget, weights, target);
        double[] restKm = distances(kmToTarget, lengths, target);
        Arrays.fill(kmToBeat, Double.POSITIVE_INFINITY);
        Label start = new Label(source, -1, null, 0, 0, 0, 0);
        for (int fibre : root) {
            kmToBeat[start.node()] = 0;
            start = extend(start, fibre, rest, restKm);
        }
        PriorityQueue<Label> open = new PriorityQueue<>();
        for (Label label = start; label != null; label = open.poll()) {
            if (label.node() == target && label.km() <= reach) {
                return route(label);
            }
            if (label.node() != target && label.km() < kmToBeat[label.node()]) {
                kmToBeat[label.node()] = reach == Double.POSITIVE_INFINITY ? 0 : label.km();
                for (int slot = graph.begin(label.node()); slot < graph.end(label.node()); slot++) {
                    int fibre = graph.arcIn(slot);
                    if (label.km() + lengths[fibre] < kmToBeat[graph.head(fibre)] && !avoided.get(fibre)) {
                        Label next = extend(label, fibre, rest, restKm);
                        if (next.least() < Double.POSITIVE_INFINITY && next.leastKm() <= reach * ROUNDING) {
                            open.add(next);
                        }
                    }
                }
            }
        }
        return null;
    }

    private Label extend(Label label, int fibre, double[] rest, double[] restKm) {
        int node = graph.head(fibre);
        double weight = label.weight() + weights[fibre];
        double km = label.km() + lengths[fibre];
        return new Label(node, fibre, label, weight, km, weight + rest[node], km + restKm[node]);
    }

    private static Route route(Label end) {
        int hops = -1;
        for (Label label = end; label != null; label = label.before()) {
            hops++;
        }
        int[] fibres = new int[hops];
        for (Label label = end; label != null && hops > 0; label = label.before()) {
            fibres[--hops] = label.fibre();
        }
        return new Route(fibres, end.km(), end.weight());
    }

    private double[] distances(double[][] known, double[] costs, int target) {
        if (known[target] == null) {
            ShortestPathTree tree = new ShortestPathTree(reversed, costs);
            tree.grow(target);
            known[target] = IntStream.range(0, graph.nodes())
                    .mapToDouble(tree::distance)
                    .toArray();
        }
        return known[target];
    }
}
