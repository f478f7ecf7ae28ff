package org.waveplan.rwa.graph;

import java.util.Arrays;
import org.waveplan.search.graph.MinHeap;

/** The shortest routes from all nodes to one target, by Dijkstra's algorithm. For one thread. */
public final class TargetTree {
    private final FibreGraph graph;
    private final double[] lengths;
    private final double[] distance;
    private final int[] onward;
    private final int[] buffer;
    private final MinHeap heap = new MinHeap();
    private int target;

    /** Grows trees under these lengths, which the caller may change between trees. */
    public TargetTree(FibreGraph graph, double[] lengths) {
        this.graph = graph;
        this.lengths = lengths;
        distance = new double[graph.nodes()];
        onward = new int[graph.nodes()];
        buffer = new int[graph.transitNodes() + 1];
    }

    public void grow(int root) {
        Adjacency in = graph.in();
        target = root;
        Arrays.fill(distance, 0, graph.transitNodes(), Double.POSITIVE_INFINITY);
        distance[root] = 0;
        heap.push(0, root);
        while (!heap.isEmpty()) {
            double key = heap.leastKey();
            int node = heap.pop();
            if (key > distance[node]) {
                continue;
            }
            for (int slot = in.begin(node), end = in.transitEnd(node); slot < end; slot++) {
                int previous = in.neighbour(slot);
                double reach = key + lengths[in.fibre(slot)];
                if (reach < distance[previous]) {
                    distance[previous] = reach;
                    onward[previous] = in.fibre(slot);
                    heap.push(reach, previous);
                }
            }
        }
    }

    /** Returns the distance from a node other than a terminal target, or positive infinity. */
    public double distanceFrom(int node) {
        if (graph.isTerminal(node)) {
            attach(node);
        }
        return distance[node];
    }

    /** Returns the route from a node that can reach the target. */
    public int[] routeFrom(int source) {
        if (graph.isTerminal(source)) {
            attach(source);
        }
        int hops = 0;
        for (int node = source; node != target; node = graph.head(onward[node])) {
            buffer[hops++] = onward[node];
        }
        return Arrays.copyOf(buffer, hops);
    }

    /** Terminals join the tree only when asked for, since they can far outnumber the transit nodes. */
    private void attach(int terminal) {
        distance[terminal] = Double.POSITIVE_INFINITY;
        for (int fibre = graph.out().begin(terminal); fibre < graph.out().end(terminal); fibre++) {
            int next = graph.head(fibre);
            if ((next == target || !graph.isTerminal(next)) && lengths[fibre] + distance[next] < distance[terminal]) {
                distance[terminal] = lengths[fibre] + distance[next];
                onward[terminal] = fibre;
            }
        }
    }
}
