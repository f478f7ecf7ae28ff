package org.waveplan.search.graph;

import java.util.Arrays;

/** The shortest paths from one root, by Dijkstra's algorithm in O(arcs × log nodes). Reusable, for one thread. */
public final class ShortestPathTree {
    /** The arc into the root, or into a node that was not reached. */
    public static final int NO_ARC = -1;

    private static final int NO_NODE = -1;

    private final Digraph graph;
    private final double[] lengths;
    private final double[] distance;
    private final int[] arcInto;
    private final int[] order;
    private final MinHeap heap = new MinHeap();
    private int settled;

    /**
     * Grows trees under these lengths, one for each arc and none below 0. The caller may change them between trees, and
     * positive infinity closes an arc.
     */
    public ShortestPathTree(Digraph graph, double[] lengths) {
        this.graph = graph;
        this.lengths = lengths;
        distance = new double[graph.nodes()];
        arcInto = new int[graph.nodes()];
        order = new int[graph.nodes()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        Arrays.fill(arcInto, NO_ARC);
    }

    /** Finds the paths from the root to all nodes. */
    public void grow(int root) {
        growUntil(root, NO_NODE);
    }

    /** Finds the paths to the target and to the nodes that are nearer, and says whether the target has one. */
    public boolean growUntil(int root, int target) {
        clear();
        distance[root] = 0;
        heap.push(0, root);
        while (!heap.isEmpty()) {
            double key = heap.leastKey();
            int node = heap.pop();
            if (key > distance[node]) {
                continue;
            }
            order[settled++] = node;
            if (node == target) {
                return true;
            }
            for (int slot = graph.begin(node), end = graph.end(node); slot < end; slot++) {
                int next = graph.headIn(slot);
                double reach = key + lengths[graph.arcIn(slot)];
                if (reach < distance[next]) {
                    distance[next] = reach;
                    arcInto[next] = graph.arcIn(slot);
                    heap.push(reach, next);
                }
            }
        }
        return false;
    }

    /** Returns the length of the path to a node, or positive infinity. */
    public double distance(int node) {
        return distance[node];
    }

    /** Returns the last arc of the path to a node, or {@link #NO_ARC}. */
    public int arcInto(int node) {
        return arcInto[node];
    }

    /** Returns the arcs from the root to a node that was reached. */
    public int[] pathTo(int target) {
        int hops = 0;
        for (int node = target; arcInto[node] != NO_ARC; node = graph.tail(arcInto[node])) {
            hops++;
        }
        int[] path = new int[hops];
        for (int node = target; hops > 0; node = graph.tail(arcInto[node])) {
            path[--hops] = arcInto[node];
        }
        return path;
    }

    /** Returns how many nodes have their shortest path, the root included. */
    public int settled() {
        return settled;
    }

    /** Returns the settled node of this rank by distance. The root has rank 0, and a parent ranks before its child. */
    public int nearest(int rank) {
        return order[rank];
    }

    /** Touches only the nodes of the last tree, which can be few among many. */
    private void clear() {
        while (settled > 0) {
            forget(order[--settled]);
        }
        while (!heap.isEmpty()) {
            forget(heap.pop());
        }
    }

    private void forget(int node) {
        distance[node] = Double.POSITIVE_INFINITY;
        arcInto[node] = NO_ARC;
    }
}
