package org.waveplan.api.problem;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.waveplan.model.Problem;

/**
 * A valid, complete design with its problem and all else that a result file holds. Immutable.
 *
 * @param <P> the problem
 * @param <D> its kind of design
 */
public final class Result<P extends Problem<D>, D> {
    /** The relative gap within which a bound meets an objective. */
    public static final double OPTIMAL_GAP = 1e-6;

    private final P problem;
    private final D design;
    private final double objective;
    private final Bound bound;
    private final RunRecord run;
    private final List<Object> details;

    private Result(P problem, D design, double objective, Bound bound, RunRecord run, List<Object> details) {
        this.problem = problem;
        this.design = design;
        this.objective = objective;
        this.bound = bound;
        this.run = run;
        this.details = details;
    }

    /**
     * Checks and measures a design, and returns it without a bound or a run.
     *
     * @throws org.waveplan.model.InvalidDesignException if the design breaks a rule
     */
    public static <P extends Problem<D>, D> Result<P, D> of(P problem, D design) {
        problem.validate(design);
        return new Result<>(problem, design, problem.objective(design), Bound.stated(0), RunRecord.NONE, List.of());
    }

    public Result<P, D> withBound(Bound other) {
        return new Result<>(problem, design, objective, other, run, details);
    }

    public Result<P, D> withRun(RunRecord other) {
        return new Result<>(problem, design, objective, bound, other, details);
    }

    /** Attaches something that belongs to neither problem nor design, for the {@link Layout} to store. */
    public Result<P, D> withDetail(Object detail) {
        return new Result<>(
                problem,
                design,
                objective,
                bound,
                run,
                Stream.concat(Stream.of(detail), details.stream()).toList());
    }

    /** Returns the detail of this type that was attached last. */
    public <T> Optional<T> detail(Class<T> type) {
        return details.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** Returns this result with its types, if its problem is of that class. */
    @SuppressWarnings("unchecked") // The problem's class settles that of the design.
    public <Q extends Problem<E>, E> Optional<Result<Q, E>> as(Class<Q> type) {
        return type.isInstance(problem) ? Optional.of((Result<Q, E>) this) : Optional.empty();
    }

    public P problem() {
        return problem;
    }

    public D design() {
        return design;
    }

    /** Returns the problem's standard measure of the design. */
    public double objective() {
        return objective;
    }

    public Bound bound() {
        return bound;
    }

    public double lowerBound() {
        return bound.value();
    }

    public RunRecord run() {
        return run;
    }

    /** Returns by what share of the objective the design may miss the optimum. */
    public double gap() {
        return objective > 0 ? Math.max(0, (objective - lowerBound()) / objective) : 0;
    }

    public boolean optimal() {
        return gap() <= OPTIMAL_GAP;
    }

    /** Returns {@code optimal} or {@code feasible}. */
    public String status() {
        return optimal() ? "optimal" : "feasible";
    }

    /** Shows the gap as a summary does: {@code 3.20%}, or {@code 0% (proven optimal)}. */
    public String describeGap() {
        return optimal()
                ? "0% (proven optimal)"
                : String.format(Locale.ROOT, gap() < 1e-4 ? "%.4f%%" : "%.2f%%", 100 * gap());
    }
}
