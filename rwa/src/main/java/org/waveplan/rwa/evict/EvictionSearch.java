package org.waveplan.rwa.evict;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.waveplan.search.rwa.graph.Assignment;
import org.waveplan.search.rwa.graph.FibreGraph;

/**
 * One thread's search for a lighting on fewer wavelengths than its best.
 *
 * <p>Lightpaths that have no place wait in a pool. A step inserts one where its detour and the weight that it evicts
 * cost least, and the evicted join the pool. A lightpath weighs more the longer it is and the more often it was
 * inserted lately, and less the wider its own detour. When the pool is empty, the emptiest wavelength is poured into
 * it.
 */
final class EvictionSearch {
    private static final int BASE_WEIGHT = Prices.MEAN_ROUTE / 20;
    /** Above 1, so that a lightpath on a detour is worth evicting for that alone. */
    private static final double DETOUR_DISCOUNT = 1.4;
    /** Corridors miss the wide detours, so every so often a step searches all wavelengths in full. */
    private static final int STEPS_BETWEEN_FULL_SEARCHES = 32;

    /** Far from the goal, several wavelengths go at once, since copying each lighting would cost more than finding it. */
    private static final int GAP_PER_EXTRA_DROP = 32;

    private static final int STEPS_BETWEEN_POLLS = 16;
    private static final int SHORTEST_PERIOD = 200;
    private static final int POOL_DRAWS = 3;

    private final Prices prices;
    private final FibreGraph graph;
    private final WavelengthScreen screen;
    private final EvictingRouter router;
    private final Schedule schedule;
    private final SplittableRandom random;
    private final double[] gained;
    private final int[] detours;
    private final int[] pool;
    private final int periodSteps;
    private int poolSize;
    private long stepsTaken;
    private Layers layers;
    private Assignment best;

    EvictionSearch(Prices prices, Corridors corridors, Assignment start, int number, SplittableRandom random) {
        this.prices = prices;
        this.random = random;
        graph = prices.graph();
        screen = new WavelengthScreen(prices, corridors, start.wavelengths());
        router = new EvictingRouter(prices);
        schedule = new Schedule(number);
        gained = new double[graph.demands()];
        detours = new int[graph.demands()];
        pool = new int[graph.demands()];
        periodSteps = Math.max(SHORTEST_PERIOD, graph.demands());
        layers = new Layers(graph, 0);
        best = start;
        continueFrom(start);
    }

    Assignment best() {
        return best;
    }

    /** Drops the lighting in hand for one that is no worse than the best. */
    void continueFrom(Assignment lighting) {
        best = lighting;
        poolSize = 0;
        layers = new Layers(graph, lighting.wavelengths());
        for (int demand = 0; demand < graph.demands(); demand++) {
            place(demand, lighting.route(demand), lighting.route(demand).length, lighting.wavelength(demand));
        }
    }

    /** Takes this many steps, or fewer if it is stopped or gets down to {@code goal} wavelengths, which is positive. */
    void advance(long steps, int goal, BooleanSupplier stopped) {
        for (long step = 0; step < steps && best.wavelengths() > goal; step++) {
            if (step % STEPS_BETWEEN_POLLS == 0 && stopped.getAsBoolean()) {
                return;
            }
            if (poolSize == 0) {
                for (int drops = 1 + (best.wavelengths() - goal) / GAP_PER_EXTRA_DROP; drops > 0; drops--) {
                    dropWavelength();
                }
            } else {
                insert(drawFromPool());
            }
            if (poolSize == 0) {
                best = layers.toAssignment();
            }
            if (++stepsTaken % periodSteps == 0) {
                endPeriod();
            }
        }
    }

    private void dropWavelength() {
        int wavelength = layers.emptiestWavelength();
        for (int owner : layers.owners(wavelength)) {
            evict(owner);
        }
        layers.close(wavelength);
        schedule.rewind();
    }

    /** Favours lightpaths that have moved little, so that a few rivals do not use up the steps. */
    private int drawFromPool() {
        int place = random.nextInt(poolSize);
        for (int draw = 1; draw < POOL_DRAWS; draw++) {
            int other = random.nextInt(poolSize);
            if (gained[pool[other]] < gained[pool[place]]) {
                place = other;
            }
        }
        int demand = pool[place];
        pool[place] = pool[--poolSize];
        return demand;
    }

    private void insert(int demand) {
        int wavelength = route(demand);
        int[] owners = layers.owners(wavelength);
        for (int hop = 0; hop < router.hops(); hop++) {
            evict(owners[router.route()[hop]]);
        }
        gained[demand] += schedule.gain();
        place(demand, router.route(), router.hops(), wavelength);
    }

    /** Returns the wavelength to insert on, and leaves the route in the router. */
    private int route(int demand) {
        int chosen = screen.cheapestWavelength(layers, demand, random);
        router.find(layers, demand, chosen, screen.leastCost());
        if (random.nextInt(STEPS_BETWEEN_FULL_SEARCHES) == 0) {
            for (int wavelength = 0; wavelength < layers.wavelengths() && router.cost() > 0; wavelength++) {
                if (router.improve(layers, wavelength, router.cost())) {
                    chosen = wavelength;
                }
            }
        }
        return chosen;
    }

    private void evict(int owner) {
        if (owner != Layers.FREE) {
            layers.remove(owner);
            pool[poolSize++] = owner;
        }
    }

    private void place(int demand, int[] route, int hops, int wavelength) {
        detours[demand] = -prices.cheapest(demand);
        for (int hop = 0; hop < hops; hop++) {
            detours[demand] += prices.of(route[hop]);
        }
        layers.place(demand, route, hops, wavelength, weight(demand));
    }

    private int weight(int demand) {
        double weight = BASE_WEIGHT
                + schedule.lengthShare() * prices.cheapest(demand)
                + gained[demand]
                - DETOUR_DISCOUNT * detours[demand];
        return Math.max(1, Math.min(Layers.HEAVIEST, (int) weight));
    }

    private void endPeriod() {
        schedule.nextPeriod();
        for (int demand = 0; demand < gained.length; demand++) {
            gained[demand] *= schedule.memory();
            if (layers.wavelengthOf(demand) != Layers.FREE) {
                layers.reweigh(demand, weight(demand));
            }
        }
    }
}
