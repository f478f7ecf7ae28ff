package org.waveplan.engine.job;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Rules;
import org.waveplan.api.problem.RunRecord;
import org.waveplan.api.problem.Task;
import org.waveplan.engine.job.SupervisedRun.Purpose;
import org.waveplan.engine.plugin.Installed;
import org.waveplan.engine.plugin.PluginFailure;
import org.waveplan.engine.plugin.Services;
import org.waveplan.model.BadInputException;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.Problem;

/**
 * One task from its start to its result. Because the best design is held here and every solver accepts a start,
 * Ctrl-C, a failure and a swap of services all come down to ending one attempt and perhaps beginning another.
 */
final class Search<P extends Problem<D>, D> {
    /** An update unregisters a service shortly before its successor comes. */
    private static final double SECONDS_FOR_SUCCESSOR = 3;

    private static final long SUCCESSOR_POLL_NANOS = 10_000_000;

    /** How long a cancelled search may take to get its first design, and then to finish it. */
    private static final double SECONDS_AFTER_CANCEL = 2;

    private final Plan<P, D> plan;
    private final Task<P, D> task;
    private final P problem;
    private final Services services;
    private final Deadline budget;
    private final Incumbent<D> incumbent;
    private final RunLog log;
    private volatile Selection selection;
    private volatile @Nullable Deadline cancellation;
    private @Nullable RuntimeException trouble;
    private volatile boolean problemRemoved;
    private volatile boolean scoredByOldEvaluator;
    private volatile OptionalDouble foreignScore = OptionalDouble.empty();

    Search(Plan<P, D> plan, Services services, Consumer<String> notes) {
        this.plan = plan;
        this.task = plan.task();
        this.problem = task.problem();
        this.services = services;
        this.selection = plan.selection();
        this.budget = Deadline.in(plan.seconds());
        this.incumbent = new Incumbent<>(problem, budget);
        this.log = new RunLog(notes);
    }

    /** Returns the outcome if there is a design. There may be {@link #trouble} either way. */
    Optional<Outcome<P, D>> run() {
        Incumbent.Claim ownBound = new Incumbent.Claim(task.bound(), task.certificate(), plan.owner());
        incumbent.raiseBound(ownBound);
        Ending ending = search();
        Optional<D> best = incumbent.design().or(() -> plan.start().filter(start -> !task.constrained()));
        // A solver that refuses the request has found nothing, and the start alone is no result.
        boolean refused = trouble instanceof BadInputException && best.equals(plan.start());
        if (best.isEmpty() || refused) {
            if (trouble == null && (cancellation == null || problemRemoved)) {
                trouble = ending == Ending.REMOVED || problemRemoved
                        ? new PluginFailure("a service", "was removed before there was a design")
                        : noDesign(ending);
            }
            return Optional.empty();
        }
        return Optional.of(new Outcome<>(
                task, plan.kind(), task.conclude(result(finish(best.get(), ending), ending, ownBound))));
    }

    private RuntimeException noDesign(Ending ending) {
        NoDesignException none = task.noDesign(incumbent.bound());
        Optional<Selected> solver = selection.member(ServiceRole.SOLVER);
        // Without further rules to meet, a solver has a design after its first step.
        boolean outOfSteps = plan.request().steps().isPresent() && task.constrained();
        if (ending != Ending.FINISHED || none.proven() || outOfSteps || solver.isEmpty()) {
            return none;
        }
        return new SolverGaveUp(solver.get().service() + " ended without a design"
                + (task.constrained() ? ": " + none.getMessage() : "; try another solver"));
    }

    Optional<RuntimeException> trouble() {
        return Optional.ofNullable(trouble);
    }

    synchronized void cancel() {
        if (cancellation == null) {
            cancellation = Deadline.in(SECONDS_AFTER_CANCEL);
        }
    }

    /** Ends the search because the bundle of its problem is going. */
    void loseProblem() {
        problemRemoved = true;
        log.note(plan.owner() + " was removed, so the run ends with its best design");
        cancel();
    }

    Job.Progress progress() {
        String names = selection.members().stream()
                .map(member -> member.service().name() + "@" + member.service().version())
                .collect(Collectors.joining(", "));
        return new Job.Progress(
                task.label(), budget.elapsed(), budget.secondsLeft(), incumbent.score(), incumbent.bound(), names);
    }

    private Ending search() {
        Deadline deadline =
                budget.earlierBy(Double.isFinite(budget.seconds()) ? task.finishingSeconds(budget.seconds()) : 0);
        LazyRules<D> lazyRules = new LazyRules<>(task);
        while (true) {
            boolean free = !lazyRules.spent();
            BooleanSupplier reinedIn = () -> free && lazyRules.spent();
            Attempt attempt = new Attempt(services, deadline);
            SupervisedRun<D> run = new SupervisedRun<>(
                    state(free ? lazyRules : task),
                    attempt,
                    selection,
                    Purpose.SEARCH,
                    incumbent.design().or(plan::start));
            attempt.supervise(
                    run.owner(), () -> solve(run), () -> mustYield() || outdated(attempt) || reinedIn.getAsBoolean());
            // What a service throws while its bundle is taken away is no fault of the job.
            boolean swapping = attempt.halted() && outdated(attempt);
            if (!swapping && attempt.failure().isPresent()) {
                trouble = PluginFailure.detached(attempt.failure().get());
                return Ending.FAILED;
            }
            if (swapping && !renewSelection(attempt)) {
                return trouble == null ? Ending.REMOVED : Ending.FAILED;
            }
            if (cancellation != null) {
                return Ending.INTERRUPTED;
            }
            if (deadline.passed()) {
                return Ending.TIME;
            }
            if (!attempt.halted() && !reinedIn.getAsBoolean()) {
                return Ending.FINISHED;
            }
        }
    }

    private SupervisedRun.State<D> state(Rules<D> rules) {
        return new SupervisedRun.State<>(problem, plan.owner(), rules, plan.request(), incumbent, log);
    }

    private void solve(SupervisedRun<D> run) {
        if (incumbent.design().isEmpty()) {
            run.start().filter(start -> task.usesSolver()).ifPresent(start -> run.offer(start, run.measure(start)));
        } else if (scoredByOldEvaluator) {
            double score = run.measure(incumbent.design().get());
            // An evaluator that was stopped half way may have answered with less than its best.
            if (!run.stopped()) {
                incumbent.rescore(score);
            }
        }
        scoredByOldEvaluator &= run.stopped();
        task.search(run);
    }

    private boolean mustYield() {
        Deadline cancelled = cancellation;
        return cancelled != null && (incumbent.design().isPresent() || cancelled.passed());
    }

    private boolean outdated(Attempt attempt) {
        return attempt.lostService() || selection.outdated();
    }

    /** Waits for the successors of the services that went, and says whether the search can go on. */
    private boolean renewSelection(Attempt last) {
        for (Deadline patience = Deadline.in(SECONDS_FOR_SUCCESSOR); ; LockSupport.parkNanos(SUCCESSOR_POLL_NANOS)) {
            List<Installed> missing = selection.missing();
            if (!missing.isEmpty() && (patience.passed() || cancellation != null)) {
                missing.forEach(gone -> log.note(gone + " was removed, so the run ends with its best design"));
                return false;
            }
            try {
                if (missing.isEmpty()) {
                    replaceSelection(selection.renewed(), last);
                    return true;
                }
            } catch (BadInputException | IllegalStateException | IllegalArgumentException unusable) {
                // A successor that is itself being updated fails for a moment; one that refuses a setting, for good.
                if (patience.passed()) {
                    trouble = new PluginFailure("the new service", "cannot take over: " + unusable.getMessage());
                    return false;
                }
            }
        }
    }

    private void replaceSelection(Selection next, Attempt last) {
        for (Selected old : selection.members()) {
            if (noteSwap(old, next.member(old.role()))) {
                scoredByOldEvaluator |= old.role().equals(ServiceRole.EVALUATOR);
            }
        }
        last.used().stream()
                .filter(member -> !selection.members().contains(member))
                .forEach(
                        member -> noteSwap(member, next.support(member.service().name())));
        selection = next;
    }

    private boolean noteSwap(Selected old, Optional<Selected> now) {
        Optional<Selected> successor = now.filter(member -> !member.service().equals(old.service()));
        successor.ifPresent(member -> log.swap(budget.elapsed(), old, member, incumbent.score()));
        return successor.isPresent();
    }

    /** Returns the best design in complete form, whatever the services do. */
    private D finish(D best, Ending ending) {
        boolean cancelledBefore = cancellation != null;
        Deadline deadline =
                cancelledBefore ? Deadline.in(Math.min(SECONDS_AFTER_CANCEL, budget.secondsLeft())) : budget;
        Attempt attempt = new Attempt(services, deadline);
        SupervisedRun<D> run = new SupervisedRun<>(state(task), attempt, selection, Purpose.FINISH, Optional.of(best));
        AtomicReference<@Nullable D> finished = new AtomicReference<>();
        if (!selection.standardEvaluator() && Double.isFinite(incumbent.score())) {
            foreignScore = OptionalDouble.of(incumbent.score());
        }
        attempt.supervise(
                run.owner(),
                () -> {
                    D design = task.finish(best, run);
                    problem.validate(design);
                    finished.set(design);
                    if (!selection.standardEvaluator() && ending == Ending.FINISHED && !run.stopped()) {
                        confirmForeignScore(best, run);
                    }
                },
                () -> (cancellation != null && !cancelledBefore) || attempt.lostService());
        if (trouble == null && ending != Ending.REMOVED && !outdated(attempt)) {
            trouble = attempt.failure().map(PluginFailure::detached).orElse(null);
        }
        D design = Optional.ofNullable(finished.get()).orElseGet(() -> task.complete(best));
        // Finishing may trade a rounding error for a tidier design, but never makes a result worse than its start.
        double allowance = plan.start().isPresent() ? 1 : 1 + Incumbent.ROUNDING;
        return incumbent
                .measuredDesign()
                .filter(measured -> run.standardMeasure() && problem.rank(measured) * allowance < problem.rank(design))
                .orElse(design);
    }

    /** Takes the score from the evaluator itself and not from the solver's word. */
    private void confirmForeignScore(D best, SupervisedRun<D> run) {
        double score = run.evaluatorScorer().score(best);
        if (Double.isFinite(score) && !run.stopped()) {
            foreignScore = OptionalDouble.of(score);
        }
    }

    private Result<P, D> result(D design, Ending searchEnding, Incumbent.Claim ownBound) {
        Result<P, D> result = Result.of(problem, design);
        BoundAudit audit =
                new BoundAudit(result.objective(), certificate -> plan.kind().provenBy(problem, certificate));
        audit.consider(incumbent.statedBound());
        incumbent.certifiedBound().ifPresent(audit::consider);
        if (audit.failure().isPresent()) {
            trouble = audit.failure().get();
            audit.consider(ownBound);
        }
        result = result.withBound(audit.bound());
        Ending ending = searchEnding;
        if (trouble != null) {
            ending = Ending.FAILED;
        } else if (cancellation != null) {
            ending = problemRemoved ? Ending.REMOVED : Ending.INTERRUPTED;
        } else if (ending == Ending.FINISHED
                && selection.standardEvaluator()
                && result.optimal()
                && plan.kind().view(result).bounded()) {
            ending = Ending.OPTIMAL;
        }
        incumbent.mark(foreignScore.orElse(problem.rank(design)));
        RunRecord record = log.close(
                plan.request(), budget, ending.word(), foreignScore, selection.members(), incumbent.history());
        return result.withRun(record);
    }
}
