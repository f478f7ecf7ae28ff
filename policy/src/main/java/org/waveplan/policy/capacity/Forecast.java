package org.waveplan.policy.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.waveplan.api.dynamic.Call;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.model.Traffic;

/** The calls to expect: by the distribution where the platform tells it, and otherwise by the calls so far. */
public final class Forecast {
    /** The forecast is renewed when the calls have grown by this factor, which costs little in all. */
    private static final int GROWTH = 4;

    private static final int MOST_RATES_KEPT = 4096;

    /** A pair and its share of the calls. */
    public record Pair(int source, int target, double share) {}

    private final NetworkView network;
    private final int size;
    private final double[] weights;
    private final boolean learnsPairs;
    private final boolean learnsRates;
    private final List<Double> rates;
    private long calls;
    private long renewal = 1;

    public Forecast(NetworkView network) {
        this.network = network;
        size = network.fibres().network().size();
        // An unknown distribution starts with one call for each pair.
        weights = network.erlangs()
                .orElseGet(() -> Traffic.uniform(network.fibres().network().nodes(), 1))
                .toArray();
        learnsPairs = network.erlangs().isEmpty();
        learnsRates = network.rates().isEmpty();
        rates = new ArrayList<>(network.rates());
    }

    /** Takes note of a call, and says whether to build on the forecast anew. It does for the first call. */
    public boolean observe(Call call) {
        if (learnsPairs) {
            weights[call.source() * size + call.target()]++;
        }
        if (learnsRates && rates.size() < MOST_RATES_KEPT) {
            rates.add(call.gbps());
        }
        if (++calls != renewal) {
            return false;
        }
        renewal = learnsPairs || learnsRates ? GROWTH * calls : 0;
        return true;
    }

    /** Returns the rates, each as likely, in rising order. */
    public double[] rates() {
        return rates.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }

    /**
     * Returns the pairs that have calls; under duplex both directions are one. If there are more than {@code most},
     * about that many are drawn, and stand for the others too.
     */
    public List<Pair> pairs(int most) {
        double total = Arrays.stream(weights).sum();
        List<Pair> all = new ArrayList<>();
        for (int source = 0; source < size; source++) {
            for (int target = network.duplex() ? source : 0; target < size; target++) {
                double weight =
                        weights[source * size + target] + (network.duplex() ? weights[target * size + source] : 0);
                if (weight > 0) {
                    all.add(new Pair(source, target, weight / total));
                }
            }
        }
        if (all.size() <= most) {
            return all;
        }
        SplittableRandom random = new SplittableRandom(size);
        List<Pair> drawn = new ArrayList<>();
        for (Pair pair : all) {
            if (random.nextDouble() < pair.share() * most) {
                drawn.add(new Pair(pair.source(), pair.target(), Math.max(pair.share(), 1.0 / most)));
            }
        }
        return drawn;
    }
}
