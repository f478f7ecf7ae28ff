package org.waveplan.search.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.waveplan.model.Link;
import org.waveplan.model.Network;

/**
 * A directed graph whose arcs keep the numbers that they were given, and may be parallel. The arcs that leave a node
 * fill the slots from {@link #begin} to {@link #end}, in order of their numbers. Immutable.
 */
public final class Digraph {
    /** The hops to a node that cannot be reached. */
    public static final int UNREACHED = -1;

    private final int[] tails;
    private final int[] heads;
    private final int[] begin;
    private final int[] arcInSlot;
    private final int[] headInSlot;

    private Digraph(int nodes, int[] tails, int[] heads, int[] arcs) {
        this.tails = tails;
        this.heads = heads;
        begin = new int[nodes + 1];
        for (int arc : arcs) {
            begin[tails[arc] + 1]++;
        }
        for (int node = 0; node < nodes; node++) {
            begin[node + 1] += begin[node];
        }
        arcInSlot = new int[arcs.length];
        headInSlot = new int[arcs.length];
        int[] next = begin.clone();
        for (int arc : arcs) {
            int slot = next[tails[arc]]++;
            arcInSlot[slot] = arc;
            headInSlot[slot] = heads[arc];
        }
    }

    /** Returns the graph whose arc {@code a} leads from {@code tails[a]} to {@code heads[a]}. */
    public static Digraph of(int nodes, int[] tails, int[] heads) {
        return new Digraph(
                nodes,
                tails.clone(),
                heads.clone(),
                IntStream.range(0, tails.length).toArray());
    }

    /** Returns the graph whose arcs are these links, by index. */
    public static Digraph of(int nodes, List<Link> links) {
        return of(
                nodes,
                links.stream().mapToInt(Link::from).toArray(),
                links.stream().mapToInt(Link::to).toArray());
    }

    /** Returns the graph whose arcs are the network's links, by index. */
    public static Digraph of(Network network) {
        return of(network.size(), network.links());
    }

    /** Returns the graph with every arc turned round, on which a search finds the paths that lead to its root. */
    public Digraph reversed() {
        return new Digraph(
                nodes(), heads, tails, Arrays.stream(arcInSlot).sorted().toArray());
    }

    /** Returns the graph in which only these arcs have slots. All keep their numbers. */
    public Digraph keeping(IntPredicate arcs) {
        return new Digraph(
                nodes(), tails, heads, Arrays.stream(arcInSlot).filter(arcs).toArray());
    }

    public int nodes() {
        return begin.length - 1;
    }

    /** Returns the highest arc number plus one. */
    public int arcs() {
        return tails.length;
    }

    public int tail(int arc) {
        return tails[arc];
    }

    public int head(int arc) {
        return heads[arc];
    }

    /** Returns a node's first slot. */
    public int begin(int node) {
        return begin[node];
    }

    /** Returns the slot after a node's last. */
    public int end(int node) {
        return begin[node + 1];
    }

    public int arcIn(int slot) {
        return arcInSlot[slot];
    }

    public int headIn(int slot) {
        return headInSlot[slot];
    }

    /** Returns the fewest hops from a node to each, or {@link #UNREACHED}. */
    public int[] hopsFrom(int source) {
        int[] hops = new int[nodes()];
        hopsFrom(source, hops, new int[nodes()]);
        return hops;
    }

    /**
     * Searches breadth first, in O(nodes + arcs).
     *
     * @param hops receives the fewest hops to each node, or {@link #UNREACHED}
     * @param order receives the nodes that were reached, nearest first
     * @return how many nodes were reached, the source included
     */
    public int hopsFrom(int source, int[] hops, int[] order) {
        Arrays.fill(hops, UNREACHED);
        hops[source] = 0;
        order[0] = source;
        int reached = 1;
        for (int done = 0; done < reached; done++) {
            int node = order[done];
            for (int slot = begin[node]; slot < begin[node + 1]; slot++) {
                int next = headInSlot[slot];
                if (hops[next] == UNREACHED) {
                    hops[next] = hops[node] + 1;
                    order[reached++] = next;
                }
            }
        }
        return reached;
    }
}
