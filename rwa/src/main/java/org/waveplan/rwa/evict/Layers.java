package org.waveplan.rwa.evict;

import java.util.Arrays;
import org.waveplan.search.rwa.graph.Assignment;
import org.waveplan.search.rwa.graph.FibreGraph;

/**
 * A partial lighting without clashes: who holds each wavelength of each fibre, and what it costs to evict them. It is
 * kept twice, by wavelength for searching one of them and by fibre for screening all at once.
 */
final class Layers {
    static final int FREE = -1;

    private static final int BYTES_PER_CELL = Integer.BYTES + 2 * Short.BYTES;

    /** All layers together may fill one part in this many of the heap. */
    private static final int HEAP_PARTS = 4;
    /** Leaves room in a lane for a fibre's detour on top of a weight. */
    static final int HEAVIEST = PackedShorts.CEILING * 3 / 4;

    private final FibreGraph graph;
    private final int[][] ownersByWavelength;
    private final long[][] packedWeights;
    private final long[][] packedOwners;
    private final int[][] routes;
    private final int[] hops;
    private final int[] wavelengthOf;
    private final int[] weights;
    private final int[] lightpathsOn;
    private int wavelengths;

    /** Creates empty layers, whose number can only fall. */
    Layers(FibreGraph graph, int wavelengths) {
        this.graph = graph;
        this.wavelengths = wavelengths;
        ownersByWavelength = new int[wavelengths][graph.fibres()];
        for (int[] owners : ownersByWavelength) {
            Arrays.fill(owners, FREE);
        }
        packedWeights = new long[graph.fibres()][PackedShorts.words(wavelengths)];
        packedOwners = new long[graph.fibres()][PackedShorts.words(wavelengths)];
        routes = new int[graph.demands()][0];
        hops = new int[graph.demands()];
        wavelengthOf = new int[graph.demands()];
        Arrays.fill(wavelengthOf, FREE);
        weights = new int[graph.demands()];
        lightpathsOn = new int[wavelengths];
    }

    /** Returns how many layers of this size the heap has room for. */
    static long copiesThatFit(FibreGraph graph, int wavelengths) {
        return Runtime.getRuntime().maxMemory() / HEAP_PARTS / ((long) BYTES_PER_CELL * wavelengths * graph.fibres());
    }

    int wavelengths() {
        return wavelengths;
    }

    /** Returns the demand on each fibre, or {@link #FREE}. */
    int[] owners(int wavelength) {
        return ownersByWavelength[wavelength];
    }

    /** Returns the weight of the fibre's owner on each wavelength, 0 where it is free. */
    long[] packedWeights(int fibre) {
        return packedWeights[fibre];
    }

    /** Returns the low bits of the fibre's owner on each wavelength. They mean nothing where it is free. */
    long[] packedOwners(int fibre) {
        return packedOwners[fibre];
    }

    int weight(int demand) {
        return weights[demand];
    }

    /** Returns the demand's wavelength, or {@link #FREE} if it is not placed. */
    int wavelengthOf(int demand) {
        return wavelengthOf[demand];
    }

    /** Returns a copy of the route on which a demand was last placed. */
    int[] route(int demand) {
        return Arrays.copyOf(routes[demand], hops[demand]);
    }

    /** Places a demand on a copy of the route's first {@code length} fibres, which must be free. */
    void place(int demand, int[] route, int length, int wavelength, int weight) {
        if (routes[demand].length < length) {
            routes[demand] = new int[length];
        }
        System.arraycopy(route, 0, routes[demand], 0, length);
        hops[demand] = length;
        wavelengthOf[demand] = wavelength;
        lightpathsOn[wavelength]++;
        for (int hop = 0; hop < length; hop++) {
            ownersByWavelength[wavelength][route[hop]] = demand;
            PackedShorts.set(packedOwners[route[hop]], wavelength, demand + 1);
        }
        reweigh(demand, weight);
    }

    /** Changes the weight of a demand that is placed. */
    void reweigh(int demand, int weight) {
        weights[demand] = weight;
        int[] route = routes[demand];
        for (int hop = 0; hop < hops[demand]; hop++) {
            PackedShorts.set(packedWeights[route[hop]], wavelengthOf[demand], weight);
        }
    }

    void remove(int demand) {
        int wavelength = wavelengthOf[demand];
        int[] route = routes[demand];
        for (int hop = 0; hop < hops[demand]; hop++) {
            ownersByWavelength[wavelength][route[hop]] = FREE;
            PackedShorts.set(packedWeights[route[hop]], wavelength, 0);
            PackedShorts.set(packedOwners[route[hop]], wavelength, 0);
        }
        lightpathsOn[wavelength]--;
        wavelengthOf[demand] = FREE;
    }

    int emptiestWavelength() {
        int emptiest = 0;
        for (int wavelength = 1; wavelength < wavelengths; wavelength++) {
            if (lightpathsOn[wavelength] <= lightpathsOn[emptiest]) {
                emptiest = wavelength;
            }
        }
        return emptiest;
    }

    /** Gives up a wavelength that is empty. The highest wavelength takes its number. */
    void close(int empty) {
        int last = --wavelengths;
        for (int demand : ownersByWavelength[last]) {
            if (demand != FREE) {
                remove(demand);
                place(demand, routes[demand], hops[demand], empty, weights[demand]);
            }
        }
    }

    /** Returns a copy of the lighting, in which every demand must be placed. */
    Assignment toAssignment() {
        Assignment assignment = new Assignment(graph);
        for (int demand = 0; demand < routes.length; demand++) {
            assignment.set(demand, route(demand), wavelengthOf[demand]);
        }
        return assignment;
    }
}
