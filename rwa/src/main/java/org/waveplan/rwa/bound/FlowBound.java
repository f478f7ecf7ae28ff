package org.waveplan.rwa.bound;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.waveplan.rwa.graph.DemandPairs;

/**
 * The dual bound of the fractional flow rounded up, or a cut that its prices point to. Prices are sharpened stage by stage until the flow's own peak load
 * shows that no higher whole number can be proven, or until a fixed amount of work is spent.
 */
public final class FlowBound {
    private static final int FIRST_SHARPNESS = 2;
    private static final int LAST_SHARPNESS = 2048;
    /** At this sharpness the prices still tell apart the fibres that are nearly full. */
    private static final int GUIDE_SHARPNESS = 16;

    private static final int SWEEPS_BETWEEN_BOUNDS = 3;
    private static final int SOFT_STAGE_SWEEPS = 6;
    private static final int SHARP_STAGE_SWEEPS = 18;
    private static final int SHARP_STAGES_FROM = 128;
    private static final long WORK_LIMIT = 60_000_000;
    /** Far more than rounding can add to the dual bound. */
    private static final double ROUNDING = 1e-9;
    /** The peak load only tends to its limit, so this much above a whole number counts as that number. */
    private static final double PEAK_TOLERANCE = 1e-3;

    private final DemandPairs pairs;
    private final FractionalFlow flow;
    private final BooleanSupplier stopped;
    private double[] guidePrices;
    private int wavelengths;

    /** Computes the bound for demands that all have a path. If it is stopped, the bound so far stands. */
    public FlowBound(DemandPairs pairs, BooleanSupplier stopped) {
        this.pairs = pairs;
        this.stopped = stopped;
        flow = new FractionalFlow(pairs);
        guidePrices = flow.prices();
        for (int sharpness = FIRST_SHARPNESS;
                pairs.count() > 0 && sharpness <= LAST_SHARPNESS && goesOn(sharpness);
                sharpness *= 2) {
            stage(sharpness);
        }
    }

    /** Returns a number of wavelengths that every lighting needs. */
    public int wavelengths() {
        return wavelengths;
    }

    /** Returns how scarce each fibre is in a well balanced routing, on an arbitrary scale. */
    public double[] guidePrices() {
        return guidePrices.clone();
    }

    /** Returns a route for each demand that follows the flow closely, or nothing if there was no time to find one. */
    public Optional<int[][]> roundedRoutes() {
        return flow.rounded();
    }

    private void stage(int sharpness) {
        int sweeps = sharpness < SHARP_STAGES_FROM ? SOFT_STAGE_SWEEPS : SHARP_STAGE_SWEEPS;
        for (int sweep = 1; sweep <= sweeps && goesOn(sharpness); sweep++) {
            flow.sweep(sharpness, stopped);
            if (sweep % SWEEPS_BETWEEN_BOUNDS == 0 || flow.work() >= WORK_LIMIT) {
                wavelengths = Math.max(wavelengths, (int) Math.ceil(flow.dualBound(stopped) * (1 - ROUNDING)));
            }
        }
        if (sharpness >= GUIDE_SHARPNESS || flow.work() >= WORK_LIMIT) {
            wavelengths = Math.max(wavelengths, BallCutBound.of(pairs, flow.prices(), stopped));
        }
        if (sharpness <= GUIDE_SHARPNESS) {
            guidePrices = flow.prices();
        }
    }

    private boolean goesOn(int sharpness) {
        boolean useful = sharpness <= GUIDE_SHARPNESS || flow.peakLoad() > wavelengths + PEAK_TOLERANCE;
        return useful && flow.work() < WORK_LIMIT && !stopped.getAsBoolean();
    }
}
