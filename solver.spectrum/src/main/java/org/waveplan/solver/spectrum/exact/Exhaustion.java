package org.waveplan.solver.spectrum.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waveplan.search.Ordering;
import org.waveplan.search.spectrum.plan.Commodity;
import org.waveplan.search.spectrum.plan.DualBound;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.search.spectrum.plan.Prices;
import org.waveplan.search.spectrum.plan.Routing;
import org.waveplan.search.spectrum.plan.SizedRoute;
import org.waveplan.solver.spectrum.place.Draft;
import org.waveplan.solver.spectrum.place.Occupancy;

/**
 * Decides whether all demands fit below a top, with no regard to live channels. For one use.
 *
 * <p>It tries every choice of routings that overloads no fibre and that the prices do not rule out, and for each every
 * order of first fit in which the first slots ascend. Any plan can be pushed down until it is one of those.
 */
public final class Exhaustion {
    private static final double ROUNDING = 1e-9;
    /** One first fit takes as long as trying this many routings. */
    private static final int WORK_PER_FIT = 8;

    private final Instance instance;
    private final int top;
    private final BooleanSupplier stopped;
    private final Routing[][] options;
    private final double[][] costs;
    private final int[] order;
    /** By place in the order, what this demand and the later ones pay at least. */
    private final double[] leastFrom;

    private final double worth;
    private final int[] room;
    private final int[][] sharedLoads;
    private final @Nullable SizedRoute[] routes;
    private final Occupancy occupancy;
    private long workLeft;
    private @Nullable Draft found;

    /** Prepares a search that gives up after trying about {@code work} routings. */
    public Exhaustion(Instance instance, AllRoutings all, Prices prices, int top, long work, BooleanSupplier stopped) {
        this.instance = instance;
        this.top = top;
        this.stopped = stopped;
        workLeft = work;
        options = instance.commodities()
                .map(commodity -> all.of(commodity).stream()
                        .sorted(Comparator.comparingDouble(routing -> prices.of(commodity, routing)))
                        .toArray(Routing[]::new))
                .toArray(Routing[][]::new);
        costs = instance.commodities()
                .map(commodity -> Arrays.stream(options[commodity.index()])
                        .mapToDouble(routing -> prices.of(commodity, routing))
                        .toArray())
                .toArray(double[][]::new);
        order = Ordering.descending(
                        instance.commodities()
                                .flatMapToInt(commodity ->
                                        IntStream.range(0, commodity.count()).map(commodity::demand)),
                        demand -> urgency(instance.commodityOf(demand)))
                .toArray();
        leastFrom = new double[order.length + 1];
        for (int place = order.length - 1; place >= 0; place--) {
            leastFrom[place] = leastFrom[place + 1]
                    + costs[instance.commodityOf(order[place]).index()][0];
        }
        DualBound bound = new DualBound(instance);
        worth = bound.worth(prices, top) * (1 + ROUNDING);
        room = IntStream.range(0, instance.resourceCount())
                .map(resource -> bound.usable(resource, top))
                .toArray();
        sharedLoads = new int[room.length][instance.failureCount()];
        routes = new SizedRoute[2 * order.length];
        occupancy = new Occupancy(instance);
    }

    /** Demands without a choice go first, and then the wide ones. */
    private double urgency(Commodity commodity) {
        return options[commodity.index()].length == 1 ? Double.POSITIVE_INFINITY : instance.narrowest(commodity);
    }

    /** Searches, and says whether it has proven that no plan fits. */
    public boolean refutes() {
        return !route(0, 0, 0);
    }

    /** Returns the plan that the search came upon, if it did. */
    public Optional<Draft> found() {
        return Optional.ofNullable(found);
    }

    /** Says whether the search ends here, with a plan or without work left. Like demands choose in ascending order. */
    private boolean route(int place, int previousOption, double paid) {
        if (place == order.length) {
            return fit(0, 0);
        }
        int demand = order[place];
        Commodity commodity = instance.commodityOf(demand);
        boolean likePrevious =
                place > 0 && instance.commodityOf(order[place - 1]).index() == commodity.index();
        for (int option = likePrevious ? previousOption : 0; option < options[commodity.index()].length; option++) {
            double cost = paid + costs[commodity.index()][option];
            if (cost + leastFrom[place + 1] > worth) {
                break;
            }
            if (spend(1)) {
                return true;
            }
            Routing routing = options[commodity.index()][option];
            routes[2 * demand] = routing.working();
            routes[2 * demand + 1] = routing.backup();
            if (load(commodity, routing, 1) && route(place + 1, option, cost)) {
                return true;
            }
            load(commodity, routing, -1);
        }
        return false;
    }

    /** Adds or removes a routing, and says whether its resources have room under every failure. */
    private boolean load(Commodity commodity, Routing routing, int sign) {
        SizedRoute backup = routing.backup();
        boolean fits = load(routing.working(), null, sign);
        return (backup == null || load(backup, commodity.shares() ? routing.working() : null, sign)) && fits;
    }

    private boolean load(SizedRoute route, @Nullable SizedRoute covered, int sign) {
        boolean fits = true;
        for (int resource : route.resources) {
            if (covered == null) {
                room[resource] -= sign * route.width;
            } else {
                for (int failure : covered.failures) {
                    sharedLoads[resource][failure] += sign * route.width;
                }
            }
            for (int shared : sharedLoads[resource]) {
                fits &= shared <= room[resource];
            }
        }
        return fits;
    }

    /** Places the rest, each at a higher slot than the last channel, or at the same and with a higher number. */
    private boolean fit(int lastFirst, int lastChannel) {
        int[] firsts = new int[routes.length];
        int[] waitingLoads = new int[room.length];
        boolean complete = true;
        for (int channel = 0; channel < routes.length; channel++) {
            SizedRoute route = routes[channel];
            if (route != null && !occupancy.isPlaced(channel)) {
                complete = false;
                firsts[channel] = occupancy.firstFit(route, covered(channel));
                if (spend(WORK_PER_FIT)) {
                    return true;
                }
                // One that fits wholly below the last channel will stay there, and so should have come before it.
                int end = firsts[channel] + route.width;
                if (end > top || end <= lastFirst || overloads(channel, route, waitingLoads, top - lastFirst)) {
                    return false;
                }
            }
        }
        if (complete) {
            found = occupancy.toDraft();
            return true;
        }
        for (int channel : Ordering.ascending(routes.length, each -> firsts[each])) {
            SizedRoute route = routes[channel];
            if (route != null
                    && !occupancy.isPlaced(channel)
                    && firsts[channel] >= (channel >= lastChannel ? lastFirst : lastFirst + 1)) {
                occupancy.place(channel, route, firsts[channel], covered(channel));
                if (fit(firsts[channel], channel)) {
                    return true;
                }
                occupancy.lift(channel);
            }
        }
        return false;
    }

    private boolean overloads(int channel, SizedRoute route, int[] loads, int slotsLeft) {
        boolean overloads = false;
        for (int resource : route.resources) {
            loads[resource] += covered(channel) == null ? route.width : 0;
            overloads |= loads[resource] > slotsLeft;
        }
        return overloads;
    }

    private @Nullable SizedRoute covered(int channel) {
        return channel % 2 == 1 && instance.commodityOf(channel / 2).shares() ? routes[channel - 1] : null;
    }

    private boolean spend(int work) {
        workLeft -= work;
        return workLeft < 0 || stopped.getAsBoolean();
    }
}
