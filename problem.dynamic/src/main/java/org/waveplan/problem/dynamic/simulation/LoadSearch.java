package org.waveplan.problem.dynamic.simulation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.report.Words;
import org.waveplan.model.NoDesignException;
import org.waveplan.problem.dynamic.model.Blocking;
import org.waveplan.problem.dynamic.model.Blocking.Trial;
import org.waveplan.problem.dynamic.model.Load;

/**
 * Chooses the loads to simulate in search of a blocking target. Short runs bracket it by doubling and bisection. Full
 * runs then follow a line fitted to the logarithms of load and blocking, until one blocks no more than the target and
 * has the target within its interval.
 */
public final class LoadSearch {
    private static final int BLOCKED_CALLS_OF_SHORT_RUN = 30;
    private static final long LEAST_CALLS_OF_SHORT_RUN = 10_000;
    private static final double NARROW_BRACKET = 1.1;
    private static final int MOST_FITTED_RUNS = 6;
    private static final double RETREAT = 0.97;
    private static final double LEAST_SLOPE = 0.5;
    private static final double MOST_SLOPE = 50;
    private static final MathContext LOAD_DIGITS = new MathContext(4);

    private final double target;
    private final long calls;
    private final List<Trial> trials = new ArrayList<>();
    private Optional<Step> next;
    private double below;
    private double above = Double.POSITIVE_INFINITY;
    private final List<Double> fullRuns = new ArrayList<>();
    private @Nullable Blocking best;

    /** A simulation to run. */
    public record Step(double erlangs, long calls, boolean full) {}

    /** Starts a search from a first guess at the load. */
    public LoadSearch(double target, long calls, double guess) {
        this.target = target;
        this.calls = calls;
        next = Optional.of(shortRun(guess));
    }

    /** Returns the simulation that is due, or none if the search is over. */
    public Optional<Step> next() {
        return next;
    }

    /** Returns the full run at the highest load that met the target, or until there is one the given figures. */
    public Blocking answer(Blocking latest) {
        return (best == null ? latest : best).withTrials(trials);
    }

    /**
     * Takes the figures of the simulation that was due.
     *
     * @throws NoDesignException if no load within the limits has the target's blocking
     */
    public void record(Blocking figures) {
        Step step = next.orElseThrow();
        trials.add(new Trial(step.erlangs(), figures.calls()));
        boolean meets = figures.calls().mean() <= target;
        if (!meets && step.erlangs() <= Load.Fixed.LEAST) {
            throw new NoDesignException(
                    "even at " + Words.number(step.erlangs()) + " Erlangs, "
                            + Words.percent(figures.calls().mean())
                            + " of the calls are blocked; raise --target or --slots, or give modes that reach further",
                    false);
        }
        if (meets && step.erlangs() >= Load.Fixed.MOST) {
            throw new NoDesignException("no load that can be simulated blocks so many calls; lower --target", false);
        }
        next = step.full()
                ? afterFullRun(step.erlangs(), figures, meets)
                : Optional.of(afterShortRun(step.erlangs(), meets));
    }

    private Step afterShortRun(double erlangs, boolean meets) {
        if (meets) {
            below = erlangs;
        } else {
            above = erlangs;
        }
        if (below == 0 || Double.isInfinite(above)) {
            return shortRun(meets ? 2 * erlangs : erlangs / 2);
        }
        return above / below > NARROW_BRACKET ? shortRun(Math.sqrt(below * above)) : fullRun(fitted(erlangs));
    }

    private Optional<Step> afterFullRun(double erlangs, Blocking figures, boolean meets) {
        fullRuns.add(erlangs);
        if (meets && (best == null || erlangs > best.erlangs().orElseThrow())) {
            best = figures;
        }
        Step fitted = fullRun(fitted(erlangs));
        boolean exhausted = fullRuns.size() >= MOST_FITTED_RUNS || fullRuns.contains(fitted.erlangs());
        if (best != null && (exhausted || best.calls().high() >= target)) {
            return Optional.empty();
        }
        double lowest = fullRuns.stream().min(Double::compare).orElseThrow();
        return Optional.of(exhausted ? fullRun(lowest * Math.pow(RETREAT, fullRuns.size())) : fitted);
    }

    /** Trials count by their blocked calls and their nearness to the target. The aim is one deviation below it. */
    private double fitted(double last) {
        double weights = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXx = 0;
        double sumXy = 0;
        for (Trial trial : trials) {
            if (trial.calls().blocked() > 0) {
                double x = Math.log(trial.erlangs() / last);
                double y = Math.log(trial.calls().mean() / target);
                double weight = trial.calls().blocked() / Math.pow(1 + y * y, 3);
                weights += weight;
                sumX += weight * x;
                sumY += weight * y;
                sumXx += weight * x * x;
                sumXy += weight * x * y;
            }
        }
        double slope = (weights * sumXy - sumX * sumY) / (weights * sumXx - sumX * sumX);
        slope = Double.isNaN(slope) ? MOST_SLOPE : Math.max(LEAST_SLOPE, Math.min(MOST_SLOPE, slope));
        double move = (sumX + (-weights / Math.sqrt(calls * target) - sumY) / slope) / weights;
        return last * Math.max(1 / NARROW_BRACKET, Math.min(NARROW_BRACKET, Math.exp(move)));
    }

    private Step shortRun(double erlangs) {
        long enough = Math.max(LEAST_CALLS_OF_SHORT_RUN, (long) (BLOCKED_CALLS_OF_SHORT_RUN / target));
        return new Step(rounded(erlangs), Math.min(calls, enough), false);
    }

    private Step fullRun(double erlangs) {
        return new Step(rounded(erlangs), calls, true);
    }

    private static double rounded(double erlangs) {
        return new BigDecimal(Math.max(Load.Fixed.LEAST, Math.min(Load.Fixed.MOST, erlangs)), LOAD_DIGITS)
                .doubleValue();
    }
}
