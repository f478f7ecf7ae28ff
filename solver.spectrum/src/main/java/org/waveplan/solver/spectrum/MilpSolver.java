package org.waveplan.solver.spectrum;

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
import org.waveplan.model.NoDesignException;
import org.waveplan.model.spectrum.SpectrumPlan;
import org.waveplan.model.spectrum.SpectrumProblem;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.solver.spectrum.exact.AllRoutings;
import org.waveplan.solver.spectrum.exact.OrderingModel;
import org.waveplan.solver.spectrum.place.Draft;

/** Hands the {@link OrderingModel} to a general solver. It is optimal if it finishes. */
@Component
@SolverService(
        problem = SpectrumProblem.KIND,
        name = "milp",
        description = "A mixed-integer model over all routes, for small cases. A step is one node of its search.",
        seconds = 60)
public final class MilpSolver implements Solver<SpectrumProblem, SpectrumPlan> {
    private static final int MOST_DEMANDS = 100;
    private static final int MOST_ROUTINGS = 2000;
    /** The solver's bound holds only within its tolerances. */
    private static final double TOLERANCE = 1e-6;

    private final LinearSolver linearSolver;

    @Activate
    public MilpSolver(@Reference LinearSolver linearSolver) {
        this.linearSolver = linearSolver;
    }

    @Override
    public void solve(SpectrumProblem problem, Run<SpectrumPlan> run) {
        if (problem.demands().size() > MOST_DEMANDS) {
            throw tooLarge(MOST_DEMANDS + " demands, not " + problem.demands().size());
        }
        Opening opening = new Opening(problem, run);
        Instance instance = opening.instance;
        AllRoutings all = AllRoutings.of(instance, MOST_ROUTINGS)
                .orElseThrow(() -> tooLarge(MOST_ROUTINGS + " routes or pairs of routes for a demand"));
        Draft first = opening.draft();
        first.offerTo(run);
        int band = first.isValid() && !instance.mayBlock()
                ? first.top()
                : problem.slots().orElseGet(() -> first.topWithRoomFor(2 * instance.demandCount()));
        OrderingModel model = new OrderingModel(instance, all, band);
        LinearSolution solution = solve(model, run);
        if (solution.status() == LinearSolution.Status.INFEASIBLE && !first.isValid()) {
            throw new NoDesignException(
                    "no plan keeps to both the band and the limit on changes, as far as they are given", true);
        }
        if (solution.hasValues()) {
            Draft draft = model.draft(solution);
            draft.offerTo(run);
            boolean optimal = solution.status() == LinearSolution.Status.OPTIMAL;
            double bound = solution.bound() * (1 - TOLERANCE);
            run.bound(optimal ? draft.objective() : Math.max(0, instance.mayBlock() ? bound : Math.ceil(bound)));
        } else {
            run.note("the mixed-integer solver returned no plan, so this is the start or first fit");
        }
        opening.requirePlan(first);
    }

    private LinearSolution solve(OrderingModel model, Run<SpectrumPlan> run) {
        try {
            return linearSolver.solve(
                    model.program(), Limits.of(run).withNodes(run.steps().orElse(Long.MAX_VALUE)));
        } catch (SolverUnavailableException unavailable) {
            throw new BadInputException(
                    "the solver milp cannot run: " + unavailable.getMessage() + "; choose the solver auto");
        }
    }

    private static BadInputException tooLarge(String most) {
        return new BadInputException("the solver milp takes at most " + most + "; choose the solver auto");
    }
}
