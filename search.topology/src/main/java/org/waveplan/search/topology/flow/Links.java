package org.waveplan.search.topology.flow;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.waveplan.model.Link;
import org.waveplan.model.NodePath;
import org.waveplan.model.topology.Route;
import org.waveplan.model.topology.Topology;

/**
 * The links of the design being routed, indexed both ways. Link {@code node * degree + k} is the node's k-th. An
 * unused transmitter is held as a loop, which no path ever takes, so hot loops need not test for it.
 */
public final class Links {
    static final int UNREACHABLE = -1;

    public final int nodes;
    public final int degree;
    public final int count;
    public final int[] tail;
    public final int[] head;

    private final int[] firstIncoming;
    private final int[] nextIncoming;
    private int inUse;

    public Links(int nodes, int degree) {
        this.nodes = nodes;
        this.degree = degree;
        count = nodes * degree;
        tail = new int[count];
        Arrays.setAll(tail, link -> link / degree);
        head = tail.clone();
        firstIncoming = new int[nodes];
        nextIncoming = new int[count];
    }

    /** Returns any links, with as many transmitters at each node as the most that one needs. */
    public static Links of(int nodes, List<Link> given) {
        int[] heads = heads(nodes, given);
        Links links = new Links(nodes, heads.length / nodes);
        links.set(heads);
        return links;
    }

    /** Returns the heads for {@link #set}, with each node's links in their given order. */
    public static int[] heads(int nodes, List<Link> given) {
        int[] linksOut = new int[nodes];
        given.forEach(link -> linksOut[link.from()]++);
        int degree = Math.max(1, Arrays.stream(linksOut).max().orElse(0));
        int[] heads = new int[nodes * degree];
        Arrays.fill(heads, -1);
        Arrays.fill(linksOut, 0);
        given.forEach(link -> heads[link.from() * degree + linksOut[link.from()]++] = link.to());
        return heads;
    }

    /** Replaces the links; a negative head marks an unused transmitter. */
    public void set(int[] heads) {
        if (heads.length != count) {
            throw new IllegalArgumentException(
                    nodes + " nodes of degree " + degree + " have " + count + " links, not " + heads.length);
        }
        Arrays.fill(firstIncoming, -1);
        inUse = 0;
        for (int link = count - 1; link >= 0; link--) {
            head[link] = heads[link] < 0 ? tail[link] : heads[link];
            if (exists(link)) {
                nextIncoming[link] = firstIncoming[head[link]];
                firstIncoming[head[link]] = link;
                inUse++;
            }
        }
    }

    public boolean exists(int link) {
        return head[link] != tail[link];
    }

    public int inUse() {
        return inUse;
    }

    /**
     * Searches breadth first, backwards from a destination.
     *
     * @param order receives the nodes that reach the destination, nearest first
     * @param nextLink receives each such node's first link on a path of fewest hops
     * @param hops receives each node's distance, or -1
     * @return how many nodes reach the destination, itself included
     */
    public int searchTowards(int destination, int[] order, int[] nextLink, int[] hops) {
        Arrays.fill(hops, UNREACHABLE);
        hops[destination] = 0;
        order[0] = destination;
        int reached = 1;
        for (int position = 0; position < reached && reached < nodes; position++) {
            int node = order[position];
            for (int link = firstIncoming[node]; link >= 0; link = nextIncoming[link]) {
                int from = tail[link];
                if (hops[from] == UNREACHABLE) {
                    hops[from] = hops[node] + 1;
                    nextLink[from] = link;
                    order[reached++] = from;
                }
            }
        }
        return reached;
    }

    /** These links as a design with routes, or without any if the congestion shows that a demand has no path. */
    public Topology topology(double congestion, Supplier<List<Route>> routes) {
        Topology design = Topology.of(degree, head);
        return Double.isFinite(congestion) ? design.withRoutes(routes.get()) : design;
    }

    /** The nodes that the first {@code length} links of a path visit. */
    public NodePath nodesAlong(int[] path, int length) {
        int[] visited = new int[length + 1];
        visited[0] = tail[path[0]];
        for (int hop = 0; hop < length; hop++) {
            visited[hop + 1] = head[path[hop]];
        }
        return NodePath.of(visited);
    }

    /** The node's outgoing link with the most flow. */
    int fullestFrom(int node, double[] flow) {
        int fullest = node * degree;
        for (int link = fullest + 1, end = fullest + degree; link < end; link++) {
            if (flow[link] > flow[fullest]) {
                fullest = link;
            }
        }
        return fullest;
    }
}
