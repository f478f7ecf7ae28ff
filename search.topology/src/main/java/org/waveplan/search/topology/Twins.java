package org.waveplan.search.topology;

import java.util.stream.IntStream;

/** Nodes that can change places and leave the traffic as it is. A proof needs only one order of them. */
public final class Twins {
    private Twins() {}

    /** Returns each node's nearest earlier twin, or -1, given the volumes by pair. */
    public static int[] before(int size, double[] volumes) {
        return IntStream.range(0, size)
                .map(node -> IntStream.range(0, node)
                        .filter(twin -> areTwins(size, volumes, node, twin))
                        .max()
                        .orElse(-1))
                .toArray();
    }

    private static boolean areTwins(int size, double[] volumes, int node, int twin) {
        boolean same = volumes[node * size + twin] == volumes[twin * size + node];
        for (int other = 0; same && other < size; other++) {
            same = other == node
                    || other == twin
                    || (volumes[node * size + other] == volumes[twin * size + other]
                            && volumes[other * size + node] == volumes[other * size + twin]);
        }
        return same;
    }
}
