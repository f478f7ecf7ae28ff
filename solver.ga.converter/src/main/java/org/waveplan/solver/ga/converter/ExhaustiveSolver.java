package org.waveplan.solver.ga.converter;

import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.blocking.bound.Sites;
import org.waveplan.solver.ga.converter.space.Enumeration;

/** The baseline of Siregar, Takagi and Zhang. */
@Component
@SolverService(
        problem = ConverterProblem.KIND,
        name = "exhaustive",
        description = "Scores every placement, the busiest sites first. A step is one placement.",
        seconds = 0)
public final class ExhaustiveSolver implements Solver<ConverterProblem, Placement> {
    @Override
    public void solve(ConverterProblem problem, Run<Placement> run) {
        new Enumeration(Sites.busiestFirst(problem), run).search();
    }
}
