package org.waveplan.rwa.evict;

/**
 * How lightpaths are weighed as the search goes on. It runs in cycles that grow longer, and time passes in periods of
 * about one insertion a demand.
 *
 * <p>In the warm half of a cycle, a lightpath gains much weight from being reinserted and keeps it long, which keeps
 * the lighting fluid. In the other half that memory fades and length counts for more, so the long lightpaths settle and
 * the short ones that are left fill the gaps.
 */
final class Schedule {
    private static final int FIRST_CYCLE_PERIODS = 8;
    private static final double CYCLE_GROWTH = 1.6;
    private static final double WARM_GAIN = 4;
    private static final double COLD_GAIN = 2;
    private static final double WARM_MEMORY = 0.89;
    private static final double COLD_MEMORY = 0.5;
    /** No one value suits every network, so cycles and threads take turns. */
    private static final double[] WARM_LENGTH_SHARES = {0.55, 0.3};

    private static final double COLD_EXTRA_LENGTH_SHARE = 0.55;

    private int turn;
    private double cyclePeriods = FIRST_CYCLE_PERIODS;
    private int period;
    private double cold;

    Schedule(int firstTurn) {
        turn = firstTurn;
    }

    /** Returns to the warm start of the present cycle. */
    void rewind() {
        period = 0;
        cold = 0;
    }

    void nextPeriod() {
        if (++period > cyclePeriods) {
            cyclePeriods *= CYCLE_GROWTH;
            turn++;
            period = 0;
        }
        cold = Math.max(0, 2 * period / cyclePeriods - 1);
    }

    /** Returns the weight that a lightpath gains each time it is inserted. */
    double gain() {
        return WARM_GAIN + cold * (COLD_GAIN - WARM_GAIN);
    }

    /** Returns the share of gained weight that outlasts a period. */
    double memory() {
        return WARM_MEMORY + cold * (COLD_MEMORY - WARM_MEMORY);
    }

    /** Returns the share of its cheapest route's price that a lightpath weighs. */
    double lengthShare() {
        return WARM_LENGTH_SHARES[turn % WARM_LENGTH_SHARES.length] + cold * COLD_EXTRA_LENGTH_SHARE;
    }
}
