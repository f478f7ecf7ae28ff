package org.waveplan.rwa.bound;

import org.waveplan.rwa.graph.FibreGraph;

/** The lightpaths that start at a node share the fibres that leave it, and those that end there the fibres that enter. */
public final class NodeCutBound {
    private NodeCutBound() {}

    /** Returns the wavelengths that the tightest node needs, in linear time. */
    public static int of(FibreGraph graph) {
        int[] starting = new int[graph.nodes()];
        int[] ending = new int[graph.nodes()];
        for (int demand = 0; demand < graph.demands(); demand++) {
            starting[graph.source(demand)]++;
            ending[graph.target(demand)]++;
        }
        int bound = 0;
        for (int node = 0; node < graph.nodes(); node++) {
            bound = Math.max(bound, share(starting[node], graph.out().degree(node)));
            bound = Math.max(bound, share(ending[node], graph.in().degree(node)));
        }
        return bound;
    }

    /** Returns the lightpaths on the fullest of these fibres, at the least. */
    static int share(int lightpaths, int fibres) {
        return fibres == 0 ? 0 : (lightpaths + fibres - 1) / fibres;
    }
}
