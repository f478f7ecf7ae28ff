package org.waveplan.evaluator.routing;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.waveplan.api.Context;
import org.waveplan.api.Evaluator;
import org.waveplan.api.EvaluatorService;
import org.waveplan.api.Router;
import org.waveplan.model.topology.TopologyProblem;

/** The {@code flow-deviation} service; see {@link FlowDeviationRouter}. */
@Component(service = Evaluator.class)
@EvaluatorService(
        problem = TopologyProblem.KIND,
        name = "flow-deviation",
        description = "Improves the minimum-hop routing by moving flow off the busiest links (Gazen and Ersoy).",
        threadSafe = true,
        standard = true)
@Designate(ocd = FlowDeviationEvaluator.Settings.class)
public final class FlowDeviationEvaluator extends RoutingEvaluator {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(
                description = "Links within this share of the busiest load are avoided along with the busiest",
                min = "0",
                max = "1")
        double closeness() default 0.01;

        @AttributeDefinition(
                description = "Stop when an iteration lowers the congestion by less than this share",
                min = "0.000000001",
                max = "1")
        double minGain() default 0.0001;
    }

    @Override
    public Router bind(TopologyProblem problem, Context context) {
        Settings settings = context.parameters().as(Settings.class);
        return new FlowDeviationRouter(problem, settings.closeness(), settings.minGain(), context::stopped);
    }
}
