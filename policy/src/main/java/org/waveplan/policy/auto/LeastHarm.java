package org.waveplan.policy.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

/** Gives a call the channel that takes least from the calls to come. For one replication. */
public final class LeastHarm implements Policy {
    private static final int MOST_PAIRS = 10_000;
    private static final double RATE_QUANTILE = 0.3;
    private static final double SECOND = 0;
    private static final double SECOND_QUANTILE = 0.8;
    private static final double HOP_POWER = -1;
    private static final double WIDTH_POWER = 0;
    private static final double SCARCE = 10;
    private static final double SCARCITY_POWER = 1;
    private static final double ROUTES = 8;
    private static final double STRETCH = 3;
    private static final double SLOT_PRICE = 0;
    private static final double LOW = 0;
    private static final double REFUSE = 0;
    private static final double REFUSE_POWER = 0;

    private final Forecast forecast;
    private final Spectrum spectrum;
    private final OpenRoutes routes;
    private Placements placements;
    private double meanCost;
    private double meanSize;
    private long calls;

    public LeastHarm(NetworkView network) {
        forecast = new Forecast(network);
        spectrum = new Spectrum(network);
        routes = new OpenRoutes(network, spectrum);
        placements = new Placements(spectrum, List.of(), (probe, left) -> 0);
    }

    @Override
    public Optional<Channel> place(Call call, NetworkView network) {
        if (forecast.observe(call)) {
            placements = probes(network);
        }
        placements.refresh();
        routes.begin(call);
        double least = Double.POSITIVE_INFINITY;
        double limit = Double.POSITIVE_INFINITY;
        int best = -1;
        int bestFirst = 0;
        double bestSize = 0;
        double unit = meanSize > 0 ? meanCost / meanSize : 0;
        for (int tried = 0; tried < ROUTES && routes.next(limit); tried++) {
            limit = Math.min(limit, STRETCH * routes.size());
            placements.select(routes.rows(), routes.hops());
            long[] starts = routes.starts();
            double base = SLOT_PRICE * unit * routes.size();
            for (int low = SlotBits.next(starts, 0); low >= 0; ) {
                int high = SlotBits.nextAbsent(starts, low) - 1;
                for (int first = low; first <= high; first += Math.max(1, high - low)) {
                    double cost = base + placements.loss(first, routes.width()) + LOW * unit * routes.size() * first / spectrum.slots();
                    if (cost < least) {
                        least = cost;
                        best = routes.number();
                        bestFirst = first;
                        bestSize = routes.size();
                    }
                }
                low = SlotBits.next(starts, high + 1);
            }
        }
        if (best < 0) {
            return Optional.empty();
        }
        double step = Math.max(1.0 / ++calls, 1e-3);
        meanCost += step * (least - (SLOT_PRICE + LOW * bestFirst / spectrum.slots()) * unit * bestSize - meanCost);
        meanSize += step * (bestSize - meanSize);
        if (REFUSE > 0 && calls > 1000 && REFUSE * Math.pow(least / (meanCost * (1 + SLOT_PRICE)), 1 - REFUSE_POWER) * Math.pow(bestSize / meanSize, REFUSE_POWER) > 1) {
            return Optional.empty();
        }
        return Optional.of(routes.channel(best, call.gbps(), bestFirst));
    }

    private Placements probes(NetworkView network) {
        double[] rates = forecast.rates();
        double rate = rates[(int) (RATE_QUANTILE * rates.length)];
        List<Probe> probes = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        for (Forecast.Pair pair : forecast.pairs(MOST_PAIRS)) {
            for (FibreRoute route : network.routes(new Call(pair.source(), pair.target(), rate), FibreRoute.Order.SLOTS, 1)) {
                int width = network.width(route, rate);
                double weight = pair.share() * Math.pow(route.hops(), HOP_POWER) * Math.pow(width, WIDTH_POWER);
                if (width <= network.slots()) {
                    probes.add(new Probe(route, width));
                    weights.add(weight);
                }
                width = network.width(route, rates[(int) (SECOND_QUANTILE * rates.length)]);
                if (SECOND > 0 && width <= network.slots()) {
                    probes.add(new Probe(route, width));
                    weights.add(weight * SECOND);
                }
            }
        }
        double[] weight = weights.stream().mapToDouble(Double::doubleValue).toArray();
        double[] scarcity = IntStream.rangeClosed(0, network.slots()).mapToDouble(left -> Math.pow(1 + left / SCARCE, -SCARCITY_POWER)).toArray();
        return new Placements(spectrum, probes, (probe, left) -> weight[probe] * scarcity[left]);
    }
}
