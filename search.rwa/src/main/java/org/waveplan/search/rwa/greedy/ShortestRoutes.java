package org.waveplan.search.rwa.greedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.graph.PathFinder;

/** Yen's algorithm for the k loopless routes of fewest hops. Parallel fibres count as one. For one thread. */
final class ShortestRoutes {
    private static final Comparator<int[]> SHORTEST_FIRST =
            Comparator.<int[]>comparingInt(route -> route.length).thenComparing(Arrays::compare);

    private final FibreGraph graph;
    private final double[] lengths;
    private final PathFinder finder;

    ShortestRoutes(FibreGraph graph) {
        this.graph = graph;
        lengths = new double[graph.fibres()];
        Arrays.setAll(lengths, fibre -> graph.firstParallel(fibre) == fibre ? 1 : Double.POSITIVE_INFINITY);
        finder = new PathFinder(graph, lengths);
    }

    /** Returns up to {@code count} routes, shortest first. */
    List<int[]> between(int source, int target, int count) {
        List<int[]> routes = new ArrayList<>();
        NavigableSet<int[]> candidates = new TreeSet<>(SHORTEST_FIRST);
        for (int[] next = finder.route(source, target); next != null; next = candidates.pollFirst()) {
            routes.add(next);
            if (routes.size() == count) {
                break;
            }
            addDeviations(next, routes, candidates);
        }
        return routes;
    }

    private void addDeviations(int[] route, List<int[]> known, NavigableSet<int[]> candidates) {
        int target = graph.head(route[route.length - 1]);
        for (int shared = 0; shared < route.length; shared++) {
            int fork = graph.tail(route[shared]);
            setKnownTurns(known, route, shared, Double.POSITIVE_INFINITY);
            int[] rest = finder.route(fork, target);
            setKnownTurns(known, route, shared, 1);
            if (rest != null) {
                int[] deviation = Arrays.copyOf(route, shared + rest.length);
                System.arraycopy(rest, 0, deviation, shared, rest.length);
                candidates.add(deviation);
            }
            finder.setClosed(fork, true);
        }
        for (int fibre : route) {
            finder.setClosed(graph.tail(fibre), false);
        }
    }

    /** Sets the length of each fibre by which a known route goes on after the first {@code shared} hops of this one. */
    private void setKnownTurns(List<int[]> known, int[] route, int shared, double length) {
        for (int[] other : known) {
            if (other.length > shared && Arrays.equals(other, 0, shared, route, 0, shared)) {
                lengths[other[shared]] = length;
            }
        }
    }
}
