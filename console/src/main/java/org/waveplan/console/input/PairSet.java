package org.waveplan.console.input;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** A set of ordered pairs of nodes: a bit for each possible pair, unless the nodes are too many for that. */
final class PairSet {
    private static final int MAX_NODES_AS_BITS = 20_000;

    private final long nodes;
    private final BitSet bits = new BitSet();
    private final Set<Long> sparse = new HashSet<>();

    PairSet(int nodes) {
        this.nodes = nodes;
    }

    void add(int source, int target) {
        if (nodes <= MAX_NODES_AS_BITS) {
            bits.set((int) (source * nodes + target));
        } else {
            sparse.add(source * nodes + target);
        }
    }

    boolean contains(int source, int target) {
        return nodes <= MAX_NODES_AS_BITS
                ? bits.get((int) (source * nodes + target))
                : sparse.contains(source * nodes + target);
    }
}
