package com.example.delay;

import java.util.Arrays;
import org.jspecify.annotations.NullMarked;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Evaluator;
import org.waveplan.api.EvaluatorService;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

/** Mean delay on fewest-hop routes. Each link is an M/M/1 queue whose capacity is the whole network's traffic. */
@NullMarked
@Component
@EvaluatorService(problem = "topology", name = "delay", description = "Mean queueing delay.", threadSafe = true)
public final class QueueingDelay implements Evaluator<TopologyProblem, Topology> {
    @Override
    public double score(TopologyProblem problem, Topology design) {
        int[][] hops = new int[design.size()][];
        Arrays.setAll(hops, design::hopsFrom);
        double[] loads = new double[design.linkCount()];
        for (int source = 0; source < design.size(); source++) {
            for (int target = 0; target < design.size(); target++) {
                double volume = problem.traffic().volume(source, target);
                if (volume > 0 && hops[source][target] < 0) {
                    return Double.POSITIVE_INFINITY;
                }
                for (int node = source; volume > 0 && node != target; ) {
                    int link = node * design.degree();
                    while (hops[design.head(link)][target] != hops[node][target] - 1) {
                        link++;
                    }
                    loads[link] += volume;
                    node = design.head(link);
                }
            }
        }
        // In units of one link's service time, by Little's law.
        double capacity = problem.traffic().total();
        return Arrays.stream(loads)
                .filter(load -> load > 0)
                .map(load -> load / (capacity - load))
                .sum();
    }
}
