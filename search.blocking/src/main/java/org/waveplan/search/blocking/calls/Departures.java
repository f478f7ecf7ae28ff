package org.waveplan.search.blocking.calls;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The live calls by the time of their departure, each under a number that is used again once it has left.
 *
 * <p>It is a calendar queue: time is cut into ticks, and a call waits in the bucket of its tick, modulo the number of
 * buckets. That takes under half the time of a heap, since calls that have ended may come out in any order. The length
 * of a tick follows the rate of calls, and only the speed depends on it.
 */
public final class Departures {
    private static final int NONE = -1;
    private static final int FIRST_CAPACITY = 64;
    private static final int CALLS_IN_TICK = 4;

    /** The ticks are laid out anew after this many calls for each bucket. */
    private static final int CALLS_BETWEEN_LAYOUTS = 16;

    private double[] times = {};

    /** By call, the next in its bucket, or the next unused number. */
    private int[] next = {};

    private int[] buckets = {NONE};
    private int unused = NONE;
    private double now = Double.NEGATIVE_INFINITY;
    private boolean mayHaveEnded;
    private double origin;
    private double ticksInUnit;
    private long tick;
    private long callsSinceLayout;

    /** Returns a bound on the numbers that were given out. */
    public int capacity() {
        return times.length;
    }

    /** Adds a call that departs at the time of the last {@link #advanceTo} or later, and returns its number. */
    public int add(double time) {
        if (unused == NONE || callsSinceLayout > (long) CALLS_BETWEEN_LAYOUTS * buckets.length) {
            layOut();
        }
        int call = unused;
        unused = next[call];
        times[call] = time;
        file(call);
        callsSinceLayout++;
        mayHaveEnded |= time <= now;
        return call;
    }

    /** Moves on to a time, and removes every call that has departed by then. */
    public void advanceTo(double time, IntConsumer departed) {
        if (time == now && !mayHaveEnded) {
            return;
        }
        now = time;
        mayHaveEnded = false;
        long last = tickAt(time);
        for (long back = Math.min(last - tick, buckets.length - 1); back >= 0; back--) {
            int bucket = (int) (last - back) & (buckets.length - 1);
            int staying = NONE;
            for (int call = buckets[bucket]; call != NONE; ) {
                int following = next[call];
                if (times[call] <= time) {
                    departed.accept(call);
                    next[call] = unused;
                    unused = call;
                } else {
                    next[call] = staying;
                    staying = call;
                }
                call = following;
            }
            buckets[bucket] = staying;
        }
        tick = last;
    }

    private long tickAt(double time) {
        return (long) ((time - origin) * ticksInUnit);
    }

    private void file(int call) {
        int bucket = (int) tickAt(times[call]) & (buckets.length - 1);
        next[call] = buckets[bucket];
        buckets[bucket] = call;
    }

    private void layOut() {
        if (unused == NONE) {
            int old = times.length;
            times = Arrays.copyOf(times, Math.max(FIRST_CAPACITY, 2 * old));
            next = Arrays.copyOf(next, times.length);
            for (int call = times.length - 1; call >= old; call--) {
                next[call] = unused;
                unused = call;
            }
        }
        double rate = (double) callsSinceLayout / CALLS_IN_TICK / (now - origin);
        ticksInUnit = rate > 0 && Double.isFinite(rate) ? rate : ticksInUnit;
        origin = now;
        tick = 0;
        callsSinceLayout = 0;
        int[] old = buckets;
        buckets = new int[times.length];
        Arrays.fill(buckets, NONE);
        for (int first : old) {
            for (int call = first; call != NONE; ) {
                int following = next[call];
                file(call);
                call = following;
            }
        }
    }
}
