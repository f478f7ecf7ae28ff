package org.waveplan.search.parallel;

/**
 * Work done by one thread, counted from operations and never from the clock, so that it is the same in every run. A unit
 * is meant to take about a nanosecond.
 */
public final class Effort {
    private long units;

    public void add(long more) {
        units += more;
    }

    public long units() {
        return units;
    }
}
