package org.waveplan.solver.spectrum.evict;

import org.waveplan.solver.spectrum.place.Occupancy;

/**
 * What it costs to evict a channel: more the larger it is and the more often it was inserted lately, and less by what
 * its detour costs.
 *
 * <p>Time passes in periods of about one insertion a channel, and in cycles that grow longer. In the warm half of a
 * cycle, gained weight lasts, which keeps the plan fluid. In the other half it fades and size counts for more, so the
 * large channels settle and the small ones fill the gaps.
 */
final class Weights {
    private static final double BASE = 0.05 * Guide.UNIT;
    /** What an insertion adds, by size. No one value suits every network, so cycles and threads take turns. */
    private static final double[] WARM_GAINS = {0.06, 0.2};

    /** The part of a gain that follows the channel's own size rather than the average. */
    private static final double GAIN_BY_SIZE = 0.8;

    private static final double COLD_GAIN_SHARE = 0.5;
    private static final double WARM_MEMORY = 0.9;
    private static final double COLD_MEMORY = 0.6;
    private static final double WARM_SIZE_SHARE = 0.5;
    private static final double COLD_SIZE_SHARE = 1;
    private static final double FIRST_CYCLE_PERIODS = 8;
    private static final double CYCLE_GROWTH = 1.6;

    private final Guide guide;
    private final double[] gained;
    private int turn;
    private double cyclePeriods = FIRST_CYCLE_PERIODS;
    private int period;
    private double cold;
    private double stayReward;

    Weights(Guide guide, int firstTurn) {
        this.guide = guide;
        turn = firstTurn;
        gained = new double[2 * guide.instance().demandCount()];
    }

    long of(int channel, long detour, boolean isWhereItWas) {
        double weight = BASE + now(WARM_SIZE_SHARE, COLD_SIZE_SHARE) * guide.size(channel) + gained[channel] - detour;
        return (long) Math.min(Occupancy.IMMOVABLE, Math.max(1, weight) + (isWhereItWas ? stayReward : 0));
    }

    /** Returns what it is worth that a live channel stays where it is. */
    double stayReward() {
        return stayReward;
    }

    void rewardStaying(double reward) {
        stayReward = reward;
    }

    double gained(int channel) {
        return gained[channel];
    }

    void gain(int channel) {
        double size = Guide.UNIT + GAIN_BY_SIZE * (guide.size(channel) - Guide.UNIT);
        gained[channel] += WARM_GAINS[turn % WARM_GAINS.length] * now(1, COLD_GAIN_SHARE) * size;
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
        double memory = now(WARM_MEMORY, COLD_MEMORY);
        for (int channel = 0; channel < gained.length; channel++) {
            gained[channel] *= memory;
        }
    }

    private double now(double whenWarm, double whenCold) {
        return whenWarm + cold * (whenCold - whenWarm);
    }
}
