package org.waveplan.evaluator.routing;

import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Context;
import org.waveplan.api.Evaluator;
import org.waveplan.api.EvaluatorService;
import org.waveplan.api.Router;
import org.waveplan.model.topology.TopologyProblem;

/** The {@code min-hop} service; see {@link MinHopPaths}. */
@Component(service = Evaluator.class)
@EvaluatorService(
        problem = TopologyProblem.KIND,
        name = "min-hop",
        description = "Sends each demand whole on a path of fewest hops, preferring the least used (Gazen and Ersoy).",
        threadSafe = true,
        standard = true)
public final class MinHopEvaluator extends RoutingEvaluator {
    @Override
    public Router bind(TopologyProblem problem, Context context) {
        return new MinHopRouter(problem);
    }
}
