package org.waveplan.solver.groom;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.api.lp.Limits;
import org.waveplan.api.lp.LinearSolution;
import org.waveplan.api.lp.LinearSolver;
import org.waveplan.api.lp.SolverUnavailableException;
import org.waveplan.model.BadInputException;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.model.groom.Grooming;
import org.waveplan.solver.groom.bound.Cuts;
import org.waveplan.solver.groom.flow.Instance;
import org.waveplan.solver.groom.flow.Openings;
import org.waveplan.solver.groom.flow.Plan;
import org.waveplan.solver.groom.milp.FlowModel;

/** Hands the {@link FlowModel} to a general solver, as a user would without Waveplan. It is optimal if it finishes. */
@Component
@SolverService(
        problem = GroomProblem.KIND,
        name = "milp",
        description = "The mixed-integer flow model with node cuts on the LP service, as a baseline."
                + " A step is one node of its search.",
        seconds = 60)
public final class MilpSolver implements Solver<GroomProblem, Grooming> {
    /** More would take gigabytes in the solver. */
    private static final long MOST_VARIABLES = 500_000;

    private final LinearSolver linearSolver;

    @Activate
    public MilpSolver(@Reference LinearSolver linearSolver) {
        this.linearSolver = linearSolver;
    }

    @Override
    public void solve(GroomProblem problem, Run<Grooming> run) {
        Instance instance = new Instance(problem);
        if (FlowModel.variables(instance) > MOST_VARIABLES) {
            throw new BadInputException("the solver milp would need " + FlowModel.variables(instance)
                    + " variables and takes at most " + MOST_VARIABLES + "; choose the solver auto");
        }
        Plan direct = Openings.direct(instance);
        offer(problem, run, direct);
        if (run.stopped()) {
            return;
        }
        FlowModel model = new FlowModel(instance, new Cuts(instance).all());
        model.hint(run.start().map(start -> Plan.of(instance, start)).orElse(direct));
        LinearSolution solution = solve(model, run);
        if (solution.hasValues()) {
            offer(problem, run, model.plan(solution));
        } else {
            run.note("the mixed-integer solver returned no design, so this is the start or the direct one");
        }
        run.bound(FlowModel.bound(solution));
    }

    private LinearSolution solve(FlowModel model, Run<Grooming> run) {
        try {
            return linearSolver.solve(
                    model.program(), Limits.of(run).withNodes(run.steps().orElse(Long.MAX_VALUE)));
        } catch (SolverUnavailableException unavailable) {
            throw new BadInputException(
                    "the solver milp cannot run: " + unavailable.getMessage() + "; choose the solver auto");
        }
    }

    private static void offer(GroomProblem problem, Run<Grooming> run, Plan plan) {
        Grooming design = plan.toGrooming();
        run.offer(design, problem.rank(design));
    }
}
