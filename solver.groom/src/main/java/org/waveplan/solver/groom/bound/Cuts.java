package org.waveplan.solver.groom.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.waveplan.solver.groom.flow.Instance;

/** Cut-set inequalities: the lightpaths that leave a set of nodes hold its traffic, rounded up. */
public final class Cuts {
    private static final double LEAST_VIOLATION = 0.05;
    private static final int MOST_SMALL_SETS = 300;

    /** The links that lead out of a set of nodes need so many lightpaths. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Cut(BitSet inside, int[] links, int lightpaths) {}

    private final Instance instance;
    private final int size;
    private final List<double[]> matrices;
    private final List<Cut> cuts = new ArrayList<>();
    private final Set<BitSet> known = new HashSet<>();

    /** Begins with the cuts around each node. */
    public Cuts(Instance instance) {
        this.instance = instance;
        size = instance.size;
        matrices = instance.problem.matrices().stream()
                .map(matrix -> Arrays.stream(matrix.toArray())
                        .map(volume -> volume / instance.problem.capacity())
                        .toArray())
                .toList();
        for (int node = 0; node < size; node++) {
            BitSet alone = new BitSet();
            alone.set(node);
            add(alone);
            add(others(alone));
        }
    }

    /** Returns the cuts so far. Later ones come at the end. */
    public List<Cut> all() {
        return cuts;
    }

    /** Adds the cuts around the sets of two nodes, then of three and so on, as long as they are few. */
    public void addSmallSets() {
        for (int next = 0; next < cuts.size() && cuts.size() < MOST_SMALL_SETS; next++) {
            BitSet smaller = cuts.get(next).inside();
            for (int node = smaller.length(); node < size && smaller.cardinality() < size / 2; node++) {
                BitSet inside = (BitSet) smaller.clone();
                inside.set(node);
                add(inside);
                add(others(inside));
            }
        }
    }

    /**
     * Grows a set from each node, always by the node that keeps its cut tightest, and adds the set that fractional
     * lightpaths violate most. Takes O(N³) for each matrix.
     */
    public void separate(double[] lightpathsByLink) {
        double[] lightpaths = new double[instance.arcs];
        Arrays.setAll(lightpaths, arc -> lightpathsByLink[instance.linkOf(arc)]);
        for (int seed = 0; seed < size; seed++) {
            grow(seed, lightpaths, true);
            if (!instance.duplex) {
                grow(seed, lightpaths, false);
            }
        }
    }

    private void grow(int seed, double[] lightpaths, boolean leaving) {
        Border room = new Border(lightpaths, leaving);
        List<Border> traffic = new ArrayList<>();
        for (double[] matrix : matrices) {
            traffic.add(new Border(matrix, leaving));
            if (instance.directions > 1) {
                traffic.add(new Border(matrix, !leaving));
            }
        }
        BitSet inside = new BitSet();
        BitSet worst = inside;
        double worstViolation = LEAST_VIOLATION;
        for (int next = seed; inside.cardinality() < size / 2; ) {
            inside.set(next);
            room.take(next);
            for (Border border : traffic) {
                border.take(next);
            }
            double most = Double.NEGATIVE_INFINITY;
            for (int node = inside.nextClearBit(0); node < size; node = inside.nextClearBit(node + 1)) {
                double volume = 0;
                for (Border border : traffic) {
                    volume = Math.max(volume, border.with(node));
                }
                double violation = Instance.lightpathsFor(volume) - room.with(node);
                if (violation > worstViolation) {
                    BitSet grown = (BitSet) inside.clone();
                    grown.set(node);
                    if (!known.contains(leaving ? grown : others(grown))) {
                        worst = grown;
                        worstViolation = violation;
                    }
                }
                if (volume - room.with(node) > most) {
                    most = volume - room.with(node);
                    next = node;
                }
            }
        }
        if (worstViolation > LEAST_VIOLATION) {
            add(leaving ? worst : others(worst));
        }
    }

    private BitSet others(BitSet nodes) {
        BitSet others = (BitSet) nodes.clone();
        others.flip(0, size);
        return others;
    }

    private void add(BitSet inside) {
        if (!known.add(inside)) {
            return;
        }
        BitSet outside = others(inside);
        if (instance.duplex) {
            known.add(outside);
        }
        int[] arcs = inside.stream()
                .flatMap(from -> outside.stream().map(to -> from * size + to))
                .toArray();
        double most = 0;
        for (double[] matrix : matrices) {
            for (int direction = 0; direction < instance.directions; direction++) {
                double volume = 0;
                for (int arc : arcs) {
                    volume += matrix[instance.arcOf(arc, direction)];
                }
                most = Math.max(most, volume);
            }
        }
        int[] links = IntStream.of(arcs).map(instance::linkOf).toArray();
        cuts.add(new Cut(inside, links, Instance.lightpathsFor(most)));
    }

    /** The weight of the arcs that leave a growing set of nodes, or of those that enter it. */
    private final class Border {
        private final double[] weights;
        private final double[] changes = new double[size];
        private double weight;

        Border(double[] weights, boolean leaving) {
            this.weights = weights;
            for (int from = 0; from < size; from++) {
                for (int to = 0; to < size; to++) {
                    changes[leaving ? from : to] += weights[from * size + to];
                }
            }
        }

        double with(int node) {
            return weight + changes[node];
        }

        void take(int node) {
            weight += changes[node];
            for (int other = 0; other < size; other++) {
                changes[other] -= weights[node * size + other] + weights[other * size + node];
            }
        }
    }
}
