package org.waveplan.evaluator.routing;

import java.util.Optional;
import java.util.function.Supplier;
import org.waveplan.api.Context;
import org.waveplan.api.lp.Limits;
import org.waveplan.api.lp.LinearSolution;
import org.waveplan.api.lp.LinearSolver;
import org.waveplan.api.lp.SolverUnavailableException;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.flow.BalancedRouter;

/**
 * Routes exactly, by solving the {@link FlowProgram}.
 *
 * <p>The balancer goes first. At a small part of the cost it rejects most designs above the cutoff, and it leaves a good
 * routing in case the time ends before the program is solved. Where the solver gives duals, the bound is recomputed from them, so it
 * does not rest on the solver's tolerances.
 */
final class LpRouter extends BalancedRouter {
    private static final double SCREENING_GAP = 1e-3;

    /** How close the balancer comes when it stands in for the program. */
    private static final double STAND_IN_GAP = 1e-7;

    /** Beyond this many variables the program takes from seconds to hours, and the time may well end first. */
    private static final long LARGE_PROGRAM = 30_000;

    private final Supplier<Optional<LinearSolver>> solver;
    private final Context context;
    private boolean solved;

    LpRouter(TopologyProblem problem, Supplier<Optional<LinearSolver>> solver, Context context) {
        super(problem, 0, context::stopped);
        this.solver = solver;
        this.context = context;
    }

    @Override
    protected double first(double gap, double cutoff) {
        solved = false;
        return refine(gap, cutoff);
    }

    @Override
    public double refine(double gap, double cutoff) {
        if (solved) {
            return balancer.congestion();
        }
        boolean large = (long) demands.commodities() * balancer.links.count > LARGE_PROGRAM;
        if (large) {
            context.note("lp is slow on a network this large; balanced with a small gap is about as exact");
        }
        double congestion = super.refine(large ? STAND_IN_GAP : SCREENING_GAP, cutoff);
        if (congestion == 0 || Double.isInfinite(congestion) || lowerBound() > cutoff || context.stopped()) {
            return congestion;
        }
        solved = solveProgram();
        return solved ? balancer.congestion() : super.refine(STAND_IN_GAP, cutoff);
    }

    private boolean solveProgram() {
        Optional<LinearSolver> installed = solver.get();
        if (installed.isEmpty()) {
            context.note("no LP solver is installed; routing with balanced instead");
            return false;
        }
        try {
            FlowProgram flow = new FlowProgram(demands, balancer.links, balancer.congestion());
            LinearSolution solution = installed.get().solve(flow.program(), Limits.of(context));
            if (solution.status() != LinearSolution.Status.OPTIMAL) {
                return false;
            }
            flow.read(solution, balancer);
            return true;
        } catch (SolverUnavailableException unavailable) {
            context.note(unavailable.getMessage() + "; routing with balanced instead");
            return false;
        }
    }
}
