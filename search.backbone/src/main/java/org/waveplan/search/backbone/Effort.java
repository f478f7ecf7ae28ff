package org.waveplan.search.backbone;

import java.util.function.BooleanSupplier;

/**
 * An allowance of work, counted rather than timed so that runs repeat. A unit is very roughly a nanosecond. For one
 * thread.
 */
public final class Effort {
    /** The work of setting up a short loop, and of each item in it. */
    public static final long PER_LOOP = 20;

    public static final long PER_ITEM = 5;

    private static final long POLL_INTERVAL = 200_000;

    private final long allowance;
    private final BooleanSupplier stop;
    private long spent;
    private long nextPoll;
    private boolean stopped;

    public Effort(long allowance, BooleanSupplier stop) {
        this.allowance = allowance;
        this.stop = stop;
    }

    /** Returns a separate allowance that is this share of the whole. */
    public Effort share(double share) {
        return new Effort((long) (share * allowance), stop);
    }

    public long allowance() {
        return allowance;
    }

    public void spend(long work) {
        spent += work;
    }

    /** Returns the share of the allowance that is spent. */
    public double progress() {
        return spent / (double) allowance;
    }

    /** Says whether some allowance is left and the run goes on. */
    public boolean remains() {
        return spent < allowance && !stopped();
    }

    /** Says whether the whole run has been stopped. */
    public boolean stopped() {
        if (spent >= nextPoll) {
            nextPoll = spent + POLL_INTERVAL;
            stopped = stop.getAsBoolean();
        }
        return stopped;
    }
}
