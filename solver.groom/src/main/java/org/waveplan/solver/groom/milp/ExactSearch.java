package org.waveplan.solver.groom.milp;

import org.waveplan.api.Run;
import org.waveplan.api.lp.Limits;
import org.waveplan.api.lp.LinearSolution;
import org.waveplan.api.lp.LinearSolver;
import org.waveplan.api.lp.SolverUnavailableException;
import org.waveplan.search.parallel.SearchThread;
import org.waveplan.solver.groom.bound.Cuts;
import org.waveplan.solver.groom.flow.Balancer;
import org.waveplan.solver.groom.flow.Instance;
import org.waveplan.solver.groom.flow.Openings;
import org.waveplan.solver.groom.flow.Plan;

/** Asks the mixed-integer solver for a design with a lightpath less than the best, or for a proof that there is none. */
public final class ExactSearch {
    /** The effort of a node of the solver's search, for each variable. */
    private static final double NODE_EFFORT = 2000;

    /** A proof takes more nodes than this for each variable, so with less effort it is not tried. */
    private static final double LEAST_NODES = 1;

    private static final double EFFORT_PER_SECOND = 1e9;

    private ExactSearch() {}

    /** Does nothing if the instance is too large for the effort, or the solver cannot run on this machine. */
    public static void run(
            Instance instance, LinearSolver solver, Run<?> run, SearchThread<Plan> thread, double mostEffort) {
        long variables = FlowModel.variables(instance);
        long nodes = (long) (mostEffort / NODE_EFFORT / variables);
        if (nodes < LEAST_NODES * variables || !thread.goOn()) {
            return;
        }
        int best = (int) thread.bestScore();
        Cuts cuts = new Cuts(instance);
        cuts.addSmallSets();
        FlowModel model = new FlowModel(instance, cuts.all());
        model.limitTo(best - 1);
        Limits limits = run.steps().isPresent()
                ? Limits.of(run).withNodes(nodes)
                : new Limits(mostEffort / EFFORT_PER_SECOND, Long.MAX_VALUE, run.seed(), run::stopped);
        LinearSolution solution;
        try {
            solution = solver.solve(model.program(), limits);
        } catch (SolverUnavailableException unavailable) {
            return;
        }
        if (solution.hasValues()) {
            Plan plan = model.plan(solution);
            new Balancer(Openings.draft(instance, model.counts(solution), plan), thread)
                    .fit()
                    .ifPresent(shorter -> thread.offer(shorter, shorter.rank()));
            thread.offer(plan, plan.rank());
        }
        thread.effort().add((long) mostEffort);
        boolean none = solution.status() == LinearSolution.Status.INFEASIBLE;
        run.bound(none ? best : Math.min(best, FlowModel.bound(solution)));
    }
}
