package org.waveplan.evaluator.routing;

import java.util.Map;
import org.slf4j.LoggerFactory;
import org.waveplan.api.Context;
import org.waveplan.api.Evaluator;
import org.waveplan.api.Parameters;
import org.waveplan.api.Router;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

/** An evaluator whose score is the congestion of a routing that it finds. */
public abstract class RoutingEvaluator implements Evaluator<TopologyProblem, Topology> {
    @Override
    public abstract Router bind(TopologyProblem problem, Context context);

    @Override
    public final double score(TopologyProblem problem, Topology design) {
        return bind(problem).score(design);
    }

    /** Returns a router with the default parameters and no limit on its time. */
    public final Router bind(TopologyProblem problem) {
        return bind(problem, new Unlimited());
    }

    private static final class Unlimited implements Context {
        @Override
        public Parameters parameters() {
            return Parameters.of(Map.of());
        }

        @Override
        public long seed() {
            return 1;
        }

        @Override
        public boolean stopped() {
            return false;
        }

        @Override
        public double secondsLeft() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public void note(String message) {
            LoggerFactory.getLogger(RoutingEvaluator.class).warn(message);
        }
    }
}
