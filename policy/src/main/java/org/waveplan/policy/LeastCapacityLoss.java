package org.waveplan.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.waveplan.api.Parameters;
import org.waveplan.api.dynamic.Call;
import org.waveplan.api.dynamic.FibreRoute;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.api.dynamic.PolicyService;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.policy.capacity.Forecast;
import org.waveplan.policy.capacity.Placements;
import org.waveplan.policy.capacity.Placements.Probe;
import org.waveplan.policy.capacity.Spectrum;
import org.waveplan.search.spectrum.SlotBits;

/**
 * Minimum slot-continuity capacity loss. The capacity of a route is the number of ways to place a call on it, summed
 * over the widths that its calls may have. Of all blocks on the call's routes, the policy takes the one that lowers the
 * capacity of all pairs' first routes least.
 */
@Component(service = Policy.class)
@PolicyService(
        name = "mscl",
        description = "The route and slots that take the fewest placements from the first route of every pair.")
@Designate(ocd = RouteSettings.class)
public final class LeastCapacityLoss extends BindingPolicy {
    private static final int MOST_PAIRS = 10_000;

    @Override
    Policy bind(NetworkView network, Parameters parameters) {
        return new Bound(network, parameters.as(RouteSettings.class));
    }

    private static final class Bound implements Policy {
        private final FibreRoute.Order order;
        private final int paths;
        private final Forecast forecast;
        private final Spectrum spectrum;
        private final long[] starts;
        private final double[] losses;
        private Placements placements;

        Bound(NetworkView network, RouteSettings settings) {
            order = settings.order();
            paths = settings.paths();
            forecast = new Forecast(network);
            spectrum = new Spectrum(network);
            starts = new long[SlotBits.words(network.slots())];
            losses = new double[network.slots()];
            placements = counted(List.of());
        }

        @Override
        public Optional<Channel> place(Call call, NetworkView network) {
            if (forecast.observe(call)) {
                placements = counted(probes(network));
            }
            placements.refresh();
            FibreRoute best = null;
            int bestFirst = 0;
            double least = Double.POSITIVE_INFINITY;
            for (FibreRoute route : network.routes(call, order, paths)) {
                int width = network.width(route, call.gbps());
                if (network.nextFit(route, width, 0) == NetworkView.NONE) {
                    continue;
                }
                int[] rows = spectrum.rows(route);
                spectrum.freeOn(rows, starts);
                SlotBits.keepStarts(starts, width);
                placements.select(rows, rows.length);
                placements.losses(width, losses);
                for (int first = SlotBits.next(starts, 0); first >= 0; first = SlotBits.next(starts, first + 1)) {
                    if (losses[first] < least) {
                        least = losses[first];
                        best = route;
                        bestFirst = first;
                    }
                }
            }
            return best == null ? Optional.empty() : Optional.of(network.channel(best, call.gbps(), bestFirst));
        }

        private Placements counted(List<Probe> probes) {
            return new Placements(spectrum, probes, (probe, left) -> 1);
        }

        private List<Probe> probes(NetworkView network) {
            double[] rates = Arrays.stream(forecast.rates()).distinct().toArray();
            List<Probe> probes = new ArrayList<>();
            for (Forecast.Pair pair : forecast.pairs(MOST_PAIRS)) {
                for (FibreRoute route :
                        network.routes(new Call(pair.source(), pair.target(), rates[rates.length / 2]), order, 1)) {
                    Arrays.stream(rates)
                            .mapToInt(rate -> network.width(route, rate))
                            .distinct()
                            .filter(width -> width <= network.slots())
                            .forEach(width -> probes.add(new Probe(route, width)));
                }
            }
            return probes;
        }
    }
}
