package org.waveplan.solver.ga.converter.analytic;

import java.util.stream.IntStream;

/** What a branch has settled about a node. */
enum Decision {
    OPEN,
    CONVERTER,
    NONE;

    /** Returns the nodes that have this decision, ascending. */
    int[] nodesIn(Decision[] decisions) {
        return IntStream.range(0, decisions.length)
                .filter(node -> decisions[node] == this)
                .toArray();
    }
}
