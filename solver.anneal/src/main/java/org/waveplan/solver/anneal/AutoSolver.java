package org.waveplan.solver.anneal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.ParallelSearch;
import org.waveplan.search.topology.bound.TopologyBounds;
import org.waveplan.search.topology.proof.CertifiedSearch;
import org.waveplan.search.topology.proof.DesignCount;

/**
 * The default solver for the logical topology. Every thread runs an {@link MultiStartAnnealing}; where the designs are few enough,
 * branch and bound tries to prove the best one optimal, and elsewhere one thread also raises a Lagrangian bound; the rest of the budget goes to polishing it. With an
 * evaluator that does not measure the congestion under the best routing, a {@link SteeredSearch} runs instead.
 */
@Component
@SolverService(
        problem = TopologyProblem.KIND,
        name = "auto",
        description = "Annealing on hop and dual bounds from random and regular graphs, with a proof for small cases."
                + " A step is a fixed amount of work, about 0.1 ms, or one score of an evaluator with another measure.",
        evaluator = "balanced")
public final class AutoSolver implements Solver<TopologyProblem, Topology> {
    /** Times the square root of the number of designs, the annealing that gives a proof its design to beat. */
    private static final double EFFORT_BEFORE_PROOF = 300;

    /** The share of one thread's budget that the Lagrangian bound may take. */
    private static final double RELAXING = 0.15;

    // The shares of the budget at which the phases end.
    private static final double POLISHING_START = 0.1;
    private static final double PLACING = 0.3;
    private static final double BEFORE_PROOF = 0.2;
    private static final double PROOF = 0.8;
    private static final double EXPLORING = 0.85;

    @Override
    public void solve(TopologyProblem problem, Run<Topology> run) {
        try (ParallelSearch<Topology> threads = new ParallelSearch<>(run)) {
            if (CertifiedSearch.suits(run)) {
                minimiseCongestion(problem, run, threads);
            } else {
                SteeredSearch.solve(problem, run, threads);
            }
        }
    }

    private static void minimiseCongestion(
            TopologyProblem problem, Run<Topology> run, ParallelSearch<Topology> threads) {
        CertifiedSearch search = new CertifiedSearch(problem, run, threads);
        search.offerFirstDesign();
        MultiStartAnnealing[] annealings = new MultiStartAnnealing[run.threads()];
        boolean provable = DesignCount.isProvable(problem);
        threads.each(thread -> {
            MultiStartAnnealing annealing = new MultiStartAnnealing(problem, thread, search.router(thread));
            annealings[thread.index()] = annealing;
            if (run.start().isPresent()) {
                annealing.polishOnce(POLISHING_START);
            }
            if (provable) {
                annealing.attemptFor(
                        EFFORT_BEFORE_PROOF * Math.pow(10, DesignCount.magnitude(problem) / 2), BEFORE_PROOF);
            }
        });
        if (provable && search.ruleOutBelow(Double.POSITIVE_INFINITY, PROOF)) {
            return;
        }
        List<Topology> graphs = provable || run.stopped() ? List.of() : RegularStarts.of(problem);
        // Where the busiest node gives the bound, the search may soon meet it, and then no other is needed.
        boolean relaxLast = !provable && search.lowerBound() <= TopologyBounds.busiestNode(problem);
        threads.each(thread -> {
            MultiStartAnnealing annealing = annealings[thread.index()];
            annealing.placeOnEach(RegularStarts.share(graphs, thread.index(), run.threads()), PLACING);
            if (thread.index() == 0) {
                if (relaxLast) {
                    annealing.explore(EXPLORING - RELAXING);
                }
                search.relax(thread, RELAXING);
            }
            annealing.explore(EXPLORING);
        });
        search.reportRelaxation();
        threads.each(thread -> annealings[thread.index()].polish());
    }
}
