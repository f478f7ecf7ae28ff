package org.waveplan.search.topology.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.waveplan.api.OptimalRouter;
import org.waveplan.api.Run;
import org.waveplan.model.Certificate;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.ParallelSearch;
import org.waveplan.search.parallel.Phase;
import org.waveplan.search.parallel.SearchThread;
import org.waveplan.search.topology.RegularFamily;
import org.waveplan.search.topology.bound.TopologyBounds;
import org.waveplan.search.topology.flow.BalancedRouter;
import org.waveplan.search.topology.lagrange.LagrangianAscent;
import org.waveplan.search.topology.lagrange.LagrangianBound;
import org.waveplan.search.topology.rewire.Completion;
import org.waveplan.search.topology.rewire.OldLinks;

/** The frame of a search that proves what it can: a first design, a router for each thread, and the lower bound. */
public final class CertifiedSearch {
    private static final double EFFORT_PER_SECOND = 1e9;
    private static final int LARGE_NETWORK = 100;

    private final TopologyProblem problem;
    private final Run<Topology> run;
    private final ParallelSearch<Topology> threads;
    private final List<CandidateRouter> routers;

    /** Roughly the effort that each thread has in all. */
    private final double budgetEffort;

    private volatile double lowerBound;
    private volatile Runnable relaxationReport = () -> {};

    /** Reports the first bound. The threads score designs by their congestion under the best routing. */
    public CertifiedSearch(TopologyProblem problem, Run<Topology> run, ParallelSearch<Topology> threads) {
        this.problem = problem;
        this.run = run;
        this.threads = threads;
        this.budgetEffort = run.steps().isPresent()
                ? (double) run.steps().getAsLong() * ParallelSearch.STEP / run.threads()
                : run.secondsLeft() * EFFORT_PER_SECOND;
        this.lowerBound = TopologyBounds.lowerBound(problem);
        this.routers = threads.all().stream()
                .map(thread -> new CandidateRouter(problem, run, thread, router(problem, run), lowerBound))
                .toList();
        run.bound(lowerBound, Certificate.EMPTY);
    }

    /**
     * Offers the run's start, or else any valid design.
     *
     * @throws NoDesignException if none was found within the retuning limit
     */
    public void offerFirstDesign() {
        Optional<Topology> first =
                run.start().or(this::regularIfLarge).or(() -> Completion.of(problem, run.random(-1)));
        if (first.isPresent()) {
            routers.get(0).offerRoughlyRouted(first.get());
            threads.collect();
        } else {
            boolean proven = ruleOutBelow(Double.POSITIVE_INFINITY, 1);
            if (threads.best().isEmpty()) {
                throw Completion.failure(problem, proven);
            }
        }
    }

    /** A large network may have time to route one design only, and a Kautz graph has far fewer hops than a random one. */
    private Optional<Topology> regularIfLarge() {
        return problem.size() >= LARGE_NETWORK && !new OldLinks(problem).limiting()
                ? Optional.of(RegularFamily.KAUTZ.graph(problem.size(), problem.degree()))
                : Optional.empty();
    }

    /** Says whether the chosen evaluator's score is the congestion under the best routing. */
    public static boolean suits(Run<Topology> run) {
        return run.standardMeasure() && run.scorer() instanceof OptimalRouter;
    }

    private static OptimalRouter router(TopologyProblem problem, Run<Topology> run) {
        return run.standardMeasure() && run.scorer() instanceof OptimalRouter chosen
                ? chosen
                : new BalancedRouter(problem, 0, run::stopped);
    }

    public CandidateRouter router(SearchThread<Topology> thread) {
        return routers.get(thread.index());
    }

    /**
     * Raises the bound by a {@link LagrangianAscent} on one thread, unless that share of the budget is too little for it.
     * Call {@link #reportRelaxation} once the threads have ended.
     */
    public void relax(SearchThread<Topology> thread, double share) {
        double affordable = share * budgetEffort;
        if (!thread.goOn()
                || problem.degree() == problem.size() - 1
                || affordable < LagrangianAscent.leastEffort(problem)) {
            return;
        }
        Phase phase = thread.phase(LagrangianAscent.ampleEffort(problem), Math.min(1, thread.progress() + share));
        Certificate found = new LagrangianAscent(problem, thread.effort()).ascend(phase);
        double proven = LagrangianBound.provenBy(problem, found);
        if (proven > lowerBound) {
            relaxationReport = () -> run.bound(proven, found);
            lowerBound = proven;
            // A bound can stop the run, which under a step budget must happen at the same point on every thread.
            if (run.steps().isEmpty()) {
                reportRelaxation();
            }
        }
    }

    /** Reports the bound of {@link #relax}. */
    public void reportRelaxation() {
        relaxationReport.run();
    }

    private Proof proof(SearchThread<Topology> thread) {
        return ShapeProof.suits(problem)
                ? new ShapeProof(problem, thread, router(thread))
                : new LinkProof(problem, thread, router(thread));
    }

    public double lowerBound() {
        return lowerBound;
    }

    /**
     * Runs the {@link Proof} on all threads. If it finishes, the lower bound has passed the target or met the best
     * design.
     *
     * @param untilProgress the share of the run's budget at which to give up
     * @return whether it finished
     */
    public boolean ruleOutBelow(double target, double untilProgress) {
        OptionalDouble[] bounds = new OptionalDouble[routers.size()];
        threads.each(thread -> bounds[thread.index()] = proof(thread)
                .searchShare(bounds.length, target, thread.phase(Double.POSITIVE_INFINITY, untilProgress)));
        if (!Arrays.stream(bounds).allMatch(OptionalDouble::isPresent)) {
            return false;
        }
        double proven = Arrays.stream(bounds)
                .mapToDouble(OptionalDouble::getAsDouble)
                .min()
                .orElseThrow();
        threads.best().ifPresent(best -> lowerBound = Math.max(lowerBound, Math.min(proven, best.score())));
        run.bound(lowerBound);
        return true;
    }
}
