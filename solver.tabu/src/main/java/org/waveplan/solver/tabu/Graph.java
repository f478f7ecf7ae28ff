package org.waveplan.solver.tabu;

import org.waveplan.api.Context;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.RegularFamily;

/** The user's choice of a regular graph. */
public enum Graph {
    AUTO,
    SHUFFLENET,
    DE_BRUIJN,
    MANHATTAN,
    GEMNET,
    KAUTZ;

    static final String DESCRIPTION =
            "The regular graph; auto is ShuffleNet where it has the size, and otherwise Kautz";

    Topology build(TopologyProblem problem, Context context) {
        if (this != AUTO) {
            return RegularFamily.valueOf(name()).graph(problem.size(), problem.degree());
        }
        if (RegularFamily.SHUFFLENET.has(problem.size(), problem.degree())) {
            return SHUFFLENET.build(problem, context);
        }
        context.note("no ShuffleNet has " + problem.size() + " nodes of degree " + problem.degree()
                + ", so the regular graph is a generalised Kautz graph");
        return KAUTZ.build(problem, context);
    }
}
