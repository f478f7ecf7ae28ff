package org.waveplan.rwa.evict;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.waveplan.api.Run;
import org.waveplan.search.rwa.graph.Assignment;
import org.waveplan.search.rwa.graph.DemandPairs;
import org.waveplan.search.rwa.graph.Distances;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.graph.Spectrum;
import org.waveplan.search.rwa.greedy.FreeRouteSearch;

/**
 * Takes the detours out of a lighting without adding a wavelength, by ejection chains.
 *
 * <p>A chain lifts one lightpath. A lifted lightpath takes a free route if there is one that leaves the total of the
 * hops no higher than before. Otherwise it takes its cheapest route under the {@link HopPrices} by force, and lifts
 * those in its way. The chain is kept if it ends with all placed on no more hops than before, and is undone otherwise.
 * A step places one lightpath.
 */
public final class Shortening {
    private static final int LONGEST_CHAIN = 200;
    private static final int MOST_LIFTED = 3;

    /** The chance that a lightpath without a detour starts a chain, which gains nothing but moves the free room. */
    private static final double IDLE_CHAINS = 0.2;

    /** What lifting a lightpath of average price costs, in hops. Below 1, so that a forced route makes no detour. */
    private static final double LIFTING_COST = 0.3;

    /** A round that saves less than this share of the hops is the last. */
    private static final double LEAST_SAVING = 1e-3;

    private static final int ROUND_STEPS_PER_DEMAND = 4;
    private static final int SHORTEST_ROUND = 2000;

    /** Where a lightpath was before the chain. */
    @SuppressWarnings("ArrayRecordComponent") // Places are never compared.
    private record Place(int demand, int[] route, int wavelength) {}

    private final FibreGraph graph;
    private final Prices prices;
    private final Distances shortest;
    private final Layers layers;
    private final Spectrum spectrum;
    private final FreeRouteSearch freeRoutes;
    private final WavelengthScreen screen;
    private final EvictingRouter router;
    private final SplittableRandom random;
    private final double liftingWeight;
    private final int[] detours;
    private final Deque<Integer> lifted = new ArrayDeque<>();
    private final List<Place> vacated = new ArrayList<>();
    private final boolean[] inChain;

    /** The hops of the placed lightpaths beyond their shortest routes. */
    private long totalDetour;

    private int nextDemand;

    private Shortening(Prices prices, Distances shortest, int wavelengths, SplittableRandom random) {
        this.prices = prices;
        this.shortest = shortest;
        this.random = random;
        graph = prices.graph();
        layers = new Layers(graph, wavelengths);
        spectrum = new Spectrum(graph);
        freeRoutes = new FreeRouteSearch(graph, spectrum, shortest);
        screen = new WavelengthScreen(prices, new Corridors(prices), wavelengths);
        router = new EvictingRouter(prices);
        liftingWeight = LIFTING_COST * prices.lowest();
        detours = new int[graph.demands()];
        inChain = new boolean[graph.demands()];
    }

    /** Returns a lighting with no more hops and wavelengths than the start, after about so many steps at most. */
    public static Assignment run(DemandPairs pairs, Assignment start, long steps, Run<?> run) {
        FibreGraph graph = pairs.graph();
        if (steps == 0 || Layers.copiesThatFit(graph, start.wavelengths()) == 0) {
            return start;
        }
        return Distances.measure(pairs, graph.unitLengths(), run::stopped)
                .filter(shortest -> IntStream.range(0, graph.demands())
                                .mapToLong(shortest::ofDemand)
                                .sum()
                        < start.hops())
                .flatMap(shortest -> Prices.of(pairs, HopPrices.of(pairs, start, run::stopped), run::stopped)
                        .map(prices -> new Shortening(prices, shortest, start.wavelengths(), run.random(-1))))
                .map(search -> search.improve(start, steps, run::stopped))
                .orElse(start);
    }

    private Assignment improve(Assignment start, long steps, BooleanSupplier stopped) {
        for (int demand = 0; demand < graph.demands(); demand++) {
            if (stopped.getAsBoolean()) {
                return start;
            }
            place(demand, start.route(demand), start.wavelength(demand));
        }
        long atStart = totalDetour;
        long roundSteps = Math.max(SHORTEST_ROUND, (long) ROUND_STEPS_PER_DEMAND * graph.demands());
        double leastSaving = LEAST_SAVING * start.hops();
        for (long left = steps, saved = Long.MAX_VALUE; left > 0 && saved >= leastSaving; left -= roundSteps) {
            long before = totalDetour;
            round(Math.min(left, roundSteps), stopped);
            saved = before - totalDetour;
        }
        return totalDetour < atStart ? layers.toAssignment() : start;
    }

    private void round(long steps, BooleanSupplier stopped) {
        for (long taken = 0; taken < steps && totalDetour > 0; nextDemand = (nextDemand + 1) % graph.demands()) {
            if (detours[nextDemand] > 0 || random.nextDouble() < IDLE_CHAINS) {
                if (stopped.getAsBoolean()) {
                    return;
                }
                taken += chainFrom(nextDemand);
            }
        }
    }

    /** Runs one chain, and returns its steps. */
    private int chainFrom(int first) {
        long before = totalDetour;
        int steps = 0;
        lift(first);
        for (;
                !lifted.isEmpty() && lifted.size() <= MOST_LIFTED && steps < LONGEST_CHAIN && totalDetour <= before;
                steps++) {
            int demand = lifted.pop();
            // The first lightpath must save a hop, or it would just go back to its place.
            long spareHops = before - totalDetour - (steps == 0 ? 1 : 0);
            if (!placeFreely(demand, (int) Math.min(spareHops, graph.nodes()))) {
                placeByForce(demand);
            }
            layers.reweigh(demand, Layers.HEAVIEST);
        }
        if (lifted.isEmpty() && totalDetour <= before) {
            vacated.forEach(old -> layers.reweigh(old.demand(), weight(old.demand())));
        } else {
            undo();
        }
        vacated.forEach(old -> inChain[old.demand()] = false);
        vacated.clear();
        return steps;
    }

    private boolean placeFreely(int demand, int spareHops) {
        int hopLimit = shortest.ofDemand(demand) + spareHops;
        int wavelength = freeRoutes.bestWavelength(demand, hopLimit);
        if (wavelength == FreeRouteSearch.NONE) {
            return false;
        }
        place(demand, freeRoutes.route(demand, wavelength, hopLimit), wavelength);
        return true;
    }

    private void placeByForce(int demand) {
        int wavelength = screen.cheapestWavelength(layers, demand, random);
        router.find(layers, demand, wavelength, screen.leastCost());
        int[] route = Arrays.copyOf(router.route(), router.hops());
        for (int fibre : route) {
            int owner = layers.owners(wavelength)[fibre];
            if (owner != Layers.FREE) {
                lift(owner);
            }
        }
        place(demand, route, wavelength);
    }

    private void lift(int demand) {
        if (!inChain[demand]) {
            inChain[demand] = true;
            vacated.add(new Place(demand, layers.route(demand), layers.wavelengthOf(demand)));
        }
        remove(demand);
        lifted.push(demand);
    }

    private void undo() {
        lifted.clear();
        for (Place old : vacated) {
            if (layers.wavelengthOf(old.demand()) != Layers.FREE) {
                remove(old.demand());
            }
        }
        vacated.forEach(old -> place(old.demand(), old.route(), old.wavelength()));
    }

    private void place(int demand, int[] route, int wavelength) {
        detours[demand] = route.length - shortest.ofDemand(demand);
        totalDetour += detours[demand];
        spectrum.takeExactly(route, wavelength);
        layers.place(demand, route, route.length, wavelength, weight(demand));
    }

    private void remove(int demand) {
        totalDetour -= detours[demand];
        spectrum.release(layers.route(demand), layers.wavelengthOf(demand));
        layers.remove(demand);
    }

    /** Lightpaths that need the full fibres are the hardest to place again. Chance keeps chains from repeating. */
    private int weight(int demand) {
        double share = prices.cheapest(demand) / (double) Prices.MEAN_ROUTE + random.nextDouble();
        return Math.max(1, Math.min(Layers.HEAVIEST, (int) (liftingWeight * share)));
    }
}
