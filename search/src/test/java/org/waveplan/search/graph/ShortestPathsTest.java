package org.waveplan.search.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Checks the searches against Floyd and Warshall's algorithm. */
class ShortestPathsTest {
    private static final int NODES = 7;
    private static final int ARCS = 14;

    @Property(tries = 50, seed = "1")
    void treesHoldShortestPaths(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Digraph graph = randomGraph(random);
        double[] lengths = random.ints(ARCS, 0, 5).asDoubleStream().toArray();
        lengths[0] = Double.POSITIVE_INFINITY;
        double[][] expected = allDistances(graph, lengths);
        ShortestPathTree tree = new ShortestPathTree(graph, lengths);
        ShortestPathTree inward = new ShortestPathTree(graph.reversed().keeping(arc -> arc != 0), lengths);
        for (int from = 0; from < NODES; from++) {
            for (int to = 0; to < NODES; to++) {
                assertEquals(Double.isFinite(expected[from][to]), tree.growUntil(from, to));
                assertEquals(expected[from][to], tree.distance(to));
                if (Double.isFinite(expected[from][to])) {
                    assertEquals(
                            expected[from][to],
                            Arrays.stream(tree.pathTo(to))
                                    .mapToDouble(arc -> lengths[arc])
                                    .sum());
                }
                inward.grow(to);
                assertEquals(expected[from][to], inward.distance(from));
            }
        }
    }

    @Property(tries = 50, seed = "1")
    void hopsAreDistancesUnderUnitLengths(@ForAll long seed) {
        Digraph graph = randomGraph(new SplittableRandom(seed));
        double[] ones = new double[ARCS];
        Arrays.fill(ones, 1);
        double[][] expected = allDistances(graph, ones);
        for (int from = 0; from < NODES; from++) {
            int[] hops = graph.hopsFrom(from);
            for (int to = 0; to < NODES; to++) {
                assertEquals(Double.isFinite(expected[from][to]) ? expected[from][to] : Digraph.UNREACHED, hops[to]);
            }
        }
    }

    private static Digraph randomGraph(SplittableRandom random) {
        return Digraph.of(
                NODES,
                random.ints(ARCS, 0, NODES).toArray(),
                random.ints(ARCS, 0, NODES).toArray());
    }

    private static double[][] allDistances(Digraph graph, double[] lengths) {
        double[][] distance = new double[NODES][NODES];
        for (int node = 0; node < NODES; node++) {
            Arrays.fill(distance[node], Double.POSITIVE_INFINITY);
            distance[node][node] = 0;
        }
        for (int arc = 0; arc < ARCS; arc++) {
            double[] row = distance[graph.tail(arc)];
            row[graph.head(arc)] = Math.min(row[graph.head(arc)], lengths[arc]);
        }
        for (int via = 0; via < NODES; via++) {
            for (double[] row : distance) {
                for (int to = 0; to < NODES; to++) {
                    row[to] = Math.min(row[to], row[via] + distance[via][to]);
                }
            }
        }
        return distance;
    }
}
