package org.waveplan.solver.ga.converter;

import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.blocking.bound.Sites;
import org.waveplan.solver.ga.converter.analytic.AnalyticSearch;
import org.waveplan.solver.ga.converter.space.Enumeration;

/** Runs until the optimum is proven. */
@Component
@SolverService(
        problem = ConverterProblem.KIND,
        name = "exact",
        description = "Branch and bound on a Lagrangian bound, until the optimum is proven. A step is one pass of the"
                + " bound. Under an evaluator with another measure it is exhaustive.",
        seconds = 0)
public final class ExactSolver implements Solver<ConverterProblem, Placement> {
    @Override
    public void solve(ConverterProblem problem, Run<Placement> run) {
        if (run.standardMeasure()) {
            AnalyticSearch.solve(problem, run, false);
        } else {
            run.note("the bound of exact holds only for analytic blocking, so it scores every placement instead");
            new Enumeration(Sites.busiestFirst(problem), run).search();
        }
    }
}
