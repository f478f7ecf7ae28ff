package org.waveplan.solver.spectrum.place;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.waveplan.search.spectrum.plan.CheapestRouting;
import org.waveplan.search.spectrum.plan.Commodity;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.search.spectrum.plan.LiveChannels;
import org.waveplan.search.spectrum.plan.Prices;
import org.waveplan.search.spectrum.plan.Routing;
import org.waveplan.search.spectrum.plan.SizedRoute;

/** Places one demand after another in the lowest slots that are free, and never moves one. For one use. */
public final class FirstFit {
    private final Instance instance;
    private final Occupancy occupancy;
    private final CheapestRouting backups;
    private final int band;
    private final BooleanSupplier stopped;

    /** Once it is stopped, it hurries: each channel goes above all others on its route. */
    public FirstFit(Instance instance, BooleanSupplier stopped) {
        this.stopped = stopped;
        this.instance = instance;
        occupancy = new Occupancy(instance);
        backups = new CheapestRouting(instance, Prices.uniform(instance, 0).plus(1, 1));
        band = instance.mayBlock() ? instance.problem().slots().orElseThrow() : Integer.MAX_VALUE;
    }

    /** Puts each live channel where it is, unless it clashes with an earlier one. */
    public FirstFit keepingLive() {
        LiveChannels live = instance.live();
        for (int channel = 0; channel < 2 * instance.demandCount(); channel++) {
            SizedRoute route = live.route(channel);
            boolean backup = channel % 2 == 1;
            if (route == null || (backup && !(occupancy.isPlaced(channel - 1) && live.routing(channel / 2) != null))) {
                continue;
            }
            SizedRoute covered = backup ? covered(channel / 2, occupancy.route(channel - 1)) : null;
            if (occupancy.findClashes(route, live.first(channel), covered, Occupancy.NONE) == 0) {
                occupancy.place(channel, route, live.first(channel), covered);
            }
        }
        return this;
    }

    /** Gives each demand in turn the one of its routings that ends lowest, the first among equals. */
    public Draft place(int[] order, IntFunction<List<Routing>> routings) {
        for (int demand : order) {
            if (!occupancy.isPlaced(2 * demand)) {
                place(demand, routings.apply(demand));
            } else if (instance.commodityOf(demand).isProtected() && !occupancy.isPlaced(2 * demand + 1)) {
                addBackup(demand, routings.apply(demand));
            }
        }
        return occupancy.toDraft();
    }

    private void place(int demand, List<Routing> routings) {
        Map<SizedRoute, Integer> firsts = new HashMap<>();
        Routing best = null;
        long lowest = Long.MAX_VALUE;
        int bestFirst = 0;
        int bestBackupFirst = 0;
        for (Routing routing : routings) {
            int first = firsts.computeIfAbsent(routing.working(), route -> fit(route, null));
            int end = first + routing.working().width;
            SizedRoute backup = routing.backup();
            int backupFirst = 0;
            if (backup != null && end < lowest) {
                backupFirst = fit(backup, covered(demand, routing.working()));
                end = Math.max(end, backupFirst + backup.width);
            }
            if (end < lowest && end <= band) {
                best = routing;
                lowest = end;
                bestFirst = first;
                bestBackupFirst = backupFirst;
            }
        }
        if (best != null) {
            occupancy.place(2 * demand, best.working(), bestFirst, null);
            SizedRoute backup = best.backup();
            if (backup != null) {
                occupancy.place(2 * demand + 1, backup, bestBackupFirst, covered(demand, best.working()));
            }
        }
    }

    /** The live working channel moves only if no backup goes with it. */
    private void addBackup(int demand, List<Routing> routings) {
        Commodity commodity = instance.commodityOf(demand);
        SizedRoute working = occupancy.route(2 * demand);
        List<@Nullable SizedRoute> candidates = new ArrayList<>();
        candidates.add(backups.backupFor(commodity, working));
        routings.forEach(routing -> candidates.add(routing.backup()));
        SizedRoute best = null;
        long lowest = band + 1L;
        for (SizedRoute backup : candidates) {
            if (backup != null && backup.isDisjointFrom(working)) {
                int end = fit(backup, covered(demand, working)) + backup.width;
                best = end < lowest ? backup : best;
                lowest = Math.min(lowest, end);
            }
        }
        if (best == null) {
            occupancy.lift(2 * demand);
            place(demand, routings);
        } else {
            occupancy.place(2 * demand + 1, best, (int) lowest - best.width, covered(demand, working));
        }
    }

    private int fit(SizedRoute route, @Nullable SizedRoute covered) {
        return stopped.getAsBoolean() ? occupancy.aboveAll(route) : occupancy.firstFit(route, covered);
    }

    private @Nullable SizedRoute covered(int demand, SizedRoute working) {
        return instance.commodityOf(demand).shares() ? working : null;
    }
}
