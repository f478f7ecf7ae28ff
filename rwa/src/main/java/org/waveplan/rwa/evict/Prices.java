package org.waveplan.rwa.evict;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.waveplan.search.rwa.graph.DemandPairs;
import org.waveplan.search.rwa.graph.Distances;
import org.waveplan.search.rwa.graph.FibreGraph;

/**
 * What the search pays for each fibre, in whole units. They are scaled so that the average demand's cheapest route
 * costs {@link #MEAN_ROUTE} on any instance, which lets one set of constants serve all. Immutable.
 */
public final class Prices {
    static final int MEAN_ROUTE = 300;

    /** The share of a price that every fibre pays alike, so that spare fibre is not wasted either. */
    private static final double FLAT_SHARE = 0.1;

    private static final int HIGHEST_PRICE = 5 * MEAN_ROUTE;
    /** The average price while the scale is being measured. */
    private static final int TRIAL_PRICE = 100;

    private final DemandPairs pairs;
    private final int[] ofFibre;
    private final Distances distances;

    private Prices(DemandPairs pairs, double[] prices, Distances distances) {
        this.pairs = pairs;
        this.ofFibre = Arrays.stream(prices).mapToInt(price -> (int) price).toArray();
        this.distances = distances;
    }

    /** Returns prices that follow each fibre's positive scarcity, unless it is stopped first. */
    public static Optional<Prices> of(DemandPairs pairs, double[] scarcity, BooleanSupplier stopped) {
        double mean = Arrays.stream(scarcity).average().orElse(1);
        double[] trial = Arrays.stream(scarcity)
                .map(each -> Math.rint(TRIAL_PRICE * (FLAT_SHARE + (1 - FLAT_SHARE) * each / mean)))
                .toArray();
        return Distances.measure(pairs, trial, stopped).flatMap(measured -> {
            double scale = MEAN_ROUTE
                    / IntStream.range(0, pairs.graph().demands())
                            .map(measured::ofDemand)
                            .average()
                            .orElse(1);
            double[] prices = Arrays.stream(trial)
                    .map(each -> Math.max(1, Math.min(HIGHEST_PRICE, Math.rint(each * scale))))
                    .toArray();
            return Distances.measure(pairs, prices, stopped).map(distances -> new Prices(pairs, prices, distances));
        });
    }

    DemandPairs pairs() {
        return pairs;
    }

    FibreGraph graph() {
        return pairs.graph();
    }

    int of(int fibre) {
        return ofFibre[fibre];
    }

    int lowest() {
        return Arrays.stream(ofFibre).min().orElse(1);
    }

    /** Returns the price of a demand's cheapest route. */
    int cheapest(int demand) {
        return distances.ofDemand(demand);
    }

    /** Returns the price of the cheapest route from each transit node to a demand's target. */
    int[] toTarget(int target) {
        return distances.toTarget(target);
    }
}
