package org.waveplan.search.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.waveplan.model.FibreMap;

/**
 * Lists the simple routes between two nodes, lightest first, and the shorter in km first among equals. One thread may
 * use it at a time.
 *
 * <p>This is Yen's algorithm ("Finding the K Shortest Loopless Paths in a Network") with Lawler's partition of the
 * routes that remain. A part is searched only once its lower bound comes first, so that a route costs a few searches and
 * not one for each hop. JGraphT's Yen needs minutes for all pairs of 200 nodes, and knows no reach.
 */
public final class RouteFinder {
    private static final Comparator<Part> LIGHTEST_FIRST = Comparator.comparingDouble(Part::weight)
            .thenComparingDouble(Part::km)
            .thenComparingInt(Part::number);

    private final SpurSearch search;

    /**
     * The routes that begin with {@code shared} fibres of {@code fibres} and go on by none of {@code avoided}. Once it
     * is solved, {@code fibres} is the best of them; until then the weight and km are lower bounds.
     */
    @SuppressWarnings("ArrayRecordComponent") // Parts are never compared for equality.
    private record Part(
            int[] fibres, int shared, BitSet avoided, double weight, double km, boolean solved, int number) {}

    /** Orders routes by the sum of their fibres' weights, which are 0 or more; an infinite one bans its fibre. */
    public RouteFinder(FibreMap map, double[] weights) {
        search = new SpurSearch(map, weights.clone());
    }

    /** Orders routes by length, or by hops if a length is unknown. */
    public static RouteFinder byKm(FibreMap map) {
        return map.hasLengths() ? new RouteFinder(map, map.lengths()) : byHops(map);
    }

    public static RouteFinder byHops(FibreMap map) {
        double[] ones = new double[map.fibreCount()];
        Arrays.fill(ones, 1);
        return new RouteFinder(map, ones);
    }

    /** Returns the first {@code count} routes of at most {@code reach} km, or all if there are fewer. */
    public List<Route> shortest(int source, int target, int count, double reach) {
        return routes(source, target, reach, new BitSet()).next(count);
    }

    /** Starts the list of routes of at most {@code reach} km that use no banned fibre. Several lists may be open. */
    public Routes routes(int source, int target, double reach, BitSet banned) {
        return new Routes(source, target, reach, (BitSet) banned.clone());
    }

    /** The routes of one pair, each found when it is asked for. */
    public final class Routes {
        private final int source;
        private final int target;
        private final double reach;
        private final BitSet banned;
        private final PriorityQueue<Part> parts = new PriorityQueue<>(LIGHTEST_FIRST);
        private @Nullable Part last;
        private int partCount;

        private Routes(int source, int target, double reach, BitSet banned) {
            this.source = source;
            this.target = target;
            this.reach = reach;
            this.banned = banned;
            if (source != target) {
                parts.add(new Part(new int[0], 0, banned, 0, 0, false, partCount++));
            }
        }

        /** Returns the next route, or null if there is no other. */
        public @Nullable Route next() {
            if (last != null) {
                split(last);
                last = null;
            }
            for (Part part = parts.poll(); part != null; part = parts.poll()) {
                if (part.solved()) {
                    last = part;
                    return new Route(part.fibres(), part.km(), part.weight());
                }
                int[] root = Arrays.copyOf(part.fibres(), part.shared());
                Route best = search.complete(source, root, target, reach, part.avoided());
                if (best != null) {
                    parts.add(new Part(
                            best.fibres(),
                            part.shared(),
                            part.avoided(),
                            best.weight(),
                            best.km(),
                            true,
                            part.number()));
                }
            }
            return null;
        }

        /** Returns the next {@code count} routes, or all that are left. */
        public List<Route> next(int count) {
            List<Route> routes = new ArrayList<>();
            while (routes.size() < count) {
                Route route = next();
                if (route == null) {
                    break;
                }
                routes.add(route);
            }
            return routes;
        }

        private void split(Part part) {
            for (int hop = part.shared(); hop < part.fibres().length; hop++) {
                BitSet avoided = (BitSet) (hop == part.shared() ? part.avoided() : banned).clone();
                avoided.set(part.fibres()[hop]);
                double bound = search.lowerBound(source, part.fibres(), hop, target, avoided);
                if (bound < Double.POSITIVE_INFINITY) {
                    parts.add(new Part(part.fibres(), hop, avoided, bound, 0, false, partCount++));
                }
            }
        }
    }
}
