package org.waveplan.solver.spectrum.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waveplan.search.spectrum.RouteFinder;
import org.waveplan.search.spectrum.plan.Commodity;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.search.spectrum.plan.Routing;
import org.waveplan.search.spectrum.plan.SizedRoute;

/** Every way to carry each commodity: all simple routes within reach in their best modes, and the live routes. */
public final class AllRoutings {
    private final List<List<Routing>> routings = new ArrayList<>();

    private AllRoutings() {}

    /** Lists them, unless a commodity has more than {@code most}. */
    public static Optional<AllRoutings> of(Instance instance, int most) {
        RouteFinder finder = new RouteFinder(instance.problem().map(), instance.weights(instance::km));
        AllRoutings all = new AllRoutings();
        for (int index = 0; index < instance.commodityCount(); index++) {
            Commodity commodity = instance.commodity(index);
            Set<SizedRoute> routes =
                    new LinkedHashSet<>(instance.routes(commodity, finder, 2 * most, commodity.reach(), new BitSet()));
            for (int channel = 0; channel < 2 * commodity.count(); channel++) {
                SizedRoute live = instance.live().route(2 * commodity.demand(channel / 2) + channel % 2);
                if (live != null) {
                    routes.add(live);
                }
            }
            List<Routing> found = routes.size() > most ? List.of() : pair(commodity, routes);
            if (Math.max(routes.size(), found.size()) > most) {
                return Optional.empty();
            }
            all.routings.add(found);
        }
        return Optional.of(all);
    }

    private static List<Routing> pair(Commodity commodity, Set<SizedRoute> routes) {
        if (!commodity.isProtected()) {
            return routes.stream().map(route -> new Routing(route, null)).toList();
        }
        return routes.stream()
                .flatMap(working ->
                        routes.stream().filter(working::isDisjointFrom).map(backup -> new Routing(working, backup)))
                .toList();
    }

    List<Routing> of(Commodity commodity) {
        return routings.get(commodity.index());
    }
}
