package org.waveplan.solver.spectrum.evict;

import org.waveplan.solver.spectrum.place.Draft;

/** Lowers the top, and pours the channels above it into the pool. */
final class LowerTop implements Target {
    /** Far from the bound, several slots go at once. */
    private static final int GAP_PER_EXTRA_SLOT = 16;

    private static final int LEAST_PATIENCE = 2000;
    private static final int SPARE_CHANNELS = 4;

    private final PartialPlan plan;
    private int top;
    private int longestStride = Integer.MAX_VALUE;
    private long waited;

    LowerTop(PartialPlan plan) {
        this.plan = plan;
    }

    @Override
    public int top() {
        return top;
    }

    /** A draft that moves too many live channels is first given room, so that they can go back. */
    @Override
    public void aimBelow(Draft best, double bound) {
        int stride = Math.min(longestStride, 1 + (int) (best.top() - bound) / GAP_PER_EXTRA_SLOT);
        top = best.keepsChangeLimit() ? best.top() - stride : best.top() + best.topWithRoomFor(SPARE_CHANNELS);
        waited = 0;
        for (int channel = 0; channel < plan.channels(); channel++) {
            if (plan.occupancy.isPlaced(channel) && plan.occupancy.end(channel) > top) {
                plan.evict(channel);
            }
        }
    }

    @Override
    public boolean afterStep(Draft best) {
        if (++waited > Math.max(LEAST_PATIENCE, plan.channels() / 2) && top < best.top() - 1) {
            longestStride = (best.top() - top) / 2;
            top = best.top() - longestStride;
            waited = 0;
        }
        return plan.pool.size() == 0;
    }
}
