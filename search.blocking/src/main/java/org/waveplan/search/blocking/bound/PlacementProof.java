package org.waveplan.search.blocking.bound;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.waveplan.model.Certificate;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.Workers;
import org.waveplan.search.blocking.BlockingModel;
import org.waveplan.search.blocking.IncrementalBlocking;

/**
 * Proves a bound on the blocking from a certificate, without a search.
 *
 * <p>The certificate has a {@code cutoff} and rounds of {@code prices}, each with one price for every target and node.
 * A round gives the {@link LagrangianBound} at its prices, and settles the sites whose other decision would lift that
 * bound to the cutoff. Once few placements are left, they are scored. Every placement then blocks at least the cutoff or
 * the highest bound found, whatever the numbers are. For one thread.
 */
public final class PlacementProof {
    /** Up to this many placements are scored one by one. */
    public static final int FEW_PLACEMENTS = 200;

    private static final String CUTOFF = "cutoff";
    private static final String PRICES = "prices";

    /** Settled sites tighten the bound, so the same prices can settle more in another pass. */
    private static final int PASSES_PER_ROUND = 4;

    private final ConverterProblem problem;
    private final BlockingModel model;
    private final LagrangianBound relaxation;

    /** Prepares proofs, which use the relaxation and leave it with other prices. */
    public PlacementProof(ConverterProblem problem, BlockingModel model, LagrangianBound relaxation) {
        this.problem = problem;
        this.model = model;
        this.relaxation = relaxation;
    }

    /** A converter never raises the blocking, so no placement beats one on every allowed site. */
    public static double everySiteEquipped(ConverterProblem problem) {
        List<Integer> added = problem.count() == problem.fixed().size() ? List.of() : problem.candidates();
        return problem.objective(Placement.of(Stream.concat(problem.fixed().stream(), added.stream())
                .distinct()
                .mapToInt(Integer::intValue)
                .toArray()));
    }

    /** Returns the certificate of these rounds of {@link LagrangianBound#prices}. */
    public static Certificate certificate(double cutoff, List<double[]> rounds) {
        return Certificate.of(CUTOFF, cutoff)
                .with(PRICES, rounds.stream().flatMapToDouble(Arrays::stream).toArray());
    }

    /**
     * Returns the bound that a certificate proves.
     *
     * @throws InvalidDesignException if its lists do not fit the problem
     */
    public static double provenBy(ConverterProblem problem, Certificate certificate) {
        double plain = everySiteEquipped(problem);
        if (!certificate.has(CUTOFF) && !certificate.has(PRICES)) {
            return plain;
        }
        BlockingModel model = new BlockingModel(problem);
        try (Workers workers = new Workers(1)) {
            return Math.max(
                    plain,
                    new PlacementProof(problem, model, new LagrangianBound(model, workers, () -> false))
                            .check(certificate));
        }
    }

    /** Returns the bound that a certificate with a cutoff proves. */
    public double check(Certificate certificate) {
        int round = model.size() * model.size();
        double cutoff = certificate.prices(CUTOFF, 1)[0];
        double[] prices = certificate.prices(PRICES, certificate.numbers(PRICES).length / round * round);
        Decision[] decisions = relaxation.rootDecisions(problem);
        double bound = 0;
        for (int first = 0; first < prices.length; first += round) {
            relaxation.setPrices(prices, first);
            boolean settling = true;
            for (int pass = 0; pass < PASSES_PER_ROUND && settling && bound < cutoff && !leavesFew(decisions); pass++) {
                Decision[] before = decisions.clone();
                double found = relaxation.evaluate(decisions, problem.count(), cutoff);
                // Unlike Math.max, this ignores the NaN of prices that overflow.
                bound = found > bound ? found : bound;
                settling = !Arrays.equals(before, decisions);
            }
        }
        return Math.min(cutoff, bound < cutoff && leavesFew(decisions) ? leastBlocking(decisions) : bound);
    }

    private boolean leavesFew(Decision[] decisions) {
        return Sites.of(decisions, problem.count()).choices().atMost(FEW_PLACEMENTS);
    }

    private double leastBlocking(Decision[] decisions) {
        Sites sites = Sites.of(decisions, problem.count());
        IncrementalBlocking scorer = new IncrementalBlocking(model);
        int[] choice = sites.choices().at(BigInteger.ZERO);
        double least = 1;
        do {
            least = Math.min(least, scorer.score(sites.placement(choice)));
        } while (sites.choices().advance(choice));
        return least;
    }
}
