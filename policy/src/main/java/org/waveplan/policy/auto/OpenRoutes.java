package org.waveplan.policy.auto;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.waveplan.api.dynamic.Call;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.model.spectrum.Modes;
import org.waveplan.policy.capacity.Spectrum;
import org.waveplan.search.graph.Digraph;
import org.waveplan.search.graph.MinHeap;
import org.waveplan.search.graph.ShortestPathTree;
import org.waveplan.search.spectrum.SlotBits;

/**
 * Lists the routes that have room for a call now, about in the order of the slots that it would take on them. No list
 * of k routes is needed: a best-first search carries the free slots along each beginning of a route, and drops one as
 * soon as the call no longer fits. A node is passed a few times, and after that only by a way that brings new slots or
 * is shorter.
 */
final class OpenRoutes {
    private static final int PASSES = 3;

    /** How much longer a full fibre counts than an empty one. */
    private static final double CROWDING = 0.5;

    private static final int FIRST_CAPACITY = 256;
    private static final int TOO_WIDE = Integer.MAX_VALUE;

    private final Spectrum spectrum;
    private final Modes modes;
    private final Digraph graph;
    private final Digraph reversed;
    private final double[] lengths;
    private final int words;
    private final int[][] hopsToTarget;
    private final double[][] kmToTarget;

    /** The modes by rising reach, and for each the call's width in the narrowest of it and those after it. */
    private final int[] byReach;

    private final double[] reaches;
    private final int[] widths;

    // By node.
    private final int[] passes;
    private final double[] leastKm;
    private final long[] seenStarts;

    // By way, which is a beginning of a route.
    private int[] before = new int[FIRST_CAPACITY];
    private int[] lastFibre = new int[FIRST_CAPACITY];
    private int[] wayWidth = new int[FIRST_CAPACITY];
    private double[] wayKm = new double[FIRST_CAPACITY];
    private double[] wayCost = new double[FIRST_CAPACITY];
    private long[] wayFree;
    private long[] wayStarts;
    private int ways;

    private final MinHeap open = new MinHeap();
    private final long[] starts;
    private final int[] rows;
    private int source;
    private int target;
    private int current;
    private int hops;
    private double size;
    private double limit;

    OpenRoutes(NetworkView network, Spectrum spectrum) {
        this.spectrum = spectrum;
        modes = network.modes();
        graph = Digraph.of(network.fibres().network());
        reversed = graph.reversed();
        lengths = Arrays.stream(network.fibres().lengths())
                .map(km -> Double.isNaN(km) ? 0 : km)
                .toArray();
        words = spectrum.words();
        hopsToTarget = new int[graph.nodes()][];
        kmToTarget = new double[graph.nodes()][];
        byReach = IntStream.range(0, modes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(mode -> modes.get(mode).reach()))
                .mapToInt(Integer::intValue)
                .toArray();
        reaches = IntStream.of(byReach)
                .mapToDouble(mode -> modes.get(mode).reach() + Mode.REACH_TOLERANCE)
                .toArray();
        widths = new int[byReach.length];
        passes = new int[graph.nodes()];
        leastKm = new double[graph.nodes()];
        seenStarts = new long[graph.nodes() * words];
        wayFree = new long[FIRST_CAPACITY * words];
        wayStarts = new long[FIRST_CAPACITY * words];
        starts = new long[words];
        rows = new int[graph.nodes()];
    }

    /** Starts the list for a call. */
    void begin(Call call) {
        source = call.source();
        target = call.target();
        if (hopsToTarget[target] == null) {
            hopsToTarget[target] = reversed.hopsFrom(target);
            ShortestPathTree tree = new ShortestPathTree(reversed, lengths);
            tree.grow(target);
            kmToTarget[target] = IntStream.range(0, graph.nodes())
                    .mapToDouble(tree::distance)
                    .toArray();
        }
        int narrowest = TOO_WIDE;
        for (int rank = byReach.length - 1; rank >= 0; rank--) {
            narrowest = Math.min(narrowest, modes.width(byReach[rank], call.gbps()));
            widths[rank] = narrowest;
        }
        Arrays.fill(passes, 0);
        open.clear();
        Arrays.fill(wayFree, 0, words, -1L);
        ways = 1;
        limit = Double.POSITIVE_INFINITY;
        extend(0, source);
    }

    /** Moves to the next route whose {@link #size} is below a limit, which never rises, and says whether there is one. */
    boolean next(double below) {
        limit = below;
        while (open.leastKey() < limit) {
            size = open.leastKey();
            int way = open.pop();
            int node = graph.head(lastFibre[way]);
            if (node == target) {
                current = way;
                hops = 0;
                for (int part = way; part != 0; part = before[part]) {
                    rows[hops++] = spectrum.row(lastFibre[part]);
                }
                System.arraycopy(wayStarts, way * words, starts, 0, words);
                return true;
            }
            if (mayPass(way, node)) {
                extend(way, node);
            }
        }
        return false;
    }

    /** Returns the route's width times its hops, of which a crowded one counts as more than one. */
    double size() {
        return size;
    }

    int width() {
        return wayWidth[current];
    }

    int hops() {
        return hops;
    }

    /** Returns an array that begins with the route's rows, until {@link #next} is called. */
    int[] rows() {
        return rows;
    }

    /** Returns the slots at which the call can start on the route, until {@link #next} is called. */
    long[] starts() {
        return starts;
    }

    /** Returns a number for the route, which holds until {@link #begin} is called. */
    int number() {
        return current;
    }

    Channel channel(int route, double gbps, int first) {
        int hop = 0;
        for (int part = route; part != 0; part = before[part]) {
            hop++;
        }
        int[] fibres = new int[hop];
        for (int part = route; part != 0; part = before[part]) {
            fibres[--hop] = lastFibre[part];
        }
        return new Channel(fibres, modes.best(gbps, wayKm[route]), first);
    }

    private boolean mayPass(int way, int node) {
        boolean isFirst = passes[node] == 0;
        long fresh = 0;
        for (int word = 0; word < words; word++) {
            long seen = isFirst ? 0 : seenStarts[node * words + word];
            fresh |= wayStarts[way * words + word] & ~seen;
            seenStarts[node * words + word] = seen | wayStarts[way * words + word];
        }
        boolean shorter = isFirst || wayKm[way] < leastKm[node];
        if (shorter) {
            leastKm[node] = wayKm[way];
        }
        return passes[node]++ < PASSES || fresh != 0 || shorter;
    }

    private void extend(int way, int node) {
        int[] hopsLeft = hopsToTarget[target];
        double[] kmLeft = kmToTarget[target];
        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            int fibre = graph.arcIn(slot);
            int head = graph.headIn(slot);
            double km = wayKm[way] + lengths[fibre];
            int width = widthAt(km + kmLeft[head]);
            double cost = wayCost[way] + 1 + CROWDING * spectrum.shareInUse(spectrum.row(fibre));
            double least = width * (cost + hopsLeft[head]);
            if (least < limit
                    && hopsLeft[head] != Digraph.UNREACHED
                    && width <= spectrum.slots()
                    && !visits(way, head)
                    && fits(way, fibre, width)) {
                before[ways] = way;
                lastFibre[ways] = fibre;
                wayWidth[ways] = width;
                wayKm[ways] = km;
                wayCost[ways] = cost;
                open.push(least, ways++);
            }
        }
    }

    private int widthAt(double km) {
        for (int rank = 0; rank < reaches.length; rank++) {
            if (km <= reaches[rank]) {
                return widths[rank];
            }
        }
        return TOO_WIDE;
    }

    private boolean visits(int way, int node) {
        for (int part = way; part != 0; part = before[part]) {
            if (graph.head(lastFibre[part]) == node) {
                return true;
            }
        }
        return node == source;
    }

    /** Says whether the call fits on a way and one more fibre, and leaves their slots in the place of the next way. */
    private boolean fits(int way, int fibre, int width) {
        if (ways == before.length) {
            grow();
        }
        int row = spectrum.row(fibre);
        for (int word = 0; word < words; word++) {
            starts[word] = wayFree[way * words + word] & spectrum.freeWord(row, word);
            wayFree[ways * words + word] = starts[word];
        }
        long any = 0;
        for (int word = 0; word < words; word++) {
            long fitting = SlotBits.startsIn(starts, word, width);
            wayStarts[ways * words + word] = fitting;
            any |= fitting;
        }
        return any != 0;
    }

    private void grow() {
        before = Arrays.copyOf(before, 2 * ways);
        lastFibre = Arrays.copyOf(lastFibre, 2 * ways);
        wayWidth = Arrays.copyOf(wayWidth, 2 * ways);
        wayKm = Arrays.copyOf(wayKm, 2 * ways);
        wayCost = Arrays.copyOf(wayCost, 2 * ways);
        wayFree = Arrays.copyOf(wayFree, 2 * ways * words);
        wayStarts = Arrays.copyOf(wayStarts, 2 * ways * words);
    }
}
