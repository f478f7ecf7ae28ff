package org.waveplan.solver.spectrum.evict;

import java.util.Arrays;
import org.waveplan.solver.spectrum.place.Occupancy;

/**
 * What it costs to evict a channel: more the larger it is and the more often it was inserted lately, and less the
 * dearer its detour.
 */
final class Weights {
    private static final double BASE = 0.05 * Guide.UNIT;
    private static final double DETOUR_DISCOUNT = 1.0;
    private static final double WARM_GAIN = 0.06 * Guide.UNIT;
    private static final double COLD_GAIN = 0.03 * Guide.UNIT;
    private static final double WARM_MEMORY = 0.9;
    private static final double COLD_MEMORY = 0.6;
    private static final double WARM_SIZE_SHARE = 0.5;
    private static final double COLD_SIZE_SHARE = 1.0;
    private static final double SIZE_POWER = 1.0;
    private static final double FIRST_CYCLE_PERIODS = 8;
    private static final double CYCLE_GROWTH = 1.6;

    private final double[] sizes;
    private final double[] gained;
    private double cyclePeriods = FIRST_CYCLE_PERIODS;
    private int period;
    private double cold;
    private double stayReward;

    Weights(Guide guide, int number) {
        gained = new double[2 * guide.instance().demandCount()];
        sizes = new double[gained.length];
        Arrays.setAll(sizes, channel -> Guide.UNIT * Math.pow(guide.size(channel) / Guide.UNIT, SIZE_POWER));
    }

    long of(int channel, long detour, boolean isWhereItWas) {
        double weight = BASE
                + (WARM_SIZE_SHARE + cold * (COLD_SIZE_SHARE - WARM_SIZE_SHARE)) * sizes[channel]
                + gained[channel]
                - DETOUR_DISCOUNT * detour;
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
        gained[channel] += WARM_GAIN + cold * (COLD_GAIN - WARM_GAIN);
    }

    /** Returns to the warm start of the present cycle. */
    void rewind() {
        period = 0;
        cold = 0;
    }

    void nextPeriod() {
        if (++period > cyclePeriods) {
            cyclePeriods *= CYCLE_GROWTH;
            period = 0;
        }
        cold = Math.max(0, 2 * period / cyclePeriods - 1);
        double memory = WARM_MEMORY + cold * (COLD_MEMORY - WARM_MEMORY);
        for (int channel = 0; channel < gained.length; channel++) {
            gained[channel] *= memory;
        }
    }
}
