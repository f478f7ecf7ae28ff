package org.waveplan.solver.exact.milp;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.waveplan.api.Router;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.api.lp.Limits;
import org.waveplan.api.lp.LinearSolution;
import org.waveplan.api.lp.LinearSolver;
import org.waveplan.api.lp.SolverUnavailableException;
import org.waveplan.model.BadInputException;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.PartialTopology;
import org.waveplan.search.topology.Parts;
import org.waveplan.search.topology.baseline.CheckedScorer;
import org.waveplan.search.topology.baseline.InitialDesign;
import org.waveplan.search.topology.flow.BalancedRouter;

/** Hands the {@link FlowModel} to a general solver, as a user would without Waveplan. It is optimal if it finishes. */
@Component
@SolverService(
        problem = TopologyProblem.KIND,
        name = "milp",
        description =
                "The papers' mixed-integer model on the LP service, as a baseline. A step is one node of its search.",
        evaluator = "balanced",
        seconds = 60)
public final class MilpSolver implements Solver<TopologyProblem, Topology> {
    /** Half a million variables, which take gigabytes in the solver. */
    private static final int MOST_NODES = 80;

    private static final double ROUTING_GAP = 1e-3;

    /** The share of the time that is kept for scoring the answer, since an evaluator does no work after the stop. */
    private static final double SCORING_SHARE = 0.03;

    private final LinearSolver linearSolver;

    @Activate
    public MilpSolver(@Reference LinearSolver linearSolver) {
        this.linearSolver = linearSolver;
    }

    @Override
    public void solve(TopologyProblem problem, Run<Topology> run) {
        checkApplicable(problem, run);
        Topology first = InitialDesign.of(problem, run)
                .orElseGet(() ->
                        Parts.join(problem, PartialTopology.random(problem.size(), problem.degree(), run.random(0))));
        offer(problem, run, first);
        FlowModel model = new FlowModel(problem, routed(problem, first));
        LinearSolution solution = solve(model, run);
        run.bound(model.bound(solution));
        if (solution.hasValues()) {
            offer(problem, run, model.topology(solution));
        } else {
            run.note("the mixed-integer solver returned no design, so this is the start or a random one");
        }
    }

    private LinearSolution solve(FlowModel model, Run<Topology> run) {
        try {
            double seconds = run.secondsLeft() * (1 - SCORING_SHARE);
            long nodes = run.steps().orElse(Long.MAX_VALUE);
            return linearSolver.solve(model.program(), new Limits(seconds, nodes, run.seed(), run::stopped));
        } catch (SolverUnavailableException unavailable) {
            throw new BadInputException(
                    "the solver milp cannot run: " + unavailable.getMessage() + "; choose the solver exact or auto");
        }
    }

    /** A demand below the solver's tolerance may have been left without a path. */
    private static void offer(TopologyProblem problem, Run<Topology> run, Topology links) {
        Topology design = Parts.join(problem, links);
        if (!problem.retuning().map(limit -> limit.allows(design)).orElse(true)) {
            return;
        }
        if (run.standardMeasure()) {
            Topology routed = routed(problem, design);
            run.offer(routed, problem.objective(routed));
        }
        if (!run.standardMeasure() || !run.stopped()) {
            CheckedScorer scorer = new CheckedScorer(problem, run);
            run.offer(design, scorer.scoreAgainst(run.bestScore(), design, Double.POSITIVE_INFINITY));
        }
    }

    /** Routes even after the stop, which is when an interrupted solver hands over. At this size it takes milliseconds. */
    private static Topology routed(TopologyProblem problem, Topology links) {
        Router router = new BalancedRouter(problem, ROUTING_GAP, () -> false);
        router.score(links);
        return router.routed();
    }

    private static void checkApplicable(TopologyProblem problem, Run<Topology> run) {
        if (!run.standardMeasure()) {
            run.note("the solver milp minimises congestion alone; the chosen measure only scores its answer");
        }
        if (problem.size() > MOST_NODES) {
            throw new BadInputException("the solver milp needs N³ variables and takes at most " + MOST_NODES
                    + " nodes, not " + problem.size() + "; choose the solver auto");
        }
    }
}
