package org.waveplan.solver.spectrum.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.waveplan.search.spectrum.RouteFinder;
import org.waveplan.search.spectrum.plan.Commodity;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.search.spectrum.plan.Routing;
import org.waveplan.search.spectrum.plan.SizedRoute;

/** Lists the routes that take the fewest slots on all their fibres together. For one thread. */
public final class ThriftyRoutings {
    private final Instance instance;
    private final RouteFinder byHops;
    private final int count;

    /** Lists up to {@code count} working routes, and as many backups for each. */
    public ThriftyRoutings(Instance instance, int count) {
        this.instance = instance;
        this.count = count;
        byHops = new RouteFinder(instance.problem().map(), instance.weights(link -> 1));
    }

    /** Returns the routings, thriftiest first. There may be none where only a longer working route has a backup. */
    public List<Routing> of(Commodity commodity) {
        List<Routing> routings = new ArrayList<>();
        for (SizedRoute working : thriftiest(commodity, new BitSet())) {
            if (commodity.isProtected()) {
                thriftiest(commodity, instance.linksCutWith(working))
                        .forEach(backup -> routings.add(new Routing(working, backup)));
            } else {
                routings.add(new Routing(working, null));
            }
        }
        return routings;
    }

    private List<SizedRoute> thriftiest(Commodity commodity, BitSet banned) {
        return Arrays.stream(commodity.reaches())
                .boxed()
                .flatMap(reach -> instance.routes(commodity, byHops, count, reach, banned).stream())
                .distinct()
                .sorted(Comparator.comparingLong(SizedRoute::area).thenComparingDouble(route -> route.km))
                .limit(count)
                .toList();
    }
}
