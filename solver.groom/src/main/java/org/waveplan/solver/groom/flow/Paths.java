package org.waveplan.solver.groom.flow;

import java.util.Arrays;

/** The paths in use, by number: each with its demand, its volume and its arcs from source to target. */
final class Paths {
    private static final int FREE = 0;

    final IntLists ofDemand;
    final IntLists onArc;
    private final IntLists spare = new IntLists(1);
    private int count;
    int[][] arcs = new int[0][];
    int[] hops = new int[0];
    int[] demands = new int[0];
    double[] volumes = new double[0];

    /** Whether {@link #onArc} lists the path. One that a trial has made is listed only when the trial is kept. */
    private boolean[] listed = new boolean[0];

    Paths(int demandCount, int arcCount) {
        ofDemand = new IntLists(demandCount);
        onArc = new IntLists(arcCount);
    }

    /** Returns the demand's path over these arcs, which is made without volume if it is new. */
    int find(int demand, int[] over, int length) {
        for (int index = 0; index < ofDemand.size(demand); index++) {
            int path = ofDemand.get(demand, index);
            if (hops[path] == length && follows(path, over)) {
                return path;
            }
        }
        int path = allocate();
        if (arcs[path].length < length) {
            arcs[path] = new int[length + 2];
        }
        System.arraycopy(over, 0, arcs[path], 0, length);
        hops[path] = length;
        demands[path] = demand;
        ofDemand.add(demand, path);
        return path;
    }

    private boolean follows(int path, int[] over) {
        for (int hop = 0; hop < hops[path]; hop++) {
            if (arcs[path][hop] != over[hop]) {
                return false;
            }
        }
        return true;
    }

    private int allocate() {
        if (spare.size(FREE) > 0) {
            int path = spare.get(FREE, spare.size(FREE) - 1);
            spare.remove(FREE, path);
            return path;
        }
        if (count == hops.length) {
            int more = 2 * count + 64;
            arcs = Arrays.copyOf(arcs, more);
            Arrays.fill(arcs, count, more, new int[0]);
            hops = Arrays.copyOf(hops, more);
            demands = Arrays.copyOf(demands, more);
            volumes = Arrays.copyOf(volumes, more);
            listed = Arrays.copyOf(listed, more);
        }
        return count++;
    }

    /** Lists a path that has volume on its arcs, and forgets one that has none. */
    void settle(int path) {
        if (hops[path] == 0) {
            return;
        }
        boolean used = volumes[path] > 0;
        for (int hop = 0; used != listed[path] && hop < hops[path]; hop++) {
            if (used) {
                onArc.add(arcs[path][hop], path);
            } else {
                onArc.remove(arcs[path][hop], path);
            }
        }
        listed[path] = used;
        if (!used) {
            ofDemand.remove(demands[path], path);
            hops[path] = 0;
            spare.add(FREE, path);
        }
    }
}
