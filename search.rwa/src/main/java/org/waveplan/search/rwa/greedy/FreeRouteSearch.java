package org.waveplan.search.rwa.greedy;

import java.util.Arrays;
import org.waveplan.search.rwa.graph.Adjacency;
import org.waveplan.search.rwa.graph.Distances;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.graph.Spectrum;

/** Breadth-first search over free fibres on 64 wavelengths at once, one in each bit of a word. For one thread. */
public final class FreeRouteSearch {
    public static final int NONE = -1;

    private final FibreGraph graph;
    private final Spectrum spectrum;
    private final Distances distances;
    private final long[] reached;
    private final long[] arriving;
    private final int[] via;
    private final int[] frontier;
    private final long[] frontierBits;
    private final int[] nextFrontier;
    private int frontierSize;
    private int hops;

    public FreeRouteSearch(FibreGraph graph, Spectrum spectrum, Distances hopDistances) {
        this.graph = graph;
        this.spectrum = spectrum;
        distances = hopDistances;
        reached = new long[graph.nodes()];
        arriving = new long[graph.nodes()];
        via = new int[graph.nodes()];
        frontier = new int[graph.nodes()];
        frontierBits = new long[graph.nodes()];
        nextFrontier = new int[graph.nodes()];
    }

    /** Returns the lowest wavelength in use on which the demand's free route is shortest, or {@link #NONE}. */
    public int bestWavelength(int demand, int hopLimit) {
        int open = spectrum.wavelengths();
        int best = NONE;
        int mostHops = hopLimit;
        for (int word = 0; word * Long.SIZE < open && mostHops >= distances.ofDemand(demand); word++) {
            long inUse = -1L >>> Math.max(0, (word + 1) * Long.SIZE - open);
            long nearest = nearest(demand, word, inUse, mostHops);
            if (nearest != 0) {
                best = word * Long.SIZE + Long.numberOfTrailingZeros(nearest);
                mostHops = hops - 1;
            }
        }
        return best;
    }

    /** Returns those of the given wavelengths on which the demand's free route is shortest, or 0 if all are too long. */
    private long nearest(int demand, int word, long wavelengths, int hopLimit) {
        int source = graph.source(demand);
        int target = graph.target(demand);
        Arrays.fill(reached, 0, graph.transitNodes(), 0);
        reached[source] = wavelengths & enterable(target, word);
        frontier[0] = source;
        frontierBits[0] = reached[source];
        frontierSize = reached[source] == 0 ? 0 : 1;
        for (hops = 1; hops <= hopLimit && frontierSize > 0; hops++) {
            long arrived = arrive(source, target, word);
            if (arrived != 0) {
                return arrived;
            }
            expand(distances.toTarget(target), hopLimit - hops, word);
        }
        return 0;
    }

    /** Returns the shortest free route on a wavelength that has one. */
    public int[] route(int demand, int wavelength, int hopLimit) {
        // With a single bit each node is reached once, so the trail in via is that wavelength's.
        nearest(demand, wavelength / Long.SIZE, 1L << (wavelength % Long.SIZE), hopLimit);
        int[] route = new int[hops];
        int node = graph.target(demand);
        for (int hop = hops - 1; hop >= 0; hop--) {
            route[hop] = via[node];
            node = graph.tail(route[hop]);
        }
        return route;
    }

    private long enterable(int target, int word) {
        long free = 0;
        for (int slot = graph.in().begin(target); slot < graph.in().end(target); slot++) {
            free |= spectrum.free(graph.in().fibre(slot), word);
        }
        return free;
    }

    /** Takes the last hop from the target's side, which spares the widest level of the search. */
    private long arrive(int source, int target, int word) {
        Adjacency in = graph.in();
        long arrived = 0;
        for (int slot = in.begin(target); slot < in.end(target); slot++) {
            int previous = in.neighbour(slot);
            if (previous == source || !graph.isTerminal(previous)) {
                long bits = reached[previous] & spectrum.free(in.fibre(slot), word);
                if (bits != 0) {
                    arrived |= bits;
                    via[target] = in.fibre(slot);
                }
            }
        }
        return arrived;
    }

    private void expand(int[] toTarget, int hopsLeft, int word) {
        Adjacency out = graph.out();
        int size = 0;
        for (int place = 0; place < frontierSize; place++) {
            int node = frontier[place];
            for (int fibre = out.begin(node), end = out.transitEnd(node); fibre < end; fibre++) {
                int next = graph.head(fibre);
                long bits = frontierBits[place] & spectrum.free(fibre, word) & ~reached[next];
                if (bits != 0 && toTarget[next] <= hopsLeft) {
                    if (arriving[next] == 0) {
                        nextFrontier[size++] = next;
                    }
                    arriving[next] |= bits;
                    reached[next] |= bits;
                    via[next] = fibre;
                }
            }
        }
        for (int place = 0; place < size; place++) {
            frontier[place] = nextFrontier[place];
            frontierBits[place] = arriving[frontier[place]];
            arriving[frontier[place]] = 0;
        }
        frontierSize = size;
    }
}
