package org.waveplan.evaluator.routing;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.waveplan.api.Context;
import org.waveplan.api.Evaluator;
import org.waveplan.api.EvaluatorService;
import org.waveplan.api.OptimalRouter;
import org.waveplan.api.lp.LinearSolver;
import org.waveplan.model.topology.TopologyProblem;

/** The {@code lp} service; see {@link LpRouter}. */
@Component(service = Evaluator.class)
@EvaluatorService(
        problem = TopologyProblem.KIND,
        name = "lp",
        description = "Routes with the least congestion, by linear programming.",
        threadSafe = true,
        standard = true)
public final class LpEvaluator extends RoutingEvaluator {
    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable LinearSolver solver;

    /** Creates the evaluator without a solver, which the framework then injects if there is one. */
    public LpEvaluator() {}

    public LpEvaluator(LinearSolver solver) {
        this.solver = solver;
    }

    @Override
    public OptimalRouter bind(TopologyProblem problem, Context context) {
        return new LpRouter(problem, () -> Optional.ofNullable(solver), context);
    }
}
