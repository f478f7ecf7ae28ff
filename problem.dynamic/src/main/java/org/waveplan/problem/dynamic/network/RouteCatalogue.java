package org.waveplan.problem.dynamic.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.dynamic.FibreRoute;
import org.waveplan.api.dynamic.FibreRoute.Order;
import org.waveplan.problem.dynamic.model.Plant;
import org.waveplan.search.spectrum.Route;
import org.waveplan.search.spectrum.RouteFinder;

/** The routes that policies have asked for, each list found once for all replications and loads. Thread-safe. */
public final class RouteCatalogue {
    private final Plant plant;
    private final ReachClasses classes;
    private final RouteFinder byKm;
    private final RouteFinder byHops;
    private final Map<Key, Listing> listings = new HashMap<>();

    /** Without widths, the key of {@link Order#SLOTS} stands for the routes that may come first at some rate. */
    private record Key(Order order, int count, List<Integer> widths) {}

    private record Entry(List<FibreRoute> routes) {}

    /** A list of routes for each pair. */
    final class Listing {
        /** Read without the lock, which is safe since all fields of an entry are final. */
        private final @Nullable Entry[] byPair = new Entry[plant.size() * plant.size()];

        private final IntFunction<List<FibreRoute>> finder;

        private Listing(IntFunction<List<FibreRoute>> finder) {
            this.finder = finder;
        }

        /** Returns the routes of the pair {@code source * size + target}. */
        List<FibreRoute> of(int pair) {
            Entry entry = byPair[pair];
            return (entry == null ? find(pair) : entry).routes();
        }

        private Entry find(int pair) {
            synchronized (RouteCatalogue.this) {
                Entry entry = byPair[pair];
                if (entry == null) {
                    entry = new Entry(finder.apply(pair));
                    byPair[pair] = entry;
                }
                return entry;
            }
        }
    }

    public RouteCatalogue(Plant plant) {
        this.plant = plant;
        classes = new ReachClasses(plant.modes());
        byKm = RouteFinder.byKm(plant.fibres());
        byHops = RouteFinder.byHops(plant.fibres());
    }

    public Plant plant() {
        return plant;
    }

    ReachClasses classes() {
        return classes;
    }

    /** Returns the listing for calls of these widths by reach class. */
    synchronized Listing listing(Order order, int count, int[] widths) {
        if (order != Order.SLOTS) {
            RouteFinder finder = order == Order.KM ? byKm : byHops;
            return listing(
                    new Key(order, count, List.of()),
                    pair -> listed(shortest(finder, pair, count, classes.count() - 1)));
        }
        Listing contenders = listing(new Key(order, count, List.of()), pair -> contenders(pair, count));
        Comparator<FibreRoute> thriftiest = Comparator.<FibreRoute>comparingLong(
                        route -> (long) route.hops() * widths[((ListedRoute) route).reachClass])
                .thenComparingDouble(FibreRoute::km);
        return listing(
                new Key(order, count, Arrays.stream(widths).boxed().toList()),
                pair -> contenders.of(pair).stream()
                        .sorted(thriftiest)
                        .limit(count)
                        .toList());
    }

    private Listing listing(Key key, IntFunction<List<FibreRoute>> finder) {
        return listings.computeIfAbsent(key, unused -> new Listing(finder));
    }

    /** A route that is not among those of fewest hops within its own reach loses to them at every rate. */
    private List<FibreRoute> contenders(int pair, int count) {
        Set<Route> routes = new LinkedHashSet<>();
        IntStream.range(0, classes.count())
                .forEach(reachClass -> routes.addAll(shortest(byHops, pair, count, reachClass)));
        return listed(List.copyOf(routes));
    }

    private List<Route> shortest(RouteFinder finder, int pair, int count, int reachClass) {
        return finder.shortest(pair / plant.size(), pair % plant.size(), count, classes.limit(reachClass));
    }

    private List<FibreRoute> listed(List<Route> routes) {
        return routes.stream()
                .<FibreRoute>map(route -> new ListedRoute(route, plant, classes))
                .toList();
    }
}
