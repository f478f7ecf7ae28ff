package org.waveplan.search.topology.rewire;

/**
 * Finds the temperature at which a design is only just molten, whatever the size, the traffic and the measure: the one
 * at which a set share of link exchanges is accepted. Temperatures are shares of the energy per link.
 */
final class TemperatureCalibration {
    /** The share of exchanges to accept, times the number of links. */
    private static final double MOLTEN_RATE = 2;

    private static final double HIGHEST_RATE = 0.3;
    private static final double FIRST_GAIN = 0.05;
    private static final double LAST_GAIN = 0.003;
    private static final double COLDEST = 0.003;
    private static final double HOTTEST = 100;

    private final double rate;
    private double meltingPoint = 0.05;

    TemperatureCalibration(int links) {
        this.rate = Math.min(HIGHEST_RATE, MOLTEN_RATE / links);
    }

    double meltingPoint() {
        return meltingPoint;
    }

    /** Notes the fate of an exchange at the present melting point; the correction fades as {@code done} nears 1. */
    void observe(boolean accepted, double done) {
        double gain = LAST_GAIN + (FIRST_GAIN - LAST_GAIN) * (1 - done) * (1 - done);
        meltingPoint *= 1 + gain * (rate - (accepted ? 1 : 0));
        meltingPoint = Math.max(COLDEST, Math.min(HOTTEST, meltingPoint));
    }
}
