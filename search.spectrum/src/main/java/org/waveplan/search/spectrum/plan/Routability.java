package org.waveplan.search.spectrum.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waveplan.model.NoDesignException;
import org.waveplan.search.graph.ShortestPathTree;

/** A short routing for each commodity that has one, and for each other what stands in its way. Immutable. */
public final class Routability {
    /** With a reach or risk groups, whether a disjoint pair exists is NP-complete, so the search has a limit. */
    private static final int MOST_BRANCHES = 50_000;

    private final Instance instance;
    private final CheapestRoute finder;
    private final @Nullable Routing[] routings;
    private final List<String> obstacles = new ArrayList<>();
    private int unroutable;
    private boolean proven;

    /**
     * Routes every commodity.
     *
     * @throws NoDesignException if it is stopped first
     */
    public Routability(Instance instance, BooleanSupplier stopped) {
        this.instance = instance;
        finder = new CheapestRoute(instance);
        routings = new Routing[instance.commodityCount()];
        CheapestRouting pairs = new CheapestRouting(instance, Prices.uniform(instance, 0));
        DisjointPaths disjoint = new DisjointPaths(instance);
        instance.commodities().forEachOrdered(commodity -> {
            if (stopped.getAsBoolean()) {
                throw new NoDesignException(
                        "the run ended before every demand had a route; give it more --time", false);
            }
            SizedRoute shortest = finder.shortest(commodity);
            if (shortest == null) {
                refuse(commodity, whyNoRoute(commodity), true);
            } else if (!commodity.isProtected()) {
                routings[commodity.index()] = new Routing(shortest, null);
            } else {
                SizedRoute backup = pairs.backupFor(commodity, shortest);
                routings[commodity.index()] = backup != null
                        ? new Routing(shortest, backup)
                        : aroundTrap(commodity, shortest, disjoint, pairs);
            }
        });
    }

    /** Returns a way to carry a commodity in an empty network, if one was found. */
    public @Nullable Routing of(Commodity commodity) {
        return routings[commodity.index()];
    }

    /** Says which demands cannot be carried and why, one a line, or is empty if all can. */
    public String obstacles() {
        return obstacles.isEmpty()
                ? ""
                : (unroutable == 1 ? "1 demand" : unroutable + " demands") + " cannot be carried:\n  "
                        + String.join("\n  ", obstacles);
    }

    /**
     * Requires a routing for every demand, unless demands may be left out.
     *
     * @throws NoDesignException naming each that has none
     */
    public Routability required() {
        if (!obstacles.isEmpty() && !instance.mayBlock()) {
            throw new NoDesignException(obstacles(), proven);
        }
        return this;
    }

    /** The shortest route leaves no backup. Either one failure is to blame, or another working route does. */
    private @Nullable Routing aroundTrap(
            Commodity commodity, SizedRoute shortest, DisjointPaths disjoint, CheapestRouting pairs) {
        for (int failure : shortest.failures) {
            finder.avoid(failure);
            SizedRoute around = finder.shortest(commodity);
            finder.allowAll();
            if (around == null) {
                refuse(commodity, whyNoDetour(commodity, failure), true);
                return null;
            }
        }
        List<SizedRoute> routes = disjoint.between(commodity.source(), commodity.target()).stream()
                .filter(links -> commodity.width(instance.km(links)) != Commodity.OUT_OF_REACH)
                .map(links -> instance.route(commodity, links))
                .sorted((one, other) -> Double.compare(one.km, other.km))
                .toList();
        if (routes.size() == 2 && routes.get(0).isDisjointFrom(routes.get(1))) {
            return new Routing(routes.get(0), routes.get(1));
        }
        CheapestRouting.Quote quote = pairs.quote(commodity, MOST_BRANCHES);
        if (quote.best() == null) {
            boolean none = quote.atLeast() == Double.POSITIVE_INFINITY;
            String within = Double.isFinite(commodity.reach()) ? " within " + km(commodity.reach()) : "";
            refuse(
                    commodity,
                    none
                            ? "cannot be protected: any two routes" + within + " share a failure"
                            : "has no two disjoint routes" + within + " that a long search could find",
                    none);
        }
        return quote.best();
    }

    private String whyNoRoute(Commodity commodity) {
        double km = instance.kmToTarget(commodity.target())[commodity.source()];
        if (km == Double.POSITIVE_INFINITY) {
            return instance.problem().duplex() ? "has no route with a fibre each way" : "has no route";
        }
        return commodity.reach() < 0
                ? "is wider than the band"
                : "is out of reach: its shortest route is " + km(km) + ", and it reaches " + km(commodity.reach());
    }

    private String whyNoDetour(Commodity commodity, int failure) {
        double[] lengths = IntStream.range(0, instance.graph().arcs())
                .mapToDouble(instance::km)
                .toArray();
        for (int link : instance.linksCutBy(failure)) {
            lengths[link] = Double.POSITIVE_INFINITY;
        }
        ShortestPathTree tree = new ShortestPathTree(instance.graph(), lengths);
        String name = instance.problem().failures().describe(failure);
        return "cannot be protected: "
                + (tree.growUntil(commodity.source(), commodity.target())
                        ? "its shortest route without " + name + " is " + km(tree.distance(commodity.target()))
                                + ", and it reaches " + km(commodity.reach())
                        : "every route depends on " + name);
    }

    private void refuse(Commodity commodity, String why, boolean certain) {
        unroutable += commodity.count();
        proven |= certain;
        obstacles.add(instance.problem().map().network().nodes().describe(commodity.source(), commodity.target())
                + (commodity.count() > 1 ? " (" + commodity.count() + " demands) " : " ")
                + why);
    }

    private static String km(double km) {
        return String.format(Locale.ROOT, "%.1f", km).replaceFirst("\\.0$", "") + " km";
    }
}
