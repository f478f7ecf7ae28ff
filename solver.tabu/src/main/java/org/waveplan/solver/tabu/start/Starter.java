package org.waveplan.solver.tabu.start;

import java.util.SplittableRandom;
import org.waveplan.api.Context;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

/** A way to build a topology to begin from. */
public interface Starter {
    /** Builds one of heavy links; the weight of the link from i to j stands at {@code i * size + j}. */
    Topology build(double[] weights, SplittableRandom random);

    /** Solves the linear assignment problem, whose answer may fall into parts. */
    static Starter arbitrary(TopologyProblem problem, Context context) {
        return (weights, random) ->
                LinearAssignment.heaviest(problem.size(), problem.degree(), weights, context::stopped);
    }

    /** Places the stations on a connected graph. */
    static Starter regular(Topology graph, Context context) {
        return (weights, random) -> QuadraticAssignment.place(graph, weights, random, context::stopped);
    }
}
