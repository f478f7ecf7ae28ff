package org.waveplan.problem.topology;

import java.io.PrintWriter;
import java.util.Optional;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Task;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.problem.topology.routing.RoutedLinks;

/** A task that ends in a logical topology with its routes. */
abstract class RoutedTask implements Task<TopologyProblem, Topology> {
    private final TopologyProblem problem;

    RoutedTask(TopologyProblem problem) {
        this.problem = problem;
    }

    @Override
    public final TopologyProblem problem() {
        return problem;
    }

    @Override
    public final String objectiveName() {
        return "congestion";
    }

    @Override
    public final Optional<String> defaultEvaluator() {
        return Optional.of("balanced");
    }

    @Override
    public Topology complete(Topology best) {
        return problem.isComplete(best) ? best : FinalRouting.rough(problem, best);
    }

    @Override
    public void describe(Result<TopologyProblem, Topology> result, PrintWriter out) {
        RoutedLinks.of(problem.traffic(), result.design()).print(out);
    }
}
