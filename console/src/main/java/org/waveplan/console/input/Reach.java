package org.waveplan.console.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waveplan.model.Link;
import org.waveplan.model.Network;

/** Which nodes a network joins. Not thread-safe. */
final class Reach {
    private final int size;
    private final List<List<Integer>> successors;
    private final List<List<Integer>> predecessors;
    private final Map<Integer, BitSet> reachedFrom = new HashMap<>();
    private final int[] queue;

    Reach(Network network) {
        size = network.size();
        queue = new int[size];
        successors = new ArrayList<>();
        predecessors = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            successors.add(new ArrayList<>());
            predecessors.add(new ArrayList<>());
        }
        for (Link link : network.links()) {
            successors.get(link.from()).add(link.to());
            predecessors.get(link.to()).add(link.from());
        }
    }

    /** Says whether a directed path leads from source to target. Nodes that reach each other share one search. */
    boolean connects(int source, int target) {
        BitSet reached = reachedFrom.get(source);
        if (reached == null) {
            BitSet forward = search(source, List.of(successors), new BitSet());
            BitSet mutual = search(source, List.of(predecessors), new BitSet());
            mutual.and(forward);
            mutual.stream().forEach(node -> reachedFrom.put(node, forward));
            reached = forward;
        }
        return reached.get(target);
    }

    /** Counts the parts that no link joins, in either direction. */
    int components() {
        BitSet seen = new BitSet();
        int components = 0;
        for (int node = 0; node < size; node = seen.nextClearBit(node)) {
            search(node, List.of(successors, predecessors), seen);
            components++;
        }
        return components;
    }

    private BitSet search(int start, List<List<List<Integer>>> directions, BitSet seen) {
        int count = 0;
        queue[count++] = start;
        seen.set(start);
        for (int next = 0; next < count; next++) {
            for (List<List<Integer>> neighbours : directions) {
                for (int neighbour : neighbours.get(queue[next])) {
                    if (!seen.get(neighbour)) {
                        seen.set(neighbour);
                        queue[count++] = neighbour;
                    }
                }
            }
        }
        return seen;
    }
}
