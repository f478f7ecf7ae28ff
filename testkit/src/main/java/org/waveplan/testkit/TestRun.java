package org.waveplan.testkit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.Evaluator;
import org.waveplan.api.Parameters;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.api.Solver;
import org.waveplan.api.problem.Result;
import org.waveplan.model.Certificate;
import org.waveplan.model.Problem;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;

/** A run with no clock: set it up, {@link #solve}, then look at what the solver left. It validates what it keeps. */
public final class TestRun<P extends Problem<D>, D> implements Run<D> {
    private final P problem;
    private final Map<String, List<Double>> series = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final AtomicLong questionsLeft = new AtomicLong(Long.MAX_VALUE);
    private Supplier<Scorer<D>> scorers;
    private Parameters parameters = Parameters.of(Map.of());
    private OptionalLong steps = OptionalLong.empty();
    private long seed = 1;
    private int threads = 1;
    private boolean standardMeasure = true;
    private boolean nested;
    private String rwaStrategy = "auto";
    private @Nullable Solver<RwaProblem, Lighting> rwa;
    private @Nullable D start;
    private @Nullable D best;
    private volatile double bestScore = Double.POSITIVE_INFINITY;
    private volatile double bestObjective = Double.POSITIVE_INFINITY;
    private volatile double lowerBound;
    private double certifiedBound;
    private @Nullable Certificate certificate;

    public TestRun(P problem) {
        this.problem = problem;
        this.scorers = () -> (design, cutoff) -> problem.rank(design);
    }

    public TestRun<P, D> withSteps(long count) {
        steps = OptionalLong.of(count);
        return this;
    }

    public TestRun<P, D> withSeed(long value) {
        seed = value;
        return this;
    }

    public TestRun<P, D> withThreads(int count) {
        threads = count;
        return this;
    }

    public TestRun<P, D> withParameters(Map<String, ?> values) {
        parameters = Parameters.of(values);
        return this;
    }

    /** Makes the run count as stopped once it has been asked this often. */
    public TestRun<P, D> stoppingAfter(long questions) {
        questionsLeft.set(questions);
        return this;
    }

    public TestRun<P, D> withStart(D design) {
        start = design;
        return this;
    }

    /** Chooses the evaluator that steers, and says whether it measures the problem's own objective. */
    public TestRun<P, D> withEvaluator(Evaluator<P, D> evaluator, boolean standard) {
        scorers = () -> evaluator.bind(problem, this);
        standardMeasure = standard;
        return this;
    }

    public TestRun<P, D> withRwa(String name, Solver<RwaProblem, Lighting> strategy) {
        rwaStrategy = name;
        rwa = strategy;
        return this;
    }

    public TestRun<P, D> solve(Solver<P, D> solver) {
        solver.solve(problem, this);
        return this;
    }

    public synchronized D best() {
        return Objects.requireNonNull(best, "the solver offered no design");
    }

    public double lowerBound() {
        return lowerBound;
    }

    public synchronized List<Double> series(String name) {
        return List.copyOf(series.getOrDefault(name, List.of()));
    }

    public synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public Parameters parameters() {
        return parameters;
    }

    @Override
    public long seed() {
        return seed;
    }

    @Override
    public boolean stopped() {
        return questionsLeft.decrementAndGet() < 0
                || (standardMeasure && bestObjective <= lowerBound * (1 + Result.OPTIMAL_GAP));
    }

    @Override
    public double secondsLeft() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public synchronized void note(String message) {
        notes.add(message);
    }

    @Override
    public OptionalLong steps() {
        return steps;
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public Optional<D> start() {
        return Optional.ofNullable(start);
    }

    @Override
    public Scorer<D> scorer() {
        return scorers.get();
    }

    @Override
    public Optional<Scorer<D>> scorer(String evaluator) {
        return Optional.empty();
    }

    @Override
    public boolean standardMeasure() {
        return standardMeasure;
    }

    @Override
    public synchronized boolean offer(D design, double score) {
        if (Double.isNaN(score)) {
            throw new AssertionError("the solver offered a score of NaN");
        }
        if (score == Double.POSITIVE_INFINITY) {
            return false;
        }
        problem.validate(design);
        boolean measured = standardMeasure && problem.isComplete(design);
        double trueScore = measured ? problem.rank(design) : score;
        boolean completesBest = measured && best != null && !problem.isComplete(best);
        if (completesBest ? trueScore > bestScore * (1 + 1e-9) : trueScore >= bestScore) {
            return false;
        }
        best = design;
        bestScore = trueScore;
        bestObjective = measured && !problem.searchesPastOptimum() ? problem.objective(design) : trueScore;
        return true;
    }

    @Override
    public double bestScore() {
        return bestScore;
    }

    @Override
    public synchronized void bound(double value) {
        lowerBound = Math.max(lowerBound, value);
    }

    @Override
    public synchronized void bound(double value, Certificate proof) {
        bound(value);
        if (certificate == null || value > certifiedBound) {
            certifiedBound = value;
            certificate = proof;
        }
    }

    /** Returns the certificate of the highest bound that came with one. */
    public synchronized Optional<Certificate> certificate() {
        return Optional.ofNullable(certificate);
    }

    @Override
    public synchronized void record(String name, double value) {
        series.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
    }

    @Override
    public String rwaStrategy() {
        return rwaStrategy;
    }

    @Override
    public Optional<Lighting> light(RwaProblem toLight, long stepLimit, long lightSeed) {
        TestRun<RwaProblem, Lighting> inner =
                new TestRun<RwaProblem, Lighting>(toLight).withSteps(stepLimit).withSeed(lightSeed);
        inner.nested = true;
        inner.solve(Objects.requireNonNull(rwa, "the test chose no RWA strategy"));
        return inner.bestScore < Double.POSITIVE_INFINITY ? Optional.of(inner.best()) : Optional.empty();
    }

    @Override
    public boolean nested() {
        return nested;
    }
}
