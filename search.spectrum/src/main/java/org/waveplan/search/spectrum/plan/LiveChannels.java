package org.waveplan.search.spectrum.plan;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.NodePath;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.model.spectrum.Request;
import org.waveplan.model.spectrum.SpectrumProblem;

/**
 * The channels in service. Demand d has the working channel 2d and the backup 2d + 1. A channel can be kept if, taken
 * alone, it obeys the problem's rules; the others are changes that no plan avoids. Immutable.
 */
public final class LiveChannels {
    private final Instance instance;
    private final @Nullable SizedRoute[] routes;
    private final int[] firsts;
    private int forced;

    LiveChannels(Instance instance) {
        this.instance = instance;
        routes = new SizedRoute[2 * instance.demandCount()];
        firsts = new int[routes.length];
        instance.problem().live().ifPresent(plan -> {
            for (int demand = 0; demand < instance.demandCount(); demand++) {
                add(2 * demand, plan.working(demand));
                add(2 * demand + 1, plan.backup(demand));
            }
        });
    }

    private void add(int number, Optional<Channel> live) {
        live.ifPresent(channel -> {
            Commodity commodity = instance.commodityOf(number / 2);
            SizedRoute route =
                    (number % 2 == 0 || commodity.isProtected()) && hasValidRoute(commodity.request(), channel)
                            ? instance.route(commodity, channel.links(), channel.mode())
                            : null;
            int band = instance.problem().slots().orElse(SpectrumProblem.MOST_SLOTS);
            if (route != null
                    && channel.first() >= 0
                    && channel.first() <= band - route.width
                    && instance.freeSlots().fits(route, channel.first())) {
                routes[number] = route;
                firsts[number] = channel.first();
            } else {
                forced++;
            }
        });
    }

    private boolean hasValidRoute(Request request, Channel channel) {
        SpectrumProblem problem = instance.problem();
        NodePath path;
        try {
            path = channel.path(problem.map());
        } catch (InvalidDesignException noPath) {
            return false;
        }
        for (int link : channel.links()) {
            if (problem.duplex() && problem.map().reverse(link) < 0) {
                return false;
            }
        }
        boolean hasMode =
                channel.mode() >= 0 && channel.mode() < problem.modes().size();
        return path.source() == request.source()
                && path.target() == request.target()
                && (request.hasOwnWidth() || hasMode)
                && instance.km(channel.links()) <= problem.reach(request, channel.mode()) + Mode.REACH_TOLERANCE;
    }

    /** Returns the route of a live channel that can be kept. */
    public @Nullable SizedRoute route(int channel) {
        return routes[channel];
    }

    public int first(int channel) {
        return firsts[channel];
    }

    /** Returns a demand's live routes, if all that it needs are there and can be kept together. */
    public @Nullable Routing routing(int demand) {
        SizedRoute working = routes[2 * demand];
        SizedRoute backup = routes[2 * demand + 1];
        if (working == null) {
            return null;
        }
        boolean complete =
                !instance.commodityOf(demand).isProtected() || (backup != null && backup.isDisjointFrom(working));
        return complete ? new Routing(working, backup) : null;
    }

    /** Returns how many live channels cannot be kept. */
    public int forcedChanges() {
        return forced;
    }

    public boolean areLimited() {
        return instance.problem().maxChanges().isPresent();
    }

    /** Returns how many of the channels that can be kept may move. It is negative if no plan meets the limit. */
    public int freeChanges() {
        return instance.problem().maxChanges().orElse(Integer.MAX_VALUE) - forced;
    }
}
