package org.waveplan.search.rwa.bound;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.waveplan.search.rwa.graph.DemandPairs;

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
    private static final int TREE_STAGE_SWEEPS = 3;
    private static final int SOFT_STAGE_SWEEPS = 6;
    private static final int SHARP_STAGE_SWEEPS = 18;
    private static final int SHARP_STAGES_FROM = 128;
    private static final long WORK_LIMIT = 60_000_000;
    /** The peak load only tends to its limit, so this much above a whole number counts as that number. */
    private static final double PEAK_TOLERANCE = 1e-3;

    /** With more pairs than this, the work would buy too few sweeps of a {@link FractionalFlow}. */
    private static final int MOST_PAIRS_TO_SPLIT = 60_000;

    /** Beyond this sharpness, moving one whole tree upsets the prices. */
    private static final int LAST_SHARPNESS_OF_TREES = 64;

    private final DemandPairs pairs;
    private final Flow flow;
    private final BooleanSupplier stopped;
    private double[] guidePrices;
    private PricedBound bound;
    private long boundingWork;

    /** Computes the bound for demands that all have a path. If it is stopped, the bound so far stands. */
    public FlowBound(DemandPairs pairs, BooleanSupplier stopped) {
        this.pairs = pairs;
        this.stopped = stopped;
        boolean splits = pairs.count() <= MOST_PAIRS_TO_SPLIT;
        flow = splits ? new FractionalFlow(pairs) : new TreeFlow(pairs);
        guidePrices = flow.prices();
        bound = PricedBound.none(pairs.graph());
        int last = splits ? LAST_SHARPNESS : LAST_SHARPNESS_OF_TREES;
        for (int sharpness = FIRST_SHARPNESS;
                pairs.count() > 0 && sharpness <= last && goesOn(sharpness);
                sharpness *= 2) {
            stage(
                    sharpness,
                    !splits
                            ? TREE_STAGE_SWEEPS
                            : sharpness < SHARP_STAGES_FROM ? SOFT_STAGE_SWEEPS : SHARP_STAGE_SWEEPS);
        }
    }

    /** Returns roughly balanced routes at the cost of a few searches for each target, unless it is stopped first. */
    public static Optional<int[][]> quickRoutes(DemandPairs pairs, BooleanSupplier stopped) {
        Flow trees = new TreeFlow(pairs);
        for (int sharpness = FIRST_SHARPNESS; sharpness <= GUIDE_SHARPNESS; sharpness *= 2) {
            trees.sweep(sharpness, stopped);
        }
        return trees.routes();
    }

    public PricedBound bound() {
        return bound;
    }

    /** Returns how scarce each fibre is in a well balanced routing, on an arbitrary scale. */
    public double[] guidePrices() {
        return guidePrices.clone();
    }

    /** Returns a route for each demand that follows the flow closely, or nothing if there was no time to find one. */
    public Optional<int[][]> roundedRoutes() {
        return flow.routes();
    }

    private void stage(int sharpness, int sweeps) {
        for (int sweep = 1; sweep <= sweeps && goesOn(sharpness); sweep++) {
            flow.sweep(sharpness, stopped);
            if (sweep % SWEEPS_BETWEEN_BOUNDS == 0 || workIsSpent()) {
                bound = bound.orHigher(PricedBound.of(pairs, flow.prices(), stopped));
                boundingWork += (long) pairs.targets() * pairs.graph().fibres();
            }
        }
        if (sharpness >= GUIDE_SHARPNESS || workIsSpent()) {
            bound = bound.orHigher(BallCutBound.of(pairs, flow.prices(), stopped));
        }
        if (sharpness <= GUIDE_SHARPNESS) {
            guidePrices = flow.prices();
        }
    }

    private boolean goesOn(int sharpness) {
        boolean useful = sharpness <= GUIDE_SHARPNESS || flow.peakLoad() > bound.wavelengths() + PEAK_TOLERANCE;
        return useful && !workIsSpent() && !stopped.getAsBoolean();
    }

    private boolean workIsSpent() {
        return flow.work() + boundingWork >= WORK_LIMIT;
    }
}
