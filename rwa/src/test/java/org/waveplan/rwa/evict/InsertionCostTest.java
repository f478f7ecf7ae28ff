package org.waveplan.rwa.evict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.waveplan.rwa.RandomProblems;
import org.waveplan.search.rwa.graph.Assignment;
import org.waveplan.search.rwa.graph.DemandPairs;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.greedy.Sdfr;

class InsertionCostTest {
    @Property(tries = 200, seed = "5", shrinking = ShrinkingMode.OFF)
    void lanesActAsSeparateNumbers(
            @ForAll @IntRange(max = 0x7FFF) int first,
            @ForAll @IntRange(max = 0x7FFF) int second,
            @ForAll @IntRange(max = 3) int lane) {
        long[] row = {PackedShorts.all(second)};
        PackedShorts.set(row, lane, first);
        long[] least = {PackedShorts.min(row[0], PackedShorts.all(second))};
        long[] differing = {PackedShorts.differing(row[0], PackedShorts.all(second))};
        for (int each = 0; each < PackedShorts.PER_WORD; each++) {
            assertEquals(each == lane ? Math.min(first, second) : second, PackedShorts.get(least, each));
            assertEquals(each == lane && first != second ? 0x7FFF : 0, PackedShorts.get(differing, each));
        }
    }

    @Property(tries = 60, seed = "6", shrinking = ShrinkingMode.OFF)
    void theScreenAndTheRouterAgreeWithEnumeration(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        FibreGraph graph = new FibreGraph(RandomProblems.of(7, 3, 22, 50, seed));
        double[] scarcity = random.doubles(graph.fibres(), 0.01, 1).toArray();
        Prices prices = Prices.of(new DemandPairs(graph), scarcity, () -> false).orElseThrow();
        Assignment lit = Sdfr.light(graph, 1, () -> false).orElseThrow();
        Layers layers = new Layers(graph, lit.wavelengths());
        for (int demand = 0; demand < graph.demands(); demand++) {
            int[] route = lit.route(demand);
            layers.place(demand, route, route.length, lit.wavelength(demand), 1 + random.nextInt(500));
        }
        Corridors corridors = new Corridors(prices);
        WavelengthScreen screen = new WavelengthScreen(prices, corridors, lit.wavelengths());
        EvictingRouter router = new EvictingRouter(prices);
        int[] everyFibre = new int[graph.fibres()];
        Arrays.setAll(everyFibre, fibre -> fibre);
        for (int demand = 0; demand < 5; demand++) {
            int inCorridor = Integer.MAX_VALUE;
            router.aim(demand);
            for (int wavelength = 0; wavelength < layers.wavelengths(); wavelength++) {
                Enumeration all = new Enumeration(prices, layers, demand, wavelength);
                inCorridor = Math.min(inCorridor, all.cheapest(corridors.of(demand)));
                assertTrue(router.improve(layers, wavelength, EvictingRouter.NO_CUTOFF));
                assertEquals(all.cheapest(everyFibre), router.cost());
            }
            int chosen = screen.cheapestWavelength(layers, demand, random);
            assertEquals(inCorridor, screen.leastCost());
            assertEquals(inCorridor, new Enumeration(prices, layers, demand, chosen).cheapest(corridors.of(demand)));
        }
    }

    /** Tries every loopless route of a demand on one wavelength. */
    private record Enumeration(Prices prices, Layers layers, int demand, int wavelength) {
        int cheapest(int[] fibres) {
            int source = prices.graph().source(demand);
            return onward(fibres, source, 1 << source, Layers.FREE) - prices.cheapest(demand);
        }

        private int onward(int[] fibres, int node, int visited, int lastOwner) {
            FibreGraph graph = prices.graph();
            if (node == graph.target(demand)) {
                return 0;
            }
            int least = EvictingRouter.NO_CUTOFF;
            for (int fibre : fibres) {
                int next = graph.head(fibre);
                if (graph.tail(fibre) == node
                        && (visited & (1 << next)) == 0
                        && (next == graph.target(demand) || !graph.isTerminal(next))) {
                    int owner = layers.owners(wavelength)[fibre];
                    int evicted = owner == Layers.FREE || owner == lastOwner ? 0 : layers.weight(owner);
                    least = Math.min(
                            least, prices.of(fibre) + evicted + onward(fibres, next, visited | (1 << next), owner));
                }
            }
            return least;
        }
    }
}
