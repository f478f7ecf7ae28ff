package org.waveplan.solver.ga.converter.analytic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.model.Certificate;
import org.waveplan.search.blocking.bound.LagrangianBound;
import org.waveplan.search.blocking.bound.PlacementProof;

/** Keeps the prices of those passes before the first branching that a {@link PlacementProof} may need. */
final class RootPasses {
    /** A bound and what proves it. */
    record Certified(double bound, Certificate certificate) {}

    private static final long MOST_PRICES_KEPT = 8_000_000;
    private static final long MOST_PRICES_WRITTEN = 1_000_000;

    /** A shorter certificate that proves all but this share of the bound is as good. */
    private static final double ROUNDING = 1e-12;

    private final LagrangianBound relaxation;
    private final PlacementProof proof;
    private final List<double[]> settling = new ArrayList<>();
    private double[] highestPrices = {};
    private double highest;

    /** The highest pass before any site was settled, which needs no other. */
    private double[] firstPrices = {};

    private double firstBound;

    RootPasses(LagrangianBound relaxation, PlacementProof proof) {
        this.relaxation = relaxation;
        this.proof = proof;
    }

    /** Takes note of the pass that the relaxation has just made. */
    void add(double bound, boolean settledSites) {
        if (bound > highest) {
            highest = bound;
            highestPrices = relaxation.prices();
            if (settling.isEmpty()) {
                firstBound = bound;
                firstPrices = highestPrices;
            }
        }
        if (settledSites) {
            double[] prices = relaxation.prices();
            if (!settling.isEmpty() && (settling.size() + 1L) * prices.length > MOST_PRICES_KEPT) {
                settling.remove(settling.size() / 2);
            }
            settling.add(prices);
        }
    }

    /**
     * Returns the certificate of the fewest rounds that proves the wanted bound, or else the best of those tried. It
     * changes the relaxation's prices.
     */
    Certified certify(double wanted, double cutoff, BooleanSupplier stopped) {
        Certified best =
                new Certified(Math.min(cutoff, firstBound), PlacementProof.certificate(cutoff, List.of(firstPrices)));
        for (int rounds = 0;
                best.bound() < wanted * (1 - ROUNDING) && !stopped.getAsBoolean();
                rounds = Math.min(settling.size(), 2 * rounds + 1)) {
            Certificate certificate = PlacementProof.certificate(cutoff, spreadOver(rounds));
            double bound = proof.check(certificate);
            best = bound > best.bound() ? new Certified(bound, certificate) : best;
            if (rounds == settling.size() || 2 * (rounds + 1L) * highestPrices.length > MOST_PRICES_WRITTEN) {
                break;
            }
        }
        return best;
    }

    /** Returns so many of the passes that settled sites, evenly up to the last, and then the highest pass. */
    private List<double[]> spreadOver(int rounds) {
        return Stream.concat(
                        IntStream.rangeClosed(1, rounds)
                                .mapToObj(round -> settling.get(round * settling.size() / rounds - 1)),
                        Stream.of(highestPrices))
                .toList();
    }
}
