package org.waveplan.solver.mplambdas.wiring;

import java.util.SplittableRandom;
import org.waveplan.search.backbone.Effort;
import org.waveplan.search.backbone.Homing;
import org.waveplan.solver.mplambdas.core.Core;

/**
 * Cool annealing of the links on the {@link SoftFlow} measure, which sees bottlenecks that hop counts miss. It is a
 * hundred times dearer than the {@link HopEstimate}, so that screens the moves.
 */
final class FlowAnnealer {
    private static final double LEAST_BALANCE = 100;
    private static final double LEAST_FIRST_TEMPERATURE = 0.02;
    /** The mean loss in hops that passes the screen, as a share of one fibre's wavelengths. */
    private static final double SCREEN = 0.3;

    private static final int STEPS_FOR_MOVE = 40;
    private static final int STEPS_FOR_CORE = 50;

    /** A run draws its balance and temperature from the least up to this many times as much. */
    private static final double SPREAD_OF_SETTINGS = 10;

    private FlowAnnealer() {}

    /** Returns the best core met on the way from this one, which is left changed. */
    static Wiring anneal(Homing homing, Core core, int wavelengths, Effort effort, SplittableRandom random) {
        // No one setting suits all instances, and retries with the same one tend to end at the same core.
        double balance = LEAST_BALANCE * StrictMath.pow(SPREAD_OF_SETTINGS, random.nextDouble());
        double firstTemperature = LEAST_FIRST_TEMPERATURE * StrictMath.pow(SPREAD_OF_SETTINGS, random.nextDouble());
        SoftFlow flow = new SoftFlow(homing, core, balance, effort);
        double cost = flow.settle(STEPS_FOR_CORE, Double.POSITIVE_INFINITY);
        if (!Double.isFinite(cost)) {
            return Wiring.byHops(core);
        }
        HopEstimate estimate = new HopEstimate(homing, core, wavelengths, effort);
        Rewiring move = new Rewiring(core, oxc -> 2, homing.ports()::spare);
        long hops = estimate.extraHops(Long.MAX_VALUE);
        double[] lengths = flow.lengths();
        double[] keptLengths = lengths.clone();
        double[] bestLengths = lengths.clone();
        Core best = core.copy();
        double bestCost = cost;
        while (effort.remains()) {
            effort.spend(Rewiring.WORK_PER_DRAW);
            if (!move.draw(random)) {
                continue;
            }
            long mostHops = hops + (long) (SCREEN * HopEstimate.HOP * wavelengths * random.nextExponential());
            long newHops = HopAnnealer.applyWithin(mostHops, move, core, estimate, effort);
            if (newHops > mostHops) {
                continue;
            }
            for (int index = 0; index < move.changedLinks(); index++) {
                flow.linkMoved(move.link(index));
            }
            double cutoff = cost + firstTemperature * (1 - effort.progress()) * random.nextExponential();
            double newCost = flow.settle(STEPS_FOR_MOVE, cutoff);
            if (newCost > cutoff) {
                move.undo();
                move.count(estimate, -1);
                copy(keptLengths, lengths);
                continue;
            }
            cost = newCost;
            hops = newHops;
            copy(lengths, keptLengths);
            if (cost < bestCost) {
                bestCost = cost;
                best.copyFrom(core);
                copy(lengths, bestLengths);
            }
        }
        core.copyFrom(best);
        copy(bestLengths, lengths);
        flow.settle(STEPS_FOR_CORE, Double.POSITIVE_INFINITY);
        return new Wiring(core, lengths);
    }

    private static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
    }
}
