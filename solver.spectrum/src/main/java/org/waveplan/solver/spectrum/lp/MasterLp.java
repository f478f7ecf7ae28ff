package org.waveplan.solver.spectrum.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.waveplan.search.spectrum.plan.Commodity;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.search.spectrum.plan.Routability;
import org.waveplan.search.spectrum.plan.Routing;

/**
 * The path LP on the routings found so far, solved by the exponential method of multipliers: each commodity in turn
 * shifts demands from its dear columns to its cheapest until they cost the same, and the multipliers follow the loads.
 */
final class MasterLp {
    /** Costs within this share of one another are equal. */
    private static final double EQUAL = 1e-5;
    /** One shift changes no price's logarithm by much more than this, so that the secant stays true. */
    private static final double LONGEST_SHIFT = 2;

    private static final int MOST_IDLE = 4;

    private final Instance instance;
    private final List<List<Column>> columns = new ArrayList<>();
    private final Penalties penalties;
    private final int[] order;
    private final SplittableRandom random = new SplittableRandom(0);
    private long work;

    /** Begins with each demand on its live routes, or else on its first routing, or left out if it may be. */
    MasterLp(Instance instance, Routability routability) {
        this.instance = instance;
        double area = 1;
        double rate = 0;
        double width = 0;
        for (int index = 0; index < instance.commodityCount(); index++) {
            Commodity commodity = instance.commodity(index);
            columns.add(new ArrayList<>());
            Routing first = routability.of(commodity);
            if (kept(commodity) != null) {
                add(commodity, kept(commodity));
            }
            if (instance.mayBlock()) {
                add(commodity, null);
            }
            if (first != null) {
                add(commodity, first);
                area += commodity.count() * (double) first.working().area();
                rate += commodity.count() * commodity.request().rate();
                width += commodity.count() * (double) first.working().width;
            }
            columns.get(index).get(0).share = commodity.count();
        }
        penalties = new Penalties(instance, (rate + 1) / area, Math.max(1, width / instance.demandCount()));
        order = new int[columns.size()];
        Arrays.setAll(order, index -> index);
    }

    private @Nullable Routing kept(Commodity commodity) {
        return instance.live().areLimited() ? instance.live().routing(commodity.demand(0)) : null;
    }

    Penalties penalties() {
        return penalties;
    }

    /** Returns how many prices were read so far, as a measure of time that repeats. */
    long work() {
        return work;
    }

    /** Adds a column, unless it is there. Threads may add to different commodities at once. */
    void add(Commodity commodity, @Nullable Routing routing) {
        List<Column> known = columns.get(commodity.index());
        for (Column column : known) {
            if (Objects.equals(column.routing, routing)) {
                column.idle = 0;
                return;
            }
        }
        Routing kept = kept(commodity);
        known.add(new Column(commodity, routing, kept != null && !kept.equals(routing)));
    }

    /** Drops the routings that have long been out of use. */
    void prune() {
        for (int index = 0; index < columns.size(); index++) {
            Routing kept = kept(instance.commodity(index));
            columns.get(index).forEach(column -> column.idle = column.share > 0 ? 0 : column.idle + 1);
            columns.get(index)
                    .removeIf(column ->
                            column.idle > MOST_IDLE && column.routing != null && !column.routing.equals(kept));
        }
    }

    /** Computes the prices afresh from the loads; see {@link Penalties#price}. */
    void price(double[] capacities, double steepness, double learning) {
        penalties.empty(capacities);
        for (List<Column> known : columns) {
            for (Column column : known) {
                if (column.share > 0) {
                    penalties.load(column, column.share);
                    work += column.size();
                }
            }
        }
        penalties.price(steepness, learning);
        work += 10L * penalties.rows();
    }

    /** Balances each commodity once. */
    void sweep() {
        for (int place = 0; place < order.length; place++) {
            int other = place + random.nextInt(order.length - place);
            int index = order[other];
            order[other] = order[place];
            order[place] = index;
            balance(columns.get(index));
        }
    }

    private void balance(List<Column> known) {
        if (known.size() == 1) {
            return;
        }
        Column cheapest = known.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Column column : known) {
            double cost = cost(column);
            if (cost < least) {
                cheapest = column;
                least = cost;
            }
        }
        for (Column column : known) {
            if (column != cheapest && column.share > 0) {
                equalise(column, cheapest);
            }
        }
    }

    /** The logarithm of the ratio of two costs is nearly linear in what is shifted: one safe step, then the secant. */
    private void equalise(Column from, Column to) {
        double gap = Math.log(cost(from) / cost(to));
        if (!(gap > EQUAL)) {
            return;
        }
        double steepest = penalties.steepness() * (from.widest + to.widest);
        double first = Math.min(from.share, Math.min(gap, LONGEST_SHIFT) / steepest);
        shift(from, to, first);
        if (from.share > 0) {
            double left = Math.log(cost(from) / cost(to));
            double secant = left < gap ? first * left / (gap - left) : from.share;
            shift(from, to, Math.max(-first, Math.min(Math.min(from.share, LONGEST_SHIFT / steepest), secant)));
        }
    }

    private double cost(Column column) {
        work += column.size();
        return penalties.cost(column);
    }

    private void shift(Column from, Column to, double demands) {
        from.share -= demands;
        to.share += demands;
        penalties.shift(from, -demands);
        penalties.shift(to, demands);
        work += from.size() + to.size() + 40;
    }

    /** Returns the Gb/s that are left out. */
    double blocked() {
        return columns.stream()
                .flatMap(List::stream)
                .mapToDouble(column -> column.share * column.fixedCost)
                .sum();
    }

    /** Returns the routings that a commodity uses, the most used first. */
    List<Routing> inUse(Commodity commodity) {
        return columns.get(commodity.index()).stream()
                .filter(column -> column.share > 0)
                .sorted(Comparator.comparingDouble(column -> -column.share))
                .map(column -> column.routing)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Gives each demand one column in use, so that the loads stay as even as may be. Null is left out. */
    @Nullable
    Routing[] rounded(int[] commodityOrder) {
        Routing[] routings = new Routing[instance.demandCount()];
        for (int index : commodityOrder) {
            Commodity commodity = instance.commodity(index);
            List<Column> used = columns.get(index).stream()
                    .filter(column -> column.share > 0)
                    .toList();
            int member = 0;
            for (Column column : used) {
                penalties.shift(column, -(column.share % 1));
                for (int whole = 1; whole <= column.share && member < commodity.count(); whole++) {
                    routings[commodity.demand(member++)] = column.routing;
                }
            }
            while (member < commodity.count()) {
                Column cheapest = used.stream()
                        .min(Comparator.comparingDouble(penalties::cost))
                        .orElseThrow();
                penalties.shift(cheapest, 1);
                routings[commodity.demand(member++)] = cheapest.routing;
            }
        }
        return routings;
    }
}
