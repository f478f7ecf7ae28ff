package org.waveplan.search.blocking.bound;

import java.util.stream.IntStream;

/** What a branch has settled about a node. */
public enum Decision {
    OPEN,
    CONVERTER,
    NONE;

    /** Returns the nodes that have this decision, ascending. */
    public int[] nodesIn(Decision[] decisions) {
        return IntStream.range(0, decisions.length)
                .filter(node -> decisions[node] == this)
                .toArray();
    }
}
