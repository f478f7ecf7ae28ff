package org.waveplan.solver.exact;

import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.ParallelSearch;
import org.waveplan.search.parallel.SearchThread;
import org.waveplan.search.topology.proof.CandidateRouter;
import org.waveplan.search.topology.proof.CertifiedSearch;
import org.waveplan.search.topology.proof.DesignCount;
import org.waveplan.search.topology.rewire.Annealer;
import org.waveplan.search.topology.rewire.HopEnergy;

/**
 * Branch and bound for the logical topology. A short annealing run gives the design to beat, and a Lagrangian relaxation a first bound. The search then rules out
 * everything below a target that rises from the lower bound, so that a run which is cut short has still raised the bound.
 * It is optimal when it finishes, and its time is exponential in the number of links.
 */
@Component
@SolverService(
        problem = TopologyProblem.KIND,
        name = "exact",
        description = "Branch and bound with hop and dual bounds; proves about 10 nodes optimal, or a few retunings."
                + " A step is a fixed amount of work, about 0.1 ms.",
        evaluator = "balanced",
        seconds = 60)
public final class ExactTopologySolver implements Solver<TopologyProblem, Topology> {
    private static final double ANNEALING_SHARE = 0.2;
    private static final double ANNEALING_EFFORT_PER_LINK_CUBED = 10_000;
    private static final double RELAXING_SHARE = 0.4;

    /** Up to ten to this power designs, the whole search takes no longer than the Lagrangian bound would. */
    private static final double QUICKLY_PROVEN_MAGNITUDE = 10;

    private static final double FIRST_RISE = 1.0 / 64;

    /** Each pass should cost about this many times the last, so that all the earlier ones add little. */
    private static final double PASS_GROWTH = 4;

    @Override
    public void solve(TopologyProblem problem, Run<Topology> run) {
        try (ParallelSearch<Topology> threads =
                CertifiedSearch.suits(run) ? new ParallelSearch<>(run) : rescoring(run)) {
            CertifiedSearch search = new CertifiedSearch(problem, run, threads);
            search.offerFirstDesign();
            threads.each(thread -> {
                anneal(problem, thread, search.router(thread));
                if (thread.index() == 0 && DesignCount.magnitude(problem) > QUICKLY_PROVEN_MAGNITUDE) {
                    search.relax(thread, RELAXING_SHARE);
                }
            });
            search.reportRelaxation();
            raiseBound(search, threads);
        }
    }

    /** Returns threads that offer their designs with the score of an evaluator which the bounds say nothing about. */
    private static ParallelSearch<Topology> rescoring(Run<Topology> run) {
        run.note("exact searches for the least congestion under the best routing; the chosen evaluator only picks among"
                + " the designs found on the way. To optimise its measure, use the solver auto.");
        Scorer<Topology> scorer = run.scorer();
        return new ParallelSearch<>(run, offer -> {
            Topology links = offer.design().withoutRoutes();
            run.offer(links, scorer.score(links));
        });
    }

    private static void anneal(TopologyProblem problem, SearchThread<Topology> thread, CandidateRouter router) {
        double effort = ANNEALING_EFFORT_PER_LINK_CUBED * Math.pow(problem.size() * problem.degree(), 3);
        int[] heads = new Annealer(problem, thread)
                .anneal(
                        thread.best().orElseThrow().design().heads(),
                        new HopEnergy(problem, thread.effort()),
                        Annealer.Cooling.FROM_MELT,
                        thread.phase(effort, ANNEALING_SHARE));
        router.rank(heads, thread.bestScore());
    }

    private static void raiseBound(CertifiedSearch search, ParallelSearch<Topology> threads) {
        double rise = FIRST_RISE * (threads.best().orElseThrow().score() - search.lowerBound());
        long lastCost = Long.MAX_VALUE;
        while (true) {
            long before = effort(threads);
            double target = search.lowerBound() + rise;
            if (!search.ruleOutBelow(target, 1)
                    || target >= threads.best().orElseThrow().score()) {
                return;
            }
            long cost = effort(threads) - before;
            rise *= cost < PASS_GROWTH * lastCost ? 2 : 1;
            lastCost = cost;
        }
    }

    private static long effort(ParallelSearch<Topology> threads) {
        return threads.all().stream()
                .mapToLong(thread -> thread.effort().units())
                .sum();
    }
}
