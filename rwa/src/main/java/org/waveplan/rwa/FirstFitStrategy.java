package org.waveplan.rwa;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.search.rwa.graph.DemandPairs;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.greedy.FirstFit;

/** {@link FirstFit} as a service. */
@Component
@SolverService(
        problem = RwaProblem.KIND,
        name = "first-fit",
        description = "Each demand takes the lowest wavelength that is free on one of its k shortest paths."
                + " One pass, whatever the steps.",
        seconds = 0)
@Designate(ocd = FirstFitStrategy.Settings.class)
public final class FirstFitStrategy implements Solver<RwaProblem, Lighting> {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = "Shortest paths that a demand chooses from", min = "1", max = "100")
        int paths() default 5;
    }

    @Override
    public void solve(RwaProblem problem, Run<Lighting> run) {
        FibreGraph graph = new FibreGraph(problem);
        int paths = run.parameters().as(Settings.class).paths();
        StrategyRun.finish(run, FirstFit.light(new DemandPairs(graph), paths, run::stopped));
    }
}
