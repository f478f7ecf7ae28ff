package org.waveplan.solver.exact;

import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.lane.Lane;
import org.waveplan.search.topology.lane.Lanes;
import org.waveplan.search.topology.proof.CertifiedSearch;
import org.waveplan.search.topology.proof.Referee;
import org.waveplan.search.topology.rewire.Annealer;
import org.waveplan.search.topology.rewire.HopEnergy;

/**
 * Branch and bound for the logical topology. A short annealing run gives the design to beat. The search then rules out
 * everything below a target that rises from the lower bound, so that a run which is cut short has still raised the bound.
 * It is optimal when it finishes, and its time is exponential in the number of links.
 */
@Component
@SolverService(
        problem = TopologyProblem.KIND,
        name = "exact",
        description = "Branch and bound with hop and dual bounds; proves about 9 nodes optimal, or a few retunings."
                + " A step is a fixed amount of work, about 0.1 ms.",
        evaluator = "balanced",
        seconds = 60)
public final class ExactTopologySolver implements Solver<TopologyProblem, Topology> {
    private static final double ANNEALING_SHARE = 0.2;
    private static final double ANNEALING_EFFORT_PER_LINK_CUBED = 10_000;
    private static final double FIRST_RISE = 1.0 / 64;

    /** Each pass should cost about this many times the last, so that all the earlier ones add little. */
    private static final double PASS_GROWTH = 4;

    @Override
    public void solve(TopologyProblem problem, Run<Topology> run) {
        try (Lanes<Topology> lanes = CertifiedSearch.suits(run) ? new Lanes<>(run) : rescoring(run)) {
            CertifiedSearch search = new CertifiedSearch(problem, run, lanes);
            search.offerFirstDesign();
            lanes.each(lane -> anneal(problem, lane, search.referee(lane)));
            raiseBound(search, lanes);
        }
    }

    /** Returns lanes that offer their designs with the score of an evaluator which the bounds say nothing about. */
    private static Lanes<Topology> rescoring(Run<Topology> run) {
        run.note("exact searches for the least congestion under the best routing; the chosen evaluator only picks among"
                + " the designs found on the way. To optimise its measure, use the solver auto.");
        Scorer<Topology> scorer = run.scorer();
        return new Lanes<>(run, offer -> {
            Topology links = offer.design().withoutRoutes();
            run.offer(links, scorer.score(links));
        });
    }

    private static void anneal(TopologyProblem problem, Lane<Topology> lane, Referee referee) {
        double effort = ANNEALING_EFFORT_PER_LINK_CUBED * Math.pow(problem.size() * problem.degree(), 3);
        int[] heads = new Annealer(problem, lane)
                .anneal(
                        lane.best().orElseThrow().design().heads(),
                        new HopEnergy(problem, lane.effort()),
                        Annealer.Cooling.FROM_MELT,
                        lane.stint(effort, ANNEALING_SHARE));
        referee.judge(heads, lane.bestScore());
    }

    private static void raiseBound(CertifiedSearch search, Lanes<Topology> lanes) {
        double rise = FIRST_RISE * (lanes.best().orElseThrow().score() - search.lowerBound());
        long lastCost = Long.MAX_VALUE;
        while (true) {
            long before = effort(lanes);
            double target = search.lowerBound() + rise;
            if (!search.ruleOutBelow(target, 1)
                    || target >= lanes.best().orElseThrow().score()) {
                return;
            }
            long cost = effort(lanes) - before;
            rise *= cost < PASS_GROWTH * lastCost ? 2 : 1;
            lastCost = cost;
        }
    }

    private static long effort(Lanes<Topology> lanes) {
        return lanes.all().stream().mapToLong(lane -> lane.effort().units()).sum();
    }
}
