package org.waveplan.problem.dynamic.simulation;

import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * How the calls to be counted are cut into replications and batches. It never depends on the threads, so neither do the
 * calls.
 *
 * @param warmUp the calls that each replication runs before it counts
 */
public record Schedule(long calls, long warmUp, int replications, long batchSize) {
    private static final int FEWEST_BATCHES = 20;
    private static final int HOLDING_TIMES_OF_WARM_UP = 10;
    private static final long LEAST_WARM_UP = 3000;

    /** A replication counts this many calls at least, and this many times its warm-up, which is then little waste. */
    private static final long LEAST_CALLS_OF_REPLICATION = 100_000;

    private static final int WARM_UPS_IN_REPLICATION = 10;
    private static final int MOST_REPLICATIONS = 256;

    /** A batch of fewer holding times still remembers the one before; more than the most make no interval better. */
    private static final int LEAST_HOLDING_TIMES_OF_BATCH = 5;

    private static final int MOST_HOLDING_TIMES_OF_BATCH = 100;
    private static final int MOST_CALLS_OF_LIGHT_BATCH = 10_000;

    /** Returns the schedule of random calls, with defaults for what the user left open. */
    public static Schedule of(long calls, double erlangs, OptionalLong warmUp, OptionalInt replications) {
        long skipped = warmUp.orElse(Math.max(LEAST_WARM_UP, (long) Math.ceil(HOLDING_TIMES_OF_WARM_UP * erlangs)));
        long worthwhile = calls / Math.max(LEAST_CALLS_OF_REPLICATION, WARM_UPS_IN_REPLICATION * skipped);
        int count = replications.orElse((int) Long.highestOneBit(Math.max(1, Math.min(MOST_REPLICATIONS, worthwhile))));
        count = (int) Math.min(count, calls);
        long longest = Math.max(MOST_CALLS_OF_LIGHT_BATCH, (long) (MOST_HOLDING_TIMES_OF_BATCH * erlangs));
        long ofEach = divideUp(calls, count);
        long batches = Math.max(divideUp(FEWEST_BATCHES, count), ofEach / longest);
        return new Schedule(calls, skipped, count, divideUp(ofEach, batches));
    }

    /** Returns the schedule of a trace, which is one replication. */
    public static Schedule ofTrace(long calls, long warmUp) {
        return new Schedule(calls, warmUp, 1, divideUp(calls, FEWEST_BATCHES));
    }

    /** Returns how many calls a replication counts. */
    long counted(int replication) {
        return calls / replications + (replication < calls % replications ? 1 : 0);
    }

    /** Says whether the batches are so short for a load that the intervals may be too narrow. */
    public boolean isShortFor(double erlangs) {
        return replications < FEWEST_BATCHES && batchSize < LEAST_HOLDING_TIMES_OF_BATCH * erlangs;
    }

    private static long divideUp(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
