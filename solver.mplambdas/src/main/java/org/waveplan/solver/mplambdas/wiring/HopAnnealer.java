package org.waveplan.solver.mplambdas.wiring;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.waveplan.search.backbone.Effort;
import org.waveplan.search.backbone.Homing;
import org.waveplan.solver.mplambdas.core.Core;

/**
 * Simulated annealing of the links on the {@link HopEstimate}. Hops alone favour hubs, whose links would overflow, so
 * each OXC stays within one link of the degree that it starts with.
 */
final class HopAnnealer {
    private static final double FIRST_TEMPERATURE = 0.15;
    private static final double LAST_TEMPERATURE = 0.01;
    private static final int MOVES_PER_TEMPERATURE = 64;
    private static final long WORK_PER_LINK_COPIED = 30;
    private static final long WORK_PER_LINK_SEARCHED = 10;

    private HopAnnealer() {}

    /** Returns the best 2-connected core met on the way from this one, which is left changed. */
    static Core anneal(Homing homing, Core core, int wavelengths, Effort effort, SplittableRandom random) {
        HopEstimate estimate = new HopEstimate(homing, core, wavelengths, effort);
        Rewiring move = new Rewiring(
                core,
                oxc -> Math.max(2, core.degree(oxc) - 1),
                oxc -> Math.min(homing.ports().spare(oxc), core.degree(oxc) + 1));
        double meanVolume = Arrays.stream(homing.remoteFlows())
                .map(homing::volume)
                .average()
                .orElse(0);
        double gainOfLink = HopEstimate.HOP * Math.min(wavelengths, 2 * meanVolume);

        Core best = core.copy();
        long cost = estimate.extraHops(Long.MAX_VALUE);
        long bestCost = cost;
        double temperature = 0;
        for (long moves = 0; bestCost > 0 && effort.remains(); moves++) {
            if (moves % MOVES_PER_TEMPERATURE == 0) {
                temperature = gainOfLink
                        * FIRST_TEMPERATURE
                        * StrictMath.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, effort.progress());
            }
            effort.spend(Rewiring.WORK_PER_DRAW);
            if (!move.draw(random)) {
                continue;
            }
            long cutoff = cost + (long) (temperature * random.nextExponential());
            long newCost = applyWithin(cutoff, move, core, estimate, effort);
            if (newCost <= cutoff) {
                cost = newCost;
                if (cost < bestCost) {
                    bestCost = cost;
                    best.copyFrom(core);
                    effort.spend(WORK_PER_LINK_COPIED * core.links());
                }
            }
        }
        return best;
    }

    /**
     * Makes the move if the core stays 2-connected and its estimate within the cutoff, testing the cheapest first.
     *
     * @return the new estimate, or {@code Long.MAX_VALUE} if nothing was changed
     */
    static long applyWithin(long cutoff, Rewiring move, Core core, HopEstimate estimate, Effort effort) {
        move.count(estimate, 1);
        if (estimate.secondHops() <= cutoff) {
            move.apply();
            long cost = estimate.extraHops(cutoff);
            if (cost <= cutoff) {
                effort.spend(WORK_PER_LINK_SEARCHED * core.links());
                if (core.isTwoConnected()) {
                    return cost;
                }
            }
            move.undo();
        }
        move.count(estimate, -1);
        return Long.MAX_VALUE;
    }
}
