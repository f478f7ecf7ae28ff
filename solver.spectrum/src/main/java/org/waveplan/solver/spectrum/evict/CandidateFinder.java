package org.waveplan.solver.spectrum.evict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waveplan.model.FibreMap;
import org.waveplan.search.spectrum.RouteFinder;
import org.waveplan.search.spectrum.plan.CheapestRouting;
import org.waveplan.search.spectrum.plan.Commodity;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.search.spectrum.plan.Prices;
import org.waveplan.search.spectrum.plan.Routing;
import org.waveplan.search.spectrum.plan.SizedRoute;

/** Gathers the {@link Candidates} of a commodity: the cheapest routes of each width, and backups for them. For one thread. */
final class CandidateFinder {
    private final Instance instance;
    private final Prices prices;
    private final double scale;
    private final int most;
    private final RouteFinder byPrice;
    private final RouteFinder byKm;
    private final CheapestRouting backupFinder;

    /**
     * Searches at these prices.
     *
     * @param scale the search's units for one of price
     * @param most how many routes to keep for each role, beside those that are known to be needed
     */
    CandidateFinder(Instance instance, Prices prices, double scale, int most) {
        this.instance = instance;
        this.prices = prices;
        this.scale = scale;
        this.most = most;
        FibreMap map = instance.problem().map();
        byPrice = new RouteFinder(map, instance.linkPrices(prices));
        byKm = new RouteFinder(map, instance.weights(instance::km));
        backupFinder = new CheapestRouting(instance, prices);
    }

    /** Returns candidates that include the known routings and the commodity's live routes. */
    Candidates find(Commodity commodity, List<Routing> known) {
        Set<SizedRoute> workings = new LinkedHashSet<>();
        Set<SizedRoute> backups = new LinkedHashSet<>();
        for (Routing routing : known) {
            add(workings, routing.working());
            add(backups, routing.backup());
        }
        for (int member = 0; member < commodity.count(); member++) {
            SizedRoute live = instance.live().route(2 * commodity.demand(member));
            add(workings, live);
            add(backups, instance.live().route(2 * commodity.demand(member) + 1));
            if (live != null && commodity.isProtected()) {
                add(backups, backupFinder.backupFor(commodity, live));
            }
        }
        workings.addAll(instance.routes(commodity, byKm, 1, commodity.reach(), new BitSet()));
        int[] pinned = {workings.size(), commodity.isProtected() ? backups.size() : 1};
        for (double reach : commodity.reaches()) {
            workings.addAll(instance.routes(commodity, byPrice, most, reach, new BitSet()));
        }
        if (commodity.isProtected()) {
            addBackups(commodity, workings, backups);
        }
        if (commodity.isProtected() && !commodity.shares()) {
            workings.addAll(backups);
        }
        return new Candidates(
                List.copyOf(workings),
                List.copyOf(backups),
                pinned,
                most,
                (working, backup) -> cost(commodity, working, backup));
    }

    private void addBackups(Commodity commodity, Set<SizedRoute> workings, Set<SizedRoute> backups) {
        List<Routing> pairs = new ArrayList<>();
        workings.stream()
                .sorted(Comparator.comparingDouble(prices::alone))
                .limit(most)
                .forEachOrdered(working -> {
                    SizedRoute backup = backupFinder.backupFor(commodity, working);
                    if (backup != null) {
                        backups.add(backup);
                        pairs.add(new Routing(working, backup));
                    }
                });
        pairs.sort(Comparator.comparingDouble(pair -> prices.of(commodity, pair)));
        for (Routing pair : pairs.subList(0, Math.min(pairs.size(), most / 4))) {
            SizedRoute backup = pair.backup();
            for (int place = 0; backup != null && place < backup.failures.length; place++) {
                add(backups, backupFinder.backupFor(commodity, pair.working(), backup.failures[place]));
            }
        }
        backups.addAll(workings);
    }

    private double cost(Commodity commodity, SizedRoute working, SizedRoute backup) {
        if (!commodity.isProtected()) {
            return scale * prices.alone(working);
        }
        return working.isDisjointFrom(backup)
                ? scale * prices.of(commodity, new Routing(working, backup))
                : Double.POSITIVE_INFINITY;
    }

    private static void add(Set<SizedRoute> routes, @Nullable SizedRoute route) {
        if (route != null) {
            routes.add(route);
        }
    }
}
