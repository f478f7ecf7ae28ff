package org.waveplan.search.rwa.graph;

import org.jspecify.annotations.Nullable;
import org.waveplan.search.graph.MinHeap;

/**
 * Dijkstra's algorithm from both ends of one path. It never scans a fibre that leads to a terminal, and in a dense core
 * it settles only a few nodes. For one thread.
 */
public final class PathFinder {
    private final FibreGraph graph;
    private final double[] lengths;
    private final boolean[] closed;
    private final Front forward;
    private final Front backward;
    private int search;
    private double shortest;
    private int meetingFibre;

    /** Searches under these positive lengths, which the caller may change between searches. */
    public PathFinder(FibreGraph graph, double[] lengths) {
        this.graph = graph;
        this.lengths = lengths;
        closed = new boolean[graph.nodes()];
        forward = new Front(graph.out());
        backward = new Front(graph.in());
    }

    /** Bars a node from the paths to come, or admits it again. */
    public void setClosed(int node, boolean barred) {
        closed[node] = barred;
    }

    /** Returns a shortest route, or null if none has a finite length. */
    public int @Nullable [] route(int source, int target) {
        search++;
        shortest = Double.POSITIVE_INFINITY;
        forward.start(source);
        backward.start(target);
        if (graph.isTerminal(source) && graph.isTerminal(target)) {
            tryDirectFibres(source, target);
        }
        forward.scan(source, backward, 0);
        backward.scan(target, forward, 0);
        while (forward.heap.leastKey() + backward.heap.leastKey() < shortest) {
            if (forward.heap.size() <= backward.heap.size()) {
                forward.advance(backward);
            } else {
                backward.advance(forward);
            }
        }
        return shortest < Double.POSITIVE_INFINITY ? join(source, target) : null;
    }

    private void tryDirectFibres(int source, int target) {
        int first = graph.fibreBetween(source, target);
        for (int fibre = first; first >= 0 && fibre <= graph.lastParallel(first); fibre++) {
            meet(fibre, lengths[fibre]);
        }
    }

    private void meet(int fibre, double length) {
        if (length < shortest) {
            shortest = length;
            meetingFibre = fibre;
        }
    }

    private int[] join(int source, int target) {
        int before = forward.hops[graph.tail(meetingFibre)];
        int[] route = new int[before + 1 + backward.hops[graph.head(meetingFibre)]];
        route[before] = meetingFibre;
        for (int hop = before; graph.tail(route[hop]) != source; hop--) {
            route[hop - 1] = forward.via[graph.tail(route[hop])];
        }
        for (int hop = before; graph.head(route[hop]) != target; hop++) {
            route[hop + 1] = backward.via[graph.head(route[hop])];
        }
        return route;
    }

    /** The search from one end. */
    private final class Front {
        private final Adjacency adjacency;
        private final MinHeap heap = new MinHeap();
        private final double[] distance = new double[graph.nodes()];
        private final int[] via = new int[graph.nodes()];
        private final int[] hops = new int[graph.nodes()];
        private final int[] labelledIn = new int[graph.nodes()];

        Front(Adjacency adjacency) {
            this.adjacency = adjacency;
        }

        void start(int root) {
            heap.clear();
            labelledIn[root] = search;
            distance[root] = 0;
            hops[root] = 0;
        }

        void advance(Front other) {
            double key = heap.leastKey();
            int node = heap.pop();
            if (key == distance[node]) {
                scan(node, other, other.heap.leastKey());
            }
        }

        /** Relaxes a node's fibres, given that the other front has settled every node nearer than {@code radius}. */
        void scan(int node, Front other, double radius) {
            for (int slot = adjacency.begin(node), end = adjacency.transitEnd(node); slot < end; slot++) {
                int next = adjacency.neighbour(slot);
                int fibre = adjacency.fibre(slot);
                double reach = distance[node] + lengths[fibre];
                if (other.labelledIn[next] == search) {
                    meet(fibre, reach + other.distance[next]);
                }
                if (reach + radius < shortest
                        && (labelledIn[next] != search || reach < distance[next])
                        && !closed[next]) {
                    labelledIn[next] = search;
                    distance[next] = reach;
                    via[next] = fibre;
                    hops[next] = hops[node] + 1;
                    heap.push(reach, next);
                }
            }
        }
    }
}
