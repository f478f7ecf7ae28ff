package org.waveplan.engine.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.RunRecord.Progress;
import org.waveplan.model.Certificate;
import org.waveplan.model.Problem;

/** The best valid design so far and the best bound, with their history. It outlives every plug-in. Thread-safe. */
final class Incumbent<D> {
    /** A lower bound, and who answers for it. */
    record Claim(double value, Optional<Certificate> certificate, Object source) {}

    /** A finished form of the best design takes its place although rounding makes it this much worse. */
    static final double ROUNDING = 1e-9;

    /** Improvements closer together than this share of the elapsed time make one point of the history. */
    private static final double HISTORY_RESOLUTION = 0.01;

    private final Problem<D> problem;
    private final Deadline clock;
    private final List<Progress> history = new ArrayList<>();
    private @Nullable D best;
    private @Nullable D bestComplete;
    private volatile double score = Double.POSITIVE_INFINITY;
    private volatile double bound;
    private volatile double objective = Double.POSITIVE_INFINITY;
    private Claim stated = new Claim(0, Optional.empty(), "");
    private Optional<Claim> certified = Optional.empty();

    Incumbent(Problem<D> problem, Deadline clock) {
        this.problem = problem;
        this.clock = clock;
    }

    /**
     * Keeps a design if it is valid, admitted and better.
     *
     * @param standard whether scores are the problem's own measure, which is then recomputed and not believed
     */
    boolean offer(D design, double claimed, boolean standard, Predicate<D> admitted) {
        boolean measurable = standard && problem.isComplete(design);
        // The claim may be the objective where the rank breaks ties, so a tie must be looked at.
        if (claimed == Double.POSITIVE_INFINITY || (measurable ? claimed > score * (1 + ROUNDING) : claimed >= score)) {
            return false;
        }
        problem.validate(design);
        double measured = measurable ? problem.rank(design) : claimed;
        return admitted.test(design) && keep(design, measured, measurable);
    }

    private synchronized boolean keep(D design, double measured, boolean complete) {
        boolean completesBest = complete && best != null && !problem.isComplete(best);
        if (completesBest ? measured > score * (1 + ROUNDING) : measured >= score) {
            return false;
        }
        best = design;
        if (complete) {
            bestComplete = design;
        }
        rescore(measured);
        if (complete && !problem.searchesPastOptimum()) {
            objective = problem.objective(design);
        }
        return true;
    }

    /** Keeps a valid, complete design, however it compares. It never meets the bound, which would end the search. */
    synchronized void replace(D design) {
        problem.validate(design);
        best = design;
        bestComplete = design;
        rescore(problem.rank(design));
        objective = Double.POSITIVE_INFINITY;
    }

    synchronized void rescore(double newScore) {
        score = newScore;
        objective = newScore;
        mark(newScore);
    }

    synchronized void raiseBound(Claim claim) {
        if (claim.certificate().isEmpty()) {
            stated = claim.value() > stated.value() ? claim : stated;
        } else if (certified.isEmpty() || claim.value() > certified.get().value()) {
            certified = Optional.of(claim);
        }
        if (claim.value() > bound) {
            bound = claim.value();
            mark(score);
        }
    }

    synchronized Optional<D> design() {
        return Optional.ofNullable(best);
    }

    /** Returns the last best design whose objective the platform measured itself. */
    synchronized Optional<D> measuredDesign() {
        return Optional.ofNullable(bestComplete);
    }

    double score() {
        return score;
    }

    double bound() {
        return bound;
    }

    /** Returns the highest bound that came without a certificate. */
    synchronized Claim statedBound() {
        return stated;
    }

    synchronized Optional<Claim> certifiedBound() {
        return certified;
    }

    boolean meetsBound() {
        return objective <= bound * (1 + Result.OPTIMAL_GAP);
    }

    synchronized List<Progress> history() {
        return List.copyOf(history);
    }

    /** Adds a point to the history. */
    synchronized void mark(double value) {
        if (!Double.isFinite(value)) {
            return;
        }
        double now = clock.elapsed();
        int size = history.size();
        if (size >= 2 && now - history.get(size - 2).seconds() < HISTORY_RESOLUTION * now) {
            history.remove(size - 1);
        }
        history.add(new Progress(now, value, bound));
    }
}
