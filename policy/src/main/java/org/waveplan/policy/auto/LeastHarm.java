package org.waveplan.policy.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waveplan.api.dynamic.Call;
import org.waveplan.api.dynamic.FibreRoute;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.policy.capacity.Forecast;
import org.waveplan.policy.capacity.Placements;
import org.waveplan.policy.capacity.Placements.Probe;
import org.waveplan.policy.capacity.Spectrum;
import org.waveplan.search.spectrum.SlotBits;

/**
 * Gives a call the channel that takes least from the calls to come, for one replication. It tries both ends of every
 * free block on the thriftiest routes with room, and counts the placements that each would remove from every pair's
 * best route. A placement is worth more the more calls its pair has, the fewer hops it needs, and the fewer are left.
 */
public final class LeastHarm implements Policy {
    /** The time for a call grows with the pairs that are watched, and a sample serves nearly as well. */
    private static final int MOST_PAIRS = 3000;

    /**
     * A pair is probed at these quantiles of the rates, but for those that add little to the width. Narrow probes serve
     * wide calls too, since they see room that is about to open.
     */
    private static final double[] RATE_QUANTILES = {0.15, 0.6, 0.85, 0.99};

    private static final int CERTAIN_PROBES = 2;
    private static final double WIDTH_STEP = 1.4;

    /** A placement is worth 1 / (this + the placements left), in proportion. */
    private static final double FEW_PLACEMENTS = 5;

    private static final int MOST_ROUTES = 8;

    /** No route is tried that takes this many times the slots of the thriftiest with room. */
    private static final double MOST_DETOUR = 1.8;

    private final Forecast forecast;
    private final Spectrum spectrum;
    private final OpenRoutes routes;
    private Placements placements;

    public LeastHarm(NetworkView network) {
        forecast = new Forecast(network);
        spectrum = new Spectrum(network);
        routes = new OpenRoutes(network, spectrum);
        placements = new Placements(spectrum, List.of(), (probe, left) -> 0);
    }

    @Override
    public Optional<Channel> place(Call call, NetworkView network) {
        if (forecast.observe(call)) {
            placements = probe(network);
        }
        placements.refresh();
        routes.begin(call);
        double least = Double.POSITIVE_INFINITY;
        double limit = Double.POSITIVE_INFINITY;
        int best = -1;
        int bestFirst = 0;
        for (int tried = 0; tried < MOST_ROUTES && routes.next(limit); tried++) {
            limit = Math.min(limit, MOST_DETOUR * routes.size());
            placements.select(routes.rows(), routes.hops());
            long[] starts = routes.starts();
            for (int low = SlotBits.next(starts, 0); low >= 0; ) {
                int high = SlotBits.nextAbsent(starts, low) - 1;
                for (int first = low; first <= high; first += Math.max(1, high - low)) {
                    double loss = placements.loss(first, routes.width(), least);
                    if (loss < least) {
                        least = loss;
                        best = routes.number();
                        bestFirst = first;
                    }
                }
                low = SlotBits.next(starts, high + 1);
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(routes.channel(best, call.gbps(), bestFirst));
    }

    private Placements probe(NetworkView network) {
        double[] rates = forecast.rates();
        List<Probe> probes = new ArrayList<>();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (Forecast.Pair pair : forecast.pairs(MOST_PAIRS)) {
            Call usual = new Call(pair.source(), pair.target(), rates[rates.length / 2]);
            for (FibreRoute route : network.routes(usual, FibreRoute.Order.SLOTS, 1)) {
                List<Integer> widths = probedWidths(network, route, rates);
                for (int width : widths) {
                    probes.add(new Probe(route, width));
                    weights.add(pair.share() / route.hops() / widths.size());
                }
            }
        }
        double[] weight = weights.build().toArray();
        double[] scarcity = IntStream.rangeClosed(0, network.slots())
                .mapToDouble(left -> 1 / (FEW_PLACEMENTS + left))
                .toArray();
        return new Placements(spectrum, probes, (probe, left) -> weight[probe] * scarcity[left]);
    }

    private static List<Integer> probedWidths(NetworkView network, FibreRoute route, double[] rates) {
        List<Integer> widths = new ArrayList<>();
        int last = 0;
        for (int rank = 0; rank < RATE_QUANTILES.length; rank++) {
            int width = network.width(route, rates[(int) (RATE_QUANTILES[rank] * rates.length)]);
            if (width <= network.slots() && width > last * (rank < CERTAIN_PROBES ? 1 : WIDTH_STEP)) {
                widths.add(width);
                last = width;
            }
        }
        return widths;
    }
}
