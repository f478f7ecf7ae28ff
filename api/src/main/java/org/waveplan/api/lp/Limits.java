package org.waveplan.api.lp;

import java.util.function.BooleanSupplier;
import org.waveplan.api.Context;

/**
 * When a {@link LinearSolver} must return with what it has.
 *
 * @param seconds wall-clock time, or positive infinity
 * @param nodes branch-and-bound nodes; unlike time, this limit gives the same answer on every run
 * @param seed for the random choices of a mixed-integer search
 * @param stopped asked about twenty times a second, from any thread
 */
public record Limits(double seconds, long nodes, long seed, BooleanSupplier stopped) {
    /** Solves to the end. */
    public static final Limits NONE = new Limits(Double.POSITIVE_INFINITY, Long.MAX_VALUE, 0, () -> false);

    /** Returns the time that a context has left now, with its seed and its cancellation. */
    public static Limits of(Context context) {
        return new Limits(context.secondsLeft(), Long.MAX_VALUE, context.seed(), context::stopped);
    }

    /** Returns the same limits with at most so many branch-and-bound nodes. */
    public Limits withNodes(long count) {
        return new Limits(seconds, count, seed, stopped);
    }
}
