package org.waveplan.engine.job;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.waveplan.api.Evaluator;
import org.waveplan.api.Parameters;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.api.Solver;
import org.waveplan.api.problem.Rules;
import org.waveplan.api.problem.TaskRun;
import org.waveplan.engine.plugin.Kind;
import org.waveplan.engine.plugin.PluginFailure;
import org.waveplan.model.Certificate;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.Problem;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;

/** The {@link Run} that plug-ins see. Everything that comes in through it is checked, and every call out is guarded. */
final class SupervisedRun<D> implements TaskRun<D> {
    /** What the run is for. */
    enum Purpose {
        SEARCH,
        FINISH,
        LIGHT
    }

    /** What all attempts of one search share. */
    record State<D>(
            Problem<D> problem,
            Object problemOwner,
            Rules<D> rules,
            JobRequest request,
            Incumbent<D> incumbent,
            RunLog log) {}

    private final State<D> state;
    private final Attempt attempt;
    private final Selection selection;
    private final Purpose purpose;
    private final Optional<Selected> solver;
    private final Optional<D> start;
    private final boolean standard;

    SupervisedRun(State<D> state, Attempt attempt, Selection selection, Purpose purpose, Optional<D> start) {
        this.state = state;
        this.attempt = attempt;
        this.selection = selection;
        this.purpose = purpose;
        this.start = start;
        this.solver = selection.member(purpose == Purpose.LIGHT ? ServiceRole.STRATEGY : ServiceRole.SOLVER);
        this.standard = purpose == Purpose.LIGHT
                || (selection.standardEvaluator() && !state.rules().constrained());
    }

    /** Returns who answers for what comes in through this run. */
    Object owner() {
        return purpose == Purpose.FINISH || solver.isEmpty()
                ? state.problemOwner()
                : solver.get().service();
    }

    @Override
    @SuppressWarnings("unchecked") // The service was chosen by its kind of problem; if it lied, it fails as itself.
    public void solve() {
        solver.ifPresent(
                chosen -> ((Solver<Problem<D>, D>) attempt.instance(chosen.service())).solve(state.problem(), this));
    }

    @Override
    public <S> Service<S> service(Class<S> type) {
        Selected chosen = selection
                .member(Kind.of(type).word())
                .orElseThrow(() -> new IllegalArgumentException("the task has no role for " + type.getName()));
        Guard guard = attempt.guard(chosen);
        return new GuardedService<>(
                guard,
                guard.call(() -> type.cast(attempt.instance(chosen.service()))),
                new ServiceContext(this, Parameters.of(chosen.parameters())));
    }

    @Override
    public double certifiedBound() {
        return state.incumbent().certifiedBound().map(Incumbent.Claim::value).orElse(0.0);
    }

    @Override
    public void replace(D design) {
        attempt.requireLive();
        state.incumbent().replace(design);
    }

    /** Returns a design's score by the measure in force. */
    double measure(D design) {
        return standard && state.problem().isComplete(design) ? state.problem().rank(design) : scorer().score(design);
    }

    /** Returns a scorer of the chosen evaluator alone, without the task's steering. */
    Scorer<D> evaluatorScorer() {
        return selection
                .member(ServiceRole.EVALUATOR)
                .filter(evaluator -> purpose != Purpose.LIGHT)
                .map(this::bind)
                .orElseGet(() -> (design, cutoff) -> state.problem().rank(design));
    }

    @Override
    public Parameters parameters() {
        return Parameters.of(solver.map(Selected::parameters).orElse(Map.of()));
    }

    @Override
    public long seed() {
        return state.request().seed();
    }

    @Override
    public boolean stopped() {
        return attempt.stopped()
                || (purpose != Purpose.FINISH && standard && state.incumbent().meetsBound());
    }

    @Override
    public double secondsLeft() {
        return attempt.secondsLeft();
    }

    @Override
    public void note(String message) {
        state.log().note(message);
    }

    @Override
    public OptionalLong steps() {
        return state.request().steps();
    }

    @Override
    public int threads() {
        return state.request().threads();
    }

    @Override
    public Optional<D> start() {
        return start;
    }

    @Override
    public Scorer<D> scorer() {
        return state.rules().steer(evaluatorScorer(), this);
    }

    @Override
    public Optional<Scorer<D>> scorer(String evaluator) {
        Optional<Selected> member = purpose == Purpose.LIGHT ? Optional.empty() : selection.support(evaluator);
        member.ifPresent(state.log()::support);
        return member.map(this::bind);
    }

    @Override
    public boolean standardMeasure() {
        return standard;
    }

    @Override
    public boolean offer(D design, double score) {
        attempt.requireLive();
        if (Double.isNaN(score) || score == Double.NEGATIVE_INFINITY) {
            throw attempt.fail(new PluginFailure(owner(), "offered a design with the score " + score));
        }
        return attempt.check(
                owner(),
                () -> state.incumbent()
                        .offer(design, score, standard, valid -> state.rules().admits(valid, this)));
    }

    @Override
    public double bestScore() {
        return state.incumbent().score();
    }

    @Override
    public void bound(double lowerBound) {
        claim(lowerBound, Optional.empty());
    }

    @Override
    public void bound(double lowerBound, Certificate certificate) {
        claim(lowerBound, Optional.of(certificate));
    }

    private void claim(double lowerBound, Optional<Certificate> certificate) {
        attempt.requireLive();
        if (!Double.isFinite(lowerBound)) {
            throw attempt.fail(new PluginFailure(owner(), "reported the lower bound " + lowerBound));
        }
        state.incumbent().raiseBound(new Incumbent.Claim(lowerBound, certificate, owner()));
    }

    @Override
    public void record(String series, double value) {
        attempt.requireLive();
        if (purpose != Purpose.LIGHT) {
            state.log().record(series, value);
        }
    }

    @Override
    public String rwaStrategy() {
        return selection
                .member(ServiceRole.STRATEGY)
                .map(member -> member.service().name())
                .orElse("auto");
    }

    @Override
    public Optional<Lighting> light(RwaProblem problem, long steps, long seed) {
        Selected strategy = selection
                .member(ServiceRole.STRATEGY)
                .orElseThrow(() -> new IllegalStateException("this run has no RWA strategy"));
        JobRequest request = new JobRequest(
                List.of(),
                Map.of(),
                Map.of(),
                OptionalDouble.empty(),
                OptionalLong.of(steps),
                seed,
                1,
                Optional.empty());
        Incumbent<Lighting> lit = new Incumbent<>(problem, Deadline.in(0));
        SupervisedRun<Lighting> inner = new SupervisedRun<>(
                new State<>(problem, state.problemOwner(), new Rules<>() {}, request, lit, state.log()),
                attempt,
                selection,
                Purpose.LIGHT,
                Optional.empty());
        return attempt.guard(strategy).call(() -> {
            try {
                inner.solve();
            } catch (NoDesignException none) {
                // That one candidate cannot be lit is an answer to the caller, not the end of its search.
                return lit.design();
            }
            return lit.design();
        });
    }

    @Override
    public boolean nested() {
        return purpose == Purpose.LIGHT;
    }

    @SuppressWarnings("unchecked") // As in solve.
    private Scorer<D> bind(Selected evaluator) {
        Guard guard = attempt.guard(evaluator);
        ServiceContext context = new ServiceContext(this, Parameters.of(evaluator.parameters()));
        return guard.call(() -> guard.around(
                ((Evaluator<Problem<D>, D>) attempt.instance(evaluator.service())).bind(state.problem(), context)));
    }
}
