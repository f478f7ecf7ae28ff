package org.waveplan.evaluator.routing;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.waveplan.api.Context;
import org.waveplan.api.Evaluator;
import org.waveplan.api.EvaluatorService;
import org.waveplan.api.OptimalRouter;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.flow.BalancedRouter;
import org.waveplan.search.topology.flow.Balancer;

/** The {@code balanced} service; see {@link Balancer}. */
@Component(service = Evaluator.class)
@EvaluatorService(
        problem = TopologyProblem.KIND,
        name = "balanced",
        description = "Routes to within a proven gap of the least congestion, many times faster than lp.",
        threadSafe = true,
        standard = true)
@Designate(ocd = BalancedEvaluator.Settings.class)
public final class BalancedEvaluator extends RoutingEvaluator {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(
                description = "How far a score may be above the least congestion, as a share of it",
                min = "0",
                max = "1")
        double gap() default 0.01;
    }

    @Override
    public OptimalRouter bind(TopologyProblem problem, Context context) {
        return new BalancedRouter(
                problem, context.parameters().as(Settings.class).gap(), context::stopped);
    }
}
