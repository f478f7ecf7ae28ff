package org.waveplan.solver.anneal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Topology;
import org.waveplan.search.parallel.Phase;
import org.waveplan.search.parallel.SearchThread;

/**
 * Places the nodes on a fixed, connected graph for the fewest traffic-weighted hops: a quadratic assignment problem,
 * annealed by exchanges of two nodes at O(N) each. Whole numbers let the JIT vectorise the sums.
 */
final class NodePlacement {
    // Temperatures, as shares of the mean change of a random exchange.
    private static final double HOT = 0.3;
    private static final double COLD = 0.03;

    private static final int SAMPLES = 200;
    private static final int EXCHANGES_PER_TEMPERATURE = 256;

    private final Topology graph;
    private final int size;
    private final int[] places;
    private final int[][] hopsFrom;
    private final int[][] hopsTo;
    private final int[][] sent;
    private final int[][] received;

    NodePlacement(Traffic traffic, Topology graph) {
        this.graph = graph;
        this.size = graph.size();
        this.places = IntStream.range(0, size).toArray();
        this.hopsFrom = IntStream.range(0, size).mapToObj(graph::hopsFrom).toArray(int[][]::new);
        this.hopsTo = transposed(hopsFrom);
        int diameter =
                Arrays.stream(hopsFrom).flatMapToInt(Arrays::stream).max().orElseThrow();
        // No exchange can change the sum by more than all the traffic times the diameter.
        double tick = Math.max(Double.MIN_NORMAL, traffic.total() * diameter / 0x1p29);
        this.sent = new int[size][size];
        for (int source = 0; source < size; source++) {
            for (int target = 0; target < size; target++) {
                sent[source][target] = (int) Math.round(traffic.volume(source, target) / tick);
            }
        }
        this.received = transposed(sent);
    }

    /** Anneals for the phase, and returns the heads of the graph with the nodes in their places. */
    int[] anneal(SearchThread<?> thread, Phase phase) {
        SplittableRandom random = thread.random();
        double meanChange = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            meanChange += Math.abs(change(random.nextInt(size), random.nextInt(size))) / (double) SAMPLES;
        }
        while (meanChange > 0 && phase.goOn()) {
            double temperature = meanChange * HOT * Math.pow(COLD / HOT, phase.done());
            for (int tried = 0; tried < EXCHANGES_PER_TEMPERATURE; tried++) {
                int first = random.nextInt(size);
                int second = random.nextInt(size);
                if (change(first, second) < temperature * random.nextExponential()) {
                    exchange(first, second);
                }
            }
            thread.effort().add(EXCHANGES_PER_TEMPERATURE * (40L + size));
        }
        return heads();
    }

    /** Returns by how many ticks the traffic-weighted hops grow if two nodes exchange places. */
    int change(int first, int second) {
        int between = (sent[first][second] + sent[second][first]) * (hopsFrom[first][second] + hopsFrom[second][first]);
        return between
                + crossed(sent[first], sent[second], hopsFrom[first], hopsFrom[second])
                + crossed(received[first], received[second], hopsTo[first], hopsTo[second]);
    }

    private static int crossed(int[] firstVolumes, int[] secondVolumes, int[] firstHops, int[] secondHops) {
        int sum = 0;
        for (int node = 0; node < firstVolumes.length; node++) {
            sum += (firstVolumes[node] - secondVolumes[node]) * (secondHops[node] - firstHops[node]);
        }
        return sum;
    }

    void exchange(int first, int second) {
        swap(places, first, second);
        swapLines(hopsFrom, first, second);
        swapLines(hopsTo, first, second);
    }

    int[] heads() {
        int[] occupants = new int[size];
        for (int node = 0; node < size; node++) {
            occupants[places[node]] = node;
        }
        int degree = graph.degree();
        return IntStream.range(0, graph.linkCount())
                .map(link -> occupants[graph.head(places[link / degree] * degree + link % degree)])
                .toArray();
    }

    private static void swapLines(int[][] matrix, int first, int second) {
        int[] row = matrix[first];
        matrix[first] = matrix[second];
        matrix[second] = row;
        for (int[] line : matrix) {
            swap(line, first, second);
        }
    }

    private static void swap(int[] values, int first, int second) {
        int value = values[first];
        values[first] = values[second];
        values[second] = value;
    }

    private static int[][] transposed(int[][] matrix) {
        return IntStream.range(0, matrix.length)
                .mapToObj(column ->
                        Arrays.stream(matrix).mapToInt(row -> row[column]).toArray())
                .toArray(int[][]::new);
    }
}
