package org.waveplan.solver.spectrum;

import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.spectrum.SpectrumPlan;
import org.waveplan.model.spectrum.SpectrumProblem;
import org.waveplan.search.Workers;

/** The best method that there is here: see {@link Improvement}. */
@Component
@SolverService(
        problem = SpectrumProblem.KIND,
        name = "auto",
        description = "Weighted eviction search, guided by the prices of the path LP."
                + " A step inserts one channel on each thread.")
public final class AutoSolver implements Solver<SpectrumProblem, SpectrumPlan> {
    @Override
    public void solve(SpectrumProblem problem, Run<SpectrumPlan> run) {
        try (Workers workers = new Workers(run.threads())) {
            new Improvement(problem, run, workers).run();
        }
    }
}
