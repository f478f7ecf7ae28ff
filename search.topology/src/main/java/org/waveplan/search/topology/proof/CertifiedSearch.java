package org.waveplan.search.topology.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.waveplan.api.OptimalRouter;
import org.waveplan.api.Run;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.ParallelSearch;
import org.waveplan.search.parallel.SearchThread;
import org.waveplan.search.topology.bound.TopologyBounds;
import org.waveplan.search.topology.flow.BalancedRouter;
import org.waveplan.search.topology.rewire.Completion;

/** The frame of a search that proves what it can: a first design, a router for each thread, and the lower bound. */
public final class CertifiedSearch {
    private final TopologyProblem problem;
    private final Run<Topology> run;
    private final ParallelSearch<Topology> threads;
    private final List<CandidateRouter> routers;
    private double lowerBound;

    /** Reports the first bound. The threads score designs by their congestion under the best routing. */
    public CertifiedSearch(TopologyProblem problem, Run<Topology> run, ParallelSearch<Topology> threads) {
        this.problem = problem;
        this.run = run;
        this.threads = threads;
        this.lowerBound = TopologyBounds.lowerBound(problem);
        this.routers = threads.all().stream()
                .map(thread -> new CandidateRouter(problem, run, thread, router(problem, run), lowerBound))
                .toList();
        run.bound(lowerBound);
    }

    /**
     * Offers the run's start, or else any valid design.
     *
     * @throws NoDesignException if none was found within the retuning limit
     */
    public void offerFirstDesign() {
        Optional<Topology> first = run.start().or(() -> Completion.of(problem, run.random(-1)));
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

    public double lowerBound() {
        return lowerBound;
    }

    /**
     * Runs the {@link BranchAndBound} on all threads. If it finishes, the lower bound has passed the target or met the best
     * design.
     *
     * @param untilProgress the share of the run's budget at which to give up
     * @return whether it finished
     */
    public boolean ruleOutBelow(double target, double untilProgress) {
        OptionalDouble[] bounds = new OptionalDouble[routers.size()];
        threads.each(thread -> bounds[thread.index()] = new BranchAndBound(problem, thread, router(thread))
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
