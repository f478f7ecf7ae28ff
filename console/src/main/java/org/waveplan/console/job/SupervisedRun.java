package org.waveplan.console.job;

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
import org.waveplan.model.NoDesignException;
import org.waveplan.model.Problem;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;

/** The {@link Run} that plug-ins see. Everything that comes in through it is checked, and every call out is guarded. */
final class SupervisedRun<D> implements Run<D> {
    /** What the run is for. */
    enum Purpose {
        SEARCH,
        FINISH,
        LIGHT
    }

    /** What all attempts of one search share. */
    record State<D>(Problem<D> problem, Rules<D> rules, Request request, Incumbent<D> incumbent, Journal journal) {}

    private final State<D> state;
    private final Attempt attempt;
    private final Cast cast;
    private final Purpose purpose;
    private final Optional<Member> solver;
    private final Optional<D> start;
    private final boolean standard;

    SupervisedRun(State<D> state, Attempt attempt, Cast cast, Purpose purpose, Optional<D> start) {
        this.state = state;
        this.attempt = attempt;
        this.cast = cast;
        this.purpose = purpose;
        this.start = start;
        this.solver = cast.member(purpose == Purpose.LIGHT ? Role.RWA : Role.SOLVER);
        this.standard = purpose == Purpose.LIGHT
                || (cast.standardEvaluator() && !state.rules().constrained());
    }

    /** Returns who answers for what comes in through this run. */
    Object owner() {
        return purpose == Purpose.FINISH
                ? "finishing the best design"
                : solver.orElseThrow().service();
    }

    @SuppressWarnings("unchecked") // The service was chosen by its kind of problem; if it lied, it fails as itself.
    void solve() {
        ((Solver<Problem<D>, D>) attempt.instance(solver.orElseThrow().service())).solve(state.problem(), this);
    }

    /** Returns a design's score by the measure in force. */
    double measure(D design) {
        return standard && state.problem().isComplete(design) ? state.problem().rank(design) : scorer().score(design);
    }

    /** Returns a scorer of the chosen evaluator alone, without the task's steering. */
    Scorer<D> evaluatorScorer() {
        return cast.member(Role.EVALUATOR)
                .filter(evaluator -> purpose != Purpose.LIGHT)
                .map(this::bind)
                .orElseGet(() -> (design, cutoff) -> state.problem().rank(design));
    }

    @Override
    public Parameters parameters() {
        return Parameters.of(solver.map(Member::parameters).orElse(Map.of()));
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
        state.journal().note(message);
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
        Optional<Member> member = purpose == Purpose.LIGHT ? Optional.empty() : cast.support(evaluator);
        member.ifPresent(state.journal()::support);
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
        attempt.requireLive();
        if (!Double.isFinite(lowerBound)) {
            throw attempt.fail(new PluginFailure(owner(), "reported the lower bound " + lowerBound));
        }
        state.incumbent().raiseBound(lowerBound, owner());
    }

    @Override
    public void record(String series, double value) {
        attempt.requireLive();
        if (purpose != Purpose.LIGHT) {
            state.journal().record(series, value);
        }
    }

    @Override
    public String rwaStrategy() {
        return cast.member(Role.RWA).map(member -> member.service().name()).orElse("auto");
    }

    @Override
    public Optional<Lighting> light(RwaProblem problem, long steps, long seed) {
        Member strategy =
                cast.member(Role.RWA).orElseThrow(() -> new IllegalStateException("this run has no RWA strategy"));
        Request request = new Request(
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
                new State<>(problem, new Rules<>() {}, request, lit, state.journal()),
                attempt,
                cast,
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
    private Scorer<D> bind(Member evaluator) {
        Guard guard = attempt.guard(evaluator);
        ServiceContext context = new ServiceContext(this, Parameters.of(evaluator.parameters()));
        return guard.call(() -> guard.around(
                ((Evaluator<Problem<D>, D>) attempt.instance(evaluator.service())).bind(state.problem(), context)));
    }
}
