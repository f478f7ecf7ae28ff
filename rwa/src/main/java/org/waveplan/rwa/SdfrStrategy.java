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
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.greedy.Sdfr;

/** {@link Sdfr} as a service. */
@Component
@SolverService(
        problem = RwaProblem.KIND,
        name = "sdfr",
        description = "Xin, Rouskas and Perros's smallest-degree-first routing, then greedy colouring."
                + " One pass, whatever the steps.",
        seconds = 0)
@Designate(ocd = SdfrStrategy.Settings.class)
public final class SdfrStrategy implements Solver<RwaProblem, Lighting> {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(
                description = "H in the length 1 + H * w of a fibre with w lightpaths",
                min = "0",
                max = "1000000")
        double loadWeight() default Sdfr.DEFAULT_LOAD_WEIGHT;
    }

    @Override
    public void solve(RwaProblem problem, Run<Lighting> run) {
        FibreGraph graph = new FibreGraph(problem);
        StrategyRun.finish(
                run, Sdfr.light(graph, run.parameters().as(Settings.class).loadWeight(), run::stopped));
    }
}
