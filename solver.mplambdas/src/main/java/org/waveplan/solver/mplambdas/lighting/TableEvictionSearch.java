package org.waveplan.solver.mplambdas.lighting;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.waveplan.model.Lightpath;
import org.waveplan.model.NodePath;
import org.waveplan.search.backbone.Effort;
import org.waveplan.search.backbone.Homing;
import org.waveplan.solver.mplambdas.core.Core;
import org.waveplan.solver.mplambdas.lighting.RouteTable.Route;

/**
 * Fits lightpaths into a fixed number of wavelengths. After a first fit, longest first, a waiting lightpath takes the
 * route and wavelength that cost least in detour and in evictions. A lightpath grows dearer to evict each time it
 * waits, so the search does not cycle, and one on a detour is cheap to evict, so capacity is not wasted. A step is
 * O(routes × wavelengths × hops) at worst.
 *
 * <p>The RWA strategy {@code auto} has the same idea, but searches the whole graph at each step and lowers the
 * wavelengths one by one. Here thousands of lightpaths share a flow's few routes, and the wavelengths are given.
 */
final class TableEvictionSearch {
    private static final float WEIGHT_PER_HOP = 0.3f;
    private static final float WEIGHT_PER_WAIT = 0.05f;
    private static final float LONGEST_FIRST_DETOUR = 0.3f;
    /** With more than so many waiting, a search that has stalled will not get there. */
    private static final int NEARLY_LIT = 8;

    /** The share of the allowance after which a search without a gain has stalled. */
    private static final double PATIENCE = 0.15;

    private static final float DEAR_EVICTION = 2;
    private static final int TIE_BITS = 16;
    private static final long WORK_PER_INSERTION = 200;
    private static final long WORK_PER_HOLDER = 4;

    private final Homing homing;
    private final Core core;
    private final RouteTable table;
    private final Occupancy occupancy;
    private final Effort effort;
    private final SplittableRandom random;
    private final Route[] routes;
    private final int[] wavelengths;
    private final float[] weights;
    private final float[] evictionCosts;
    private final int[] waiting;
    private int waitingCount;

    TableEvictionSearch(
            Homing homing, Core core, RouteTable table, int wavelengthLimit, Effort effort, SplittableRandom random) {
        this.homing = homing;
        this.core = core;
        this.table = table;
        this.occupancy = new Occupancy(homing, core, wavelengthLimit);
        this.effort = effort;
        this.random = random;
        int demands = homing.problem().demands().size();
        this.routes = new Route[demands];
        this.wavelengths = new int[demands];
        this.weights = new float[demands];
        this.evictionCosts = new float[demands];
        this.waiting = new int[demands];
    }

    /** Searches, and returns the fewest lightpaths that were ever left waiting. */
    int run() {
        firstFit();
        int fewest = waitingCount;
        double lastGain = 0;
        while (waitingCount > 0
                && effort.remains()
                && (fewest <= NEARLY_LIT || effort.progress() < lastGain + PATIENCE)) {
            int place = random.nextInt(waitingCount);
            int demand = waiting[place];
            waiting[place] = waiting[--waitingCount];
            weights[demand] += WEIGHT_PER_WAIT;
            insert(demand);
            if (waitingCount < fewest) {
                fewest = waitingCount;
                lastGain = effort.progress();
            }
        }
        return fewest;
    }

    /** Returns the lightpaths, once none is waiting. */
    List<Lightpath> lightpaths() {
        return IntStream.range(0, routes.length)
                .mapToObj(demand -> new Lightpath(path(routes[demand]), wavelengths[demand]))
                .toList();
    }

    private NodePath path(Route route) {
        int[] oxcs = new int[route.fibres.length + 1];
        Arrays.setAll(oxcs, hop -> hop == 0 ? route.entry : core.to(route.fibres[hop - 1]));
        return NodePath.of(oxcs);
    }

    private void firstFit() {
        long[] longestFirst = new long[routes.length];
        for (int demand = 0; demand < routes.length; demand++) {
            int hops = routesOf(demand)[0].fibres.length;
            weights[demand] = 1 + WEIGHT_PER_HOP * hops;
            longestFirst[demand] = ((long) -hops << (Integer.SIZE + TIE_BITS))
                    + ((long) random.nextInt(1 << TIE_BITS) << Integer.SIZE)
                    + demand;
        }
        Arrays.sort(longestFirst);
        for (long key : longestFirst) {
            if (!fit((int) key)) {
                waiting[waitingCount++] = (int) key;
            }
        }
    }

    private boolean fit(int demand) {
        for (Route route : routesOf(demand)) {
            if (detour(demand, route) > LONGEST_FIRST_DETOUR) {
                break;
            }
            occupancy.select(demand, route);
            for (int word = 0; word < occupancy.words(); word++) {
                long free = occupancy.free(word);
                if (free != 0) {
                    place(demand, route, Long.SIZE * word + Long.numberOfTrailingZeros(free));
                    return true;
                }
            }
        }
        return false;
    }

    private void insert(int demand) {
        Route[] candidates = routesOf(demand);
        Route bestRoute = candidates[0];
        int bestWavelength = -1;
        float bestCost = Float.POSITIVE_INFINITY;
        int rotation = random.nextInt(Long.SIZE);
        long work = WORK_PER_INSERTION;
        for (Route route : candidates) {
            float detour = detour(demand, route);
            if (detour >= bestCost) {
                break;
            }
            int fibres = occupancy.select(demand, route);
            for (int word = 0; word < occupancy.words(); word++) {
                long free = occupancy.free(word);
                long choices = Long.rotateRight(free != 0 ? free : occupancy.clashingAtMostOnce(), rotation);
                work += Effort.PER_LOOP + Effort.PER_ITEM * fibres * (1 + Long.bitCount(choices));
                for (; choices != 0; choices &= choices - 1) {
                    int wavelength = Long.SIZE * word + (Long.numberOfTrailingZeros(choices) + rotation) % Long.SIZE;
                    float cost = detour + evictionCost(fibres, wavelength);
                    if (cost < bestCost) {
                        bestCost = cost;
                        bestRoute = route;
                        bestWavelength = wavelength;
                    }
                }
            }
        }
        effort.spend(work);
        // Once the single evictions have grown dear, evicting several at once is the way out.
        if (bestCost > DEAR_EVICTION * weights[demand]) {
            Route route = bestWavelength < 0 ? candidates[0] : candidates[random.nextInt(candidates.length)];
            int fibres = occupancy.select(demand, route);
            effort.spend(WORK_PER_HOLDER * fibres * occupancy.wavelengths());
            for (int wavelength = 0; wavelength < occupancy.wavelengths(); wavelength++) {
                float cost = detour(demand, route) + evictionCost(fibres, wavelength);
                if (cost < bestCost) {
                    bestCost = cost;
                    bestRoute = route;
                    bestWavelength = wavelength;
                }
            }
        }
        evictFrom(demand, bestRoute, bestWavelength);
        place(demand, bestRoute, bestWavelength);
    }

    private float evictionCost(int fibres, int wavelength) {
        float cost = 0;
        int previous = Occupancy.FREE;
        for (int place = 0; place < fibres; place++) {
            int holder = occupancy.holder(place, wavelength);
            if (holder != Occupancy.FREE && holder != previous) {
                cost += evictionCosts[holder];
                previous = holder;
            }
        }
        return cost;
    }

    /** Clears a wavelength along a route, and leaves that route selected. */
    private void evictFrom(int demand, Route route, int wavelength) {
        int fibres = occupancy.select(demand, route);
        for (int place = 0; place < fibres; place++) {
            int holder = occupancy.holder(place, wavelength);
            if (holder != Occupancy.FREE) {
                occupancy.select(holder, routes[holder]);
                occupancy.hold(wavelength, Occupancy.FREE);
                waiting[waitingCount++] = holder;
                occupancy.select(demand, route);
            }
        }
    }

    private void place(int demand, Route selected, int wavelength) {
        occupancy.hold(wavelength, demand);
        routes[demand] = selected;
        wavelengths[demand] = wavelength;
        evictionCosts[demand] = weights[demand] - detour(demand, selected);
    }

    private Route[] routesOf(int demand) {
        return table.of(homing.flowOf(demand));
    }

    private float detour(int demand, Route route) {
        return route.length - routesOf(demand)[0].length;
    }
}
