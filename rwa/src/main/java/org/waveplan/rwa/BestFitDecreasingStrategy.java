package org.waveplan.rwa;

import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.search.rwa.graph.DemandPairs;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.greedy.BestFitDecreasing;

/** {@link BestFitDecreasing} as a service. */
@Component
@SolverService(
        problem = RwaProblem.KIND,
        name = "best-fit-decreasing",
        description = "Longest demand first, each on the wavelength with the shortest free path."
                + " One pass, whatever the steps.",
        seconds = 0)
public final class BestFitDecreasingStrategy implements Solver<RwaProblem, Lighting> {
    @Override
    public void solve(RwaProblem problem, Run<Lighting> run) {
        FibreGraph graph = new FibreGraph(problem);
        StrategyRun.finish(run, BestFitDecreasing.light(new DemandPairs(graph), run::stopped));
    }
}
