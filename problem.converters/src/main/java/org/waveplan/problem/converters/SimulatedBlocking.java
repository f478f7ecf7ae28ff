package org.waveplan.problem.converters;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.waveplan.api.Run;
import org.waveplan.api.Sampler;
import org.waveplan.api.problem.Result;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;

/**
 * What a short simulation says of a result's placement. The formula can be out by a large factor either way, so its
 * figure is not shown alone.
 *
 * @param placed the share of calls blocked with the placement
 * @param margin how far the 95% interval reaches above that
 * @param unconverted the share blocked without converters
 */
record SimulatedBlocking(double placed, double margin, double unconverted) {
    private static final MathContext DIGITS = new MathContext(3);
    private static final MathContext MARGIN_DIGITS = new MathContext(2);
    private static final String EVALUATOR = "simulation";
    private static final List<String> SERIES = List.of("simulatedBlocking", "simulatedMargin", "simulatedUnconverted");

    /** The simulation refuses more wavelengths, and with more Erlangs it would be long in warming up. */
    private static final int MOST_WAVELENGTHS = 4096;

    private static final double MOST_ERLANGS = 50_000;

    /** Simulates the placement and keeps the figures with the run, unless the time runs out. */
    static void measure(ConverterProblem problem, Placement placement, Run<Placement> run) {
        if (run.stopped()
                || problem.wavelengths() > MOST_WAVELENGTHS
                || problem.traffic().total() > MOST_ERLANGS
                || !(run.scorer(EVALUATOR).orElse(null) instanceof Sampler<Placement> sampler)) {
            return;
        }
        Sampler.Estimate placed = sampler.estimate(placement);
        Sampler.Estimate unconverted = placement.count() == 0 ? placed : sampler.estimate(Placement.of());
        if (!run.stopped()) {
            run.record(SERIES.get(0), placed.mean());
            run.record(SERIES.get(1), placed.high() - placed.mean());
            run.record(SERIES.get(2), unconverted.mean());
        }
    }

    static Optional<SimulatedBlocking> of(Result<?, ?> result) {
        List<Double> figures = SERIES.stream()
                .flatMap(name -> result.run().series().getOrDefault(name, List.of()).stream()
                        .limit(1))
                .toList();
        return figures.size() == SERIES.size()
                ? Optional.of(new SimulatedBlocking(figures.get(0), figures.get(1), figures.get(2)))
                : Optional.empty();
    }

    /** Shows the blocking with the placement, and its margin. */
    String describe() {
        return placed == 0
                ? "below " + rounded(margin, MARGIN_DIGITS)
                : rounded(placed, DIGITS) + " +/- " + rounded(margin, MARGIN_DIGITS);
    }

    String describeUnconverted() {
        return unconverted == 0 ? "none seen" : rounded(unconverted, DIGITS);
    }

    private static String rounded(double share, MathContext digits) {
        return BigDecimal.valueOf(share).round(digits).toPlainString();
    }
}
