package org.waveplan.solver.spectrum.place;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.Run;
import org.waveplan.model.spectrum.Allocation;
import org.waveplan.model.spectrum.Block;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.model.spectrum.SpectrumPlan;
import org.waveplan.search.spectrum.plan.Commodity;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.search.spectrum.plan.Routing;
import org.waveplan.search.spectrum.plan.SizedRoute;

/**
 * A plan without clashes, which may still exceed the band or the limit on changes. Demand d has the working channel 2d
 * and the backup 2d + 1. Immutable.
 */
public final class Draft {
    private static final double ROUNDING = 1e-9;

    private final Instance instance;
    private final @Nullable SizedRoute[] routes;
    private final int[] firsts;
    private final int top;
    private final double blocked;
    private final int changes;

    /** Takes the arrays over. A demand that lacks one of its channels is left out. */
    public Draft(Instance instance, @Nullable SizedRoute[] routes, int[] firsts) {
        this.instance = instance;
        this.routes = routes;
        this.firsts = firsts;
        double leftOut = 0;
        for (int demand = 0; demand < instance.demandCount(); demand++) {
            if (routes[2 * demand] == null
                    || (routes[2 * demand + 1] == null
                            && instance.commodityOf(demand).isProtected())) {
                routes[2 * demand] = null;
                routes[2 * demand + 1] = null;
                leftOut += instance.commodityOf(demand).request().rate();
            }
        }
        int highest = 0;
        int moved = 0;
        for (int channel = 0; channel < routes.length; channel++) {
            SizedRoute route = routes[channel];
            SizedRoute live = instance.live().route(channel);
            highest = route == null ? highest : Math.max(highest, firsts[channel] + route.width);
            if (live != null && !(live.equals(route) && instance.live().first(channel) == firsts[channel])) {
                moved++;
            }
        }
        top = highest;
        blocked = leftOut;
        changes = moved;
    }

    /** Returns the draft of a valid plan. */
    public static Draft of(Instance instance, SpectrumPlan plan) {
        SizedRoute[] routes = new SizedRoute[2 * instance.demandCount()];
        int[] firsts = new int[routes.length];
        for (int number = 0; number < routes.length; number++) {
            int demand = number / 2;
            Optional<Channel> channel = number % 2 == 0 ? plan.working(demand) : plan.backup(demand);
            if (channel.isPresent()) {
                routes[number] = instance.route(
                        instance.commodityOf(demand),
                        channel.get().links(),
                        channel.get().mode());
                firsts[number] = channel.get().first();
            }
        }
        return new Draft(instance, routes, firsts);
    }

    public @Nullable SizedRoute route(int channel) {
        return routes[channel];
    }

    public int first(int channel) {
        return firsts[channel];
    }

    /** Returns a demand's routes, unless it is left out. */
    public @Nullable Routing routing(int demand) {
        SizedRoute working = routes[2 * demand];
        return working == null ? null : new Routing(working, routes[2 * demand + 1]);
    }

    /** Returns the highest slot in use, plus 1. */
    public int top() {
        return top;
    }

    /** Returns a top below which this many channels of any width fit above this draft, the live and the occupied slots. */
    public int topWithRoomFor(int channels) {
        int taken = instance.problem().occupied().stream().mapToInt(Block::end).reduce(top, Math::max);
        for (int channel = 0; channel < routes.length; channel++) {
            SizedRoute live = instance.live().route(channel);
            taken = Math.max(taken, live == null ? 0 : instance.live().first(channel) + live.width);
        }
        return taken
                + channels
                        * instance.commodities()
                                .flatMapToInt(Commodity::widths)
                                .max()
                                .orElse(0);
    }

    public double objective() {
        return instance.mayBlock() ? blocked : top;
    }

    /** Says whether it moves no more live channels than it may. */
    public boolean keepsChangeLimit() {
        return changes <= instance.live().freeChanges();
    }

    /** Says whether it obeys every rule of the problem. */
    public boolean isValid() {
        return keepsChangeLimit()
                && top <= instance.problem().slots().orElse(top)
                && (blocked == 0 || instance.mayBlock());
    }

    /** Says whether it keeps the limit on changes and is as good as a bound. */
    public boolean meets(double bound) {
        return keepsChangeLimit() && objective() <= bound * (1 + ROUNDING);
    }

    /** Says whether it is nearer to the limit on changes than another, or else of a lower objective. */
    public boolean beats(Draft other) {
        return keepsChangeLimit() == other.keepsChangeLimit() ? objective() < other.objective() : keepsChangeLimit();
    }

    /** Offers the plan, if it is valid. */
    public void offerTo(Run<SpectrumPlan> run) {
        if (isValid()) {
            SpectrumPlan plan = new SpectrumPlan(IntStream.range(0, instance.demandCount())
                    .mapToObj(demand ->
                            channel(2 * demand).map(working -> new Allocation(working, channel(2 * demand + 1))))
                    .toList());
            run.offer(plan, instance.problem().rank(plan));
        }
    }

    private Optional<Channel> channel(int number) {
        return Optional.ofNullable(routes[number]).map(route -> route.at(firsts[number]));
    }
}
