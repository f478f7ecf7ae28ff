package org.waveplan.search.topology.shape;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The symmetric or the antisymmetric half of the traffic among the nodes that have no place yet. Each half meets only the
 * same half of the distances. Its volumes are split into a term for each end, whose cost depends on that node's place
 * alone, and a remainder with rows that sum to 0. Only the remainder has to be estimated, and it is small, unless a
 * few volumes stand out. For such traffic there is also the {@link #WHOLE}, which is not split at all.
 */
final class OpenTraffic {
    // The signs that the parts take when they are transposed.
    static final int SYMMETRIC = 1;
    static final int ANTISYMMETRIC = -1;
    static final int WHOLE = 0;

    private final int size;
    private final int open;
    private final int sign;
    private final double[] endTerms;

    /** For each open node, its remainders, the largest first. */
    private final double[][] remainders;

    // Scratch.
    private final double[] distances;
    private final double[] sums;
    private final double[] nearest;

    /** Takes one part of the volumes among the ranks from {@code placed} on. */
    OpenTraffic(int size, double[] volumes, int placed, int sign) {
        this.size = size;
        this.open = size - placed;
        this.sign = sign;
        double[][] half = new double[open][open];
        for (int from = placed; from < size; from++) {
            for (int to = placed; to < size; to++) {
                half[from - placed][to - placed] = part(volumes[from * size + to], volumes[to * size + from]);
            }
        }
        double[] sent =
                Arrays.stream(half).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
        double common = sign > 0 && open > 2 ? Arrays.stream(sent).sum() / (2 * (open - 1)) : 0;
        this.endTerms = Arrays.stream(sent)
                .map(sum -> sign == WHOLE ? 0 : (sum - common) / sumsPerTerm())
                .toArray();
        this.remainders = IntStream.range(0, open)
                .mapToObj(from -> IntStream.range(0, open)
                        .filter(to -> to != from)
                        .mapToDouble(to -> endTerms[from] + sign * endTerms[to] - half[from][to])
                        .sorted()
                        .map(negated -> -negated)
                        .toArray())
                .toArray(double[][]::new);
        this.distances = new double[open * open];
        this.sums = new double[open];
        this.nearest = new double[open];
    }

    private double part(double there, double back) {
        return sign == WHOLE ? there : (there + sign * back) / 2;
    }

    /** Returns how often a node's own term is in the sum of its row, apart from what all rows have in common. */
    private int sumsPerTerm() {
        return sign > 0 && open > 2 ? open - 2 : open;
    }

    boolean isEmpty() {
        return Arrays.stream(endTerms).allMatch(term -> term == 0)
                && Arrays.stream(remainders).flatMapToDouble(Arrays::stream).allMatch(remainder -> remainder == 0);
    }

    /** Adds, for each open node and free place, the least that it can cost to {@code costs[node * open + column]}. */
    void addCosts(Metric metric, int[] freePlaces, double[] costs) {
        for (int from = 0; from < open; from++) {
            double sum = 0;
            for (int to = 0; to < open; to++) {
                double there = metric.distances[freePlaces[from] * size + freePlaces[to]];
                double back = metric.distances[freePlaces[to] * size + freePlaces[from]];
                distances[from * open + to] = part(there, back);
                sum += distances[from * open + to];
            }
            sums[from] = sum;
        }
        for (int column = 0; column < open; column++) {
            sortDistancesFrom(column);
            for (int node = 0; node < open; node++) {
                double cost = 2 * endTerms[node] * sums[column];
                double[] remainder = remainders[node];
                for (int rank = 0; rank < remainder.length; rank++) {
                    cost += remainder[rank] * nearest[rank];
                }
                costs[node * open + column] += cost;
            }
        }
    }

    /** The remainders into a node sum to 0, so the distances may lose a term for each place too. */
    private void sortDistancesFrom(int from) {
        double share = (double) sign / sumsPerTerm();
        for (int to = 0, count = 0; to < open; to++) {
            if (to != from) {
                double distance = distances[from * open + to] - share * sums[to];
                int at = count++;
                for (; at > 0 && nearest[at - 1] > distance; at--) {
                    nearest[at] = nearest[at - 1];
                }
                nearest[at] = distance;
            }
        }
    }
}
