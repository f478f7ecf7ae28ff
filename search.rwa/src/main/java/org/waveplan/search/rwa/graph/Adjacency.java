package org.waveplan.search.rwa.graph;

import java.util.Arrays;

/**
 * The fibres at each node, seen in one direction. A node's slots are sorted by neighbour, so parallel fibres lie side
 * by side and a search can stop before the terminals. Immutable.
 */
public final class Adjacency {
    private final int[] begin;
    private final int[] transitEnd;
    private final int[] fibres;
    private final int[] neighbours;

    /** Lists each fibre at {@code near[fibre]}; the fibres of one node must come in order of {@code far}. */
    Adjacency(int nodes, int transitNodes, int[] near, int[] far) {
        begin = new int[nodes + 1];
        for (int node : near) {
            begin[node + 1]++;
        }
        Arrays.setAll(begin, node -> node == 0 ? 0 : begin[node] + begin[node - 1]);
        transitEnd = Arrays.copyOf(begin, nodes);
        fibres = new int[near.length];
        neighbours = new int[near.length];
        int[] next = begin.clone();
        for (int fibre = 0; fibre < near.length; fibre++) {
            int slot = next[near[fibre]]++;
            fibres[slot] = fibre;
            neighbours[slot] = far[fibre];
            if (far[fibre] < transitNodes) {
                transitEnd[near[fibre]] = slot + 1;
            }
        }
    }

    public int begin(int node) {
        return begin[node];
    }

    /** Returns the slot after the node's last fibre to a transit node. */
    public int transitEnd(int node) {
        return transitEnd[node];
    }

    public int end(int node) {
        return begin[node + 1];
    }

    public int degree(int node) {
        return end(node) - begin(node);
    }

    public int fibre(int slot) {
        return fibres[slot];
    }

    public int neighbour(int slot) {
        return neighbours[slot];
    }

    /** Returns the first slot that joins the node to this neighbour, or -1. */
    public int slotOf(int node, int neighbour) {
        int slot = Arrays.binarySearch(neighbours, begin(node), end(node), neighbour);
        while (slot > begin(node) && neighbours[slot - 1] == neighbour) {
            slot--;
        }
        return Math.max(slot, -1);
    }
}
