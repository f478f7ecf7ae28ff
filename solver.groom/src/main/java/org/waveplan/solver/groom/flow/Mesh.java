package org.waveplan.solver.groom.flow;

import java.util.Arrays;

/** The lightpaths of a design in the making: how many each link has, and each node's neighbours. */
public final class Mesh {
    public final Instance instance;
    private final int[] counts;
    private final int[] degreesOut;
    private final int[] degreesIn;
    private final IntLists successors;
    private final IntLists predecessors;
    private final int[] links;
    private final int[] places;
    private int linkCount;
    private int lightpaths;
    private long takenDown;

    Mesh(Instance instance) {
        this.instance = instance;
        counts = new int[instance.arcs];
        links = new int[instance.arcs];
        places = new int[instance.arcs];
        degreesOut = new int[instance.size];
        degreesIn = instance.duplex ? degreesOut : new int[instance.size];
        successors = new IntLists(instance.size);
        predecessors = instance.duplex ? successors : new IntLists(instance.size);
        for (int arc = 0; arc < instance.arcs; arc++) {
            takenDown += instance.linkOf(arc) == arc ? instance.inPlace(arc) : 0;
        }
    }

    /** Adds lightpaths to a link or takes them away. Each flow must be told, or the change taken back. */
    public void change(int link, int by) {
        int from = link / instance.size;
        int to = link % instance.size;
        int before = counts[link];
        counts[link] += by;
        degreesOut[from] += by;
        degreesIn[to] += by;
        lightpaths += by;
        takenDown += Math.min(before, instance.inPlace(link)) - Math.min(counts[link], instance.inPlace(link));
        if (before == 0 && by > 0) {
            successors.add(from, to);
            predecessors.add(to, from);
            places[link] = linkCount;
            links[linkCount++] = link;
        } else if (before > 0 && counts[link] == 0) {
            successors.remove(from, to);
            predecessors.remove(to, from);
            int last = links[--linkCount];
            links[places[link]] = last;
            places[last] = places[link];
        }
    }

    public int count(int link) {
        return counts[link];
    }

    public int[] counts() {
        return counts.clone();
    }

    public int lightpaths() {
        return lightpaths;
    }

    /** Returns how many of the lightpaths in place are missing. */
    public long takenDown() {
        return takenDown;
    }

    /** Returns the number of links that have lightpaths. */
    public int links() {
        return linkCount;
    }

    public int link(int index) {
        return links[index];
    }

    /** Returns the arcs that have lightpaths. */
    public int[] arcs() {
        int[] arcs = new int[linkCount * instance.directions];
        Arrays.setAll(arcs, index -> instance.arcOf(links[index % linkCount], index / linkCount));
        return arcs;
    }

    public int degreeOut(int node) {
        return degreesOut[node];
    }

    public int degreeIn(int node) {
        return degreesIn[node];
    }

    public IntLists successors() {
        return successors;
    }

    public IntLists predecessors() {
        return predecessors;
    }
}
