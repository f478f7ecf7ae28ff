package org.waveplan.solver.mplambdas.lighting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveplan.search.backbone.Effort;
import org.waveplan.search.backbone.Homing;
import org.waveplan.search.graph.Digraph;
import org.waveplan.search.graph.ShortestPathTree;
import org.waveplan.solver.mplambdas.core.Core;
import org.waveplan.solver.mplambdas.wiring.Wiring;

/** The few shortest routes of each flow, found by a depth-first search that exact distances keep on course. */
final class RouteTable {
    /** A way through the core; it has no fibres if it enters and leaves at one OXC. */
    static final class Route {
        final int entry;
        final int exit;
        final int[] fibres;
        final float length;

        Route(int entry, int exit, int[] fibres, double length) {
            this.entry = entry;
            this.exit = exit;
            this.fibres = fibres;
            this.length = (float) length;
        }
    }

    private static final int ROUTES_PER_FLOW = 16;
    private static final double LONGEST_DETOUR = 2.2;
    /** Far more than the rounding error of a sum of floats, so that ties do not keep the search going. */
    private static final double TIE = 1e-3;

    private final Homing homing;
    private final Wiring wiring;
    private final Core core;
    private final Effort effort;
    private final Digraph fibres;
    private final ShortestPathTree towardsExit;
    private final float[][] distancesTo;
    private final Route[][] routes;

    private final List<Route> found = new ArrayList<>();
    private final int[] trail;
    private final boolean[] onTrail;
    private float[] toExit = {};
    private float[] toOtherExit = {};
    private double lengthLimit;
    private int rotation;

    private RouteTable(Homing homing, Wiring wiring, Effort effort) {
        this.homing = homing;
        this.wiring = wiring;
        this.core = wiring.core();
        this.effort = effort;
        this.fibres = core.toDigraph();
        this.towardsExit = new ShortestPathTree(
                fibres.reversed(),
                IntStream.range(0, core.fibres()).mapToDouble(wiring::length).toArray());
        this.distancesTo = new float[core.oxcs()][];
        this.routes = new Route[homing.flows()][];
        this.trail = new int[core.oxcs()];
        this.onTrail = new boolean[core.oxcs()];
    }

    /** Returns the table, or empty if the run was stopped. */
    static Optional<RouteTable> build(Homing homing, Wiring wiring, int wavelengths, Effort effort) {
        RouteTable table = new RouteTable(homing, wiring, effort);
        // With fewer lightpaths than this at each router, its access links always have a wavelength in common.
        boolean accessIsScarce = 2 * homing.transceivers() > wavelengths;
        for (int flow = 0; flow < homing.flows(); flow++) {
            if (effort.stopped()) {
                return Optional.empty();
            }
            table.rotation = flow;
            List<Route> routes = accessIsScarce
                    ? table.shortestForEachHome(flow)
                    : table.shortest(homing.entries(flow), homing.exits(flow));
            table.routes[flow] = routes.toArray(Route[]::new);
        }
        return Optional.of(table);
    }

    /** Returns a flow's routes, shortest first. */
    Route[] of(int flow) {
        return routes[flow];
    }

    /** Returns a lower bound on this core's wavelengths: the length that the lightpaths need over that on offer. */
    double fractionalWavelengths() {
        double length = 0;
        for (int flow = 0; flow < routes.length; flow++) {
            length += homing.volume(flow) * (double) routes[flow][0].length;
        }
        return length / core.fibres();
    }

    /** Returns the highest load of a fibre when every lightpath takes its shortest route. */
    int highestLoad() {
        int[] loads = new int[core.fibres()];
        for (int flow = 0; flow < routes.length; flow++) {
            for (int fibre : routes[flow][0].fibres) {
                loads[fibre] += homing.volume(flow);
            }
        }
        return Arrays.stream(loads).max().orElse(0);
    }

    private List<Route> shortestForEachHome(int flow) {
        List<Route> all = new ArrayList<>();
        for (int entry : homing.entries(flow)) {
            for (int exit : homing.exits(flow)) {
                all.addAll(shortest(new int[] {entry}, new int[] {exit}));
            }
        }
        all.sort(Comparator.comparingDouble(route -> route.length));
        return all;
    }

    private List<Route> shortest(int[] entries, int[] exits) {
        toExit = distancesTo(exits[0]);
        toOtherExit = distancesTo(exits[exits.length - 1]);
        double shortest = Math.min(distanceLeft(entries[0]), distanceLeft(entries[entries.length - 1]));
        lengthLimit = shortest + (shortest == 0 ? TIE : LONGEST_DETOUR);
        found.clear();
        for (int entry : entries) {
            onTrail[entry] = true;
        }
        for (int entry : entries) {
            if (distanceLeft(entry) < lengthLimit) {
                extend(entry, entry, 0, 0);
            }
        }
        for (int entry : entries) {
            onTrail[entry] = false;
        }
        return found;
    }

    private double distanceLeft(int oxc) {
        return Math.min(toExit[oxc], toOtherExit[oxc]);
    }

    private void extend(int entry, int oxc, int hops, double length) {
        if (distanceLeft(oxc) == 0) {
            keep(new Route(entry, oxc, Arrays.copyOf(trail, hops), length));
            return;
        }
        int degree = core.degree(oxc);
        effort.spend(Effort.PER_LOOP + Effort.PER_ITEM * degree);
        // Each flow starts at another fibre, so that ties do not all fall on the same links.
        int place = rotation % degree;
        for (int tried = 0; tried < degree; tried++) {
            place = place + 1 == degree ? 0 : place + 1;
            int fibre = fibres.arcIn(fibres.begin(oxc) + place);
            int next = core.to(fibre);
            double nextLength = length + wiring.length(fibre);
            if (!onTrail[next] && nextLength + distanceLeft(next) < lengthLimit) {
                trail[hops] = fibre;
                onTrail[next] = true;
                extend(entry, next, hops + 1, nextLength);
                onTrail[next] = false;
            }
        }
    }

    private void keep(Route route) {
        if (found.size() == ROUTES_PER_FLOW) {
            found.remove(ROUTES_PER_FLOW - 1);
        }
        int place = found.size();
        while (place > 0 && found.get(place - 1).length > route.length) {
            place--;
        }
        found.add(place, route);
        if (found.size() == ROUTES_PER_FLOW) {
            lengthLimit = found.get(ROUTES_PER_FLOW - 1).length - TIE;
        }
    }

    private float[] distancesTo(int exit) {
        if (distancesTo[exit] == null) {
            towardsExit.grow(exit);
            effort.spend(Effort.PER_LOOP * core.oxcs() + Effort.PER_ITEM * core.fibres());
            distancesTo[exit] = new float[core.oxcs()];
            for (int oxc = 0; oxc < core.oxcs(); oxc++) {
                distancesTo[exit][oxc] = (float) towardsExit.distance(oxc);
            }
        }
        return distancesTo[exit];
    }
}
