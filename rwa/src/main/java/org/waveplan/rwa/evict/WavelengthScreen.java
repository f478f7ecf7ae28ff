package org.waveplan.rwa.evict;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.waveplan.search.rwa.graph.FibreGraph;

/**
 * Finds the wavelength on which a demand is cheapest to insert, by one pass over its corridor that works on four
 * wavelengths in each machine word. A route costs its detour plus the weight of each lightpath that it runs into; one
 * that it follows over several fibres is paid once. For one thread.
 */
final class WavelengthScreen {
    private static final int NONE = -1;

    private final Prices prices;
    private final FibreGraph graph;
    private final Corridors corridors;
    private final long[] atTarget;
    /** For each node, the latest place in the corridor whose fibre enters it. */
    private final int[] lastInto;
    /** For each place, the one before it whose fibre enters the same node. */
    private int[] earlierInto = new int[0];
    /** For each place, the cost up to the end of its fibre on each wavelength. */
    private long[][] costs = new long[0][];

    private int leastCost;

    WavelengthScreen(Prices prices, Corridors corridors, int mostWavelengths) {
        this.prices = prices;
        this.corridors = corridors;
        graph = prices.graph();
        atTarget = new long[PackedShorts.words(mostWavelengths)];
        lastInto = new int[graph.nodes()];
    }

    /** Returns the cheapest wavelength, with ties broken at random. */
    int cheapestWavelength(Layers layers, int demand, SplittableRandom random) {
        sweep(layers, demand, corridors.of(demand));
        int wavelengths = layers.wavelengths();
        int cheapest = 0;
        leastCost = Integer.MAX_VALUE;
        for (int seen = 0, wavelength = random.nextInt(wavelengths); seen < wavelengths; seen++) {
            int cost = PackedShorts.get(atTarget, wavelength);
            if (cost < leastCost) {
                leastCost = cost;
                cheapest = wavelength;
            }
            wavelength = wavelength + 1 == wavelengths ? 0 : wavelength + 1;
        }
        return cheapest;
    }

    /** Returns the cost on that wavelength. It can be too low where a lane overflowed or two owners looked alike. */
    int leastCost() {
        return leastCost;
    }

    private void sweep(Layers layers, int demand, int[] corridor) {
        if (costs.length < corridor.length) {
            costs = new long[2 * corridor.length][atTarget.length];
            earlierInto = new int[costs.length];
        }
        int source = graph.source(demand);
        int target = graph.target(demand);
        int[] toTarget = prices.toTarget(target);
        int words = PackedShorts.words(layers.wavelengths());
        for (int fibre : corridor) {
            lastInto[graph.head(fibre)] = NONE;
        }
        for (int place = 0; place < corridor.length; place++) {
            int fibre = corridor[place];
            int tail = graph.tail(fibre);
            int head = graph.head(fibre);
            long detour = PackedShorts.all(prices.of(fibre)
                    + (head == target ? 0 : toTarget[head])
                    - (tail == source ? prices.cheapest(demand) : toTarget[tail]));
            if (tail == source) {
                start(costs[place], layers.packedWeights(fibre), detour, words);
            } else {
                Arrays.fill(costs[place], 0, words, PackedShorts.all(PackedShorts.CEILING));
                for (int before = lastInto[tail]; before != NONE; before = earlierInto[before]) {
                    extend(layers, corridor[before], costs[before], fibre, costs[place], detour, words);
                }
            }
            earlierInto[place] = lastInto[head];
            lastInto[head] = place;
        }
        Arrays.fill(atTarget, 0, words, PackedShorts.all(PackedShorts.CEILING));
        for (int place = lastInto[target]; place != NONE; place = earlierInto[place]) {
            for (int word = 0; word < words; word++) {
                atTarget[word] = PackedShorts.min(atTarget[word], costs[place][word]);
            }
        }
    }

    private static void start(long[] cost, long[] weights, long detour, int words) {
        for (int word = 0; word < words; word++) {
            cost[word] = weights[word] + detour;
        }
    }

    private static void extend(
            Layers layers, int previous, long[] previousCost, int fibre, long[] cost, long detour, int words) {
        long[] previousOwners = layers.packedOwners(previous);
        long[] owners = layers.packedOwners(fibre);
        long[] weights = layers.packedWeights(fibre);
        for (int word = 0; word < words; word++) {
            long evicted = weights[word] & PackedShorts.differing(owners[word], previousOwners[word]);
            cost[word] = PackedShorts.min(cost[word], previousCost[word] + detour + evicted);
        }
    }
}
