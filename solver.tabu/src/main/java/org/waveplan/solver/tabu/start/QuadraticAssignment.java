package org.waveplan.solver.tabu.start;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.waveplan.model.topology.Topology;

/**
 * Places stations on the locations of a graph so that its links get a great total weight, by tabu search: each iteration
 * makes the best swap of two stations that were not swapped lately. It is a heuristic. The gain of every swap is kept in
 * a table, of which a swap changes only the rows of its neighbours, so an iteration takes O(N² + NP²) time.
 */
public final class QuadraticAssignment {
    private static final int ITERATIONS_PER_STATION = 20;

    private final Topology graph;
    private final int size;
    private final double[] weights;
    private final int[][] successors;
    private final int[][] predecessors;
    private final int[] stationAt;
    private final double[] gains;
    private final int[] tabuUntil;

    private QuadraticAssignment(Topology graph, double[] weights, SplittableRandom random) {
        this.graph = graph;
        this.size = graph.size();
        this.weights = weights;
        this.successors = new int[size][graph.degree()];
        this.predecessors = new int[size][graph.degree()];
        this.stationAt = IntStream.range(0, size).toArray();
        this.gains = new double[size * size];
        this.tabuUntil = new int[size * size];
        int[] linksIn = new int[size];
        for (int link = 0; link < graph.linkCount(); link++) {
            successors[graph.tail(link)][link % graph.degree()] = graph.head(link);
            predecessors[graph.head(link)][linksIn[graph.head(link)]++] = graph.tail(link);
        }
        for (int location = 1; location < size; location++) {
            swap(location, random.nextInt(location + 1));
        }
    }

    /**
     * Returns the links between stations under the best placement found, which is the paper's equation (20).
     *
     * @param weights that of a link from station k to station l stands at {@code k * size + l}
     */
    public static Topology place(Topology graph, double[] weights, SplittableRandom random, BooleanSupplier stopped) {
        int[] stationAt = new QuadraticAssignment(graph, weights, random).search(random, stopped);
        int[] heads = new int[graph.linkCount()];
        for (int link = 0; link < heads.length; link++) {
            heads[stationAt[graph.tail(link)] * graph.degree() + link % graph.degree()] = stationAt[graph.head(link)];
        }
        return Topology.of(graph.degree(), heads);
    }

    private int[] search(SplittableRandom random, BooleanSupplier stopped) {
        for (int location = 0; location < size && !stopped.getAsBoolean(); location++) {
            updateGains(location);
        }
        int[] best = stationAt.clone();
        double belowBest = 0;
        for (int iteration = 1; iteration <= ITERATIONS_PER_STATION * size && !stopped.getAsBoolean(); iteration++) {
            int pair = bestSwap(iteration, belowBest);
            if (pair < 0) {
                continue;
            }
            belowBest -= gains[pair];
            tabuUntil[stations(pair / size, pair % size)] = iteration + random.nextInt(size / 2, 2 * size);
            swap(pair / size, pair % size);
            updateGainsAround(pair / size);
            updateGainsAround(pair % size);
            if (belowBest < 0) {
                belowBest = 0;
                best = stationAt.clone();
            }
        }
        return best;
    }

    /** Returns the best swap that is not tabu or that beats the best placement, or -1. */
    private int bestSwap(int iteration, double belowBest) {
        int best = -1;
        double bestGain = Double.NEGATIVE_INFINITY;
        for (int first = 0; first < size; first++) {
            for (int second = first + 1; second < size; second++) {
                double gain = gains[first * size + second];
                // Undoing a swap must not pass for an improvement because of rounding.
                if (gain > bestGain
                        && (tabuUntil[stations(first, second)] < iteration || gain > belowBest * (1 + 1e-6))) {
                    best = first * size + second;
                    bestGain = gain;
                }
            }
        }
        return best;
    }

    private void updateGainsAround(int location) {
        updateGains(location);
        for (int index = 0; index < graph.degree(); index++) {
            updateGains(successors[location][index]);
            updateGains(predecessors[location][index]);
        }
    }

    private void updateGains(int location) {
        for (int other = 0; other < size; other++) {
            double before = weightAt(location, other) + weightAt(other, location);
            swap(location, other);
            double after = weightAt(location, other) + weightAt(other, location);
            swap(location, other);
            gains[Math.min(location, other) * size + Math.max(location, other)] = after - before;
        }
    }

    /** Returns the weight of a location's links, less the one from its partner, which is counted there. */
    private double weightAt(int location, int partner) {
        int station = stationAt[location];
        double sum = 0;
        for (int successor : successors[location]) {
            sum += weights[station * size + stationAt[successor]];
        }
        for (int predecessor : predecessors[location]) {
            sum += predecessor == partner ? 0 : weights[stationAt[predecessor] * size + station];
        }
        return sum;
    }

    private int stations(int first, int second) {
        return Math.min(stationAt[first], stationAt[second]) * size + Math.max(stationAt[first], stationAt[second]);
    }

    private void swap(int first, int second) {
        int station = stationAt[first];
        stationAt[first] = stationAt[second];
        stationAt[second] = station;
    }
}
