package org.waveplan.model.spectrum;

import org.waveplan.model.BadInputException;

/**
 * A way to run a transceiver: one carrier of a given rate, width and reach.
 *
 * @param rate in Gb/s
 * @param slots the carrier's width in slots of 12.5 GHz
 * @param reach in km, or {@link #UNLIMITED}
 * @param transceiverType the transceiver in GNPy's equipment file, or empty
 * @param transceiverMode that transceiver's mode, or empty
 */
public record Mode(String name, double rate, int slots, double reach, String transceiverType, String transceiverMode) {
    /** The reach of a mode that works at any distance. */
    public static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** By how many km a route may exceed a reach, so that the order in which lengths are added does not matter. */
    public static final double REACH_TOLERANCE = 1e-6;

    private static final double RATE_TOLERANCE = 1e-9;

    /** Refuses a rate or a width that is not positive, and a negative reach, with a {@link BadInputException}. */
    public Mode {
        if (!(rate > 0) || Double.isInfinite(rate)) {
            throw new BadInputException("the mode '" + name + "' has the rate " + rate + "; give Gb/s above 0");
        }
        if (slots < 1) {
            throw new BadInputException("the mode '" + name + "' is " + slots + " slots wide; give 1 or more");
        }
        if (!(reach >= 0)) {
            throw new BadInputException(
                    "the mode '" + name + "' has the reach " + reach + "; give km, or nothing for no limit");
        }
    }

    /** Creates a mode that names no transceiver. */
    public Mode(String name, double rate, int slots, double reach) {
        this(name, rate, slots, reach, "", "");
    }

    /** Says whether a route of this many km is within reach. An unknown length, NaN, is only if there is no limit. */
    public boolean reaches(double km) {
        return reach == UNLIMITED || km <= reach + REACH_TOLERANCE;
    }

    /** Returns how many carriers of this mode a channel of this many Gb/s needs. */
    public int carriers(double gbps) {
        return (int) Math.ceil(gbps / rate - RATE_TOLERANCE);
    }
}
