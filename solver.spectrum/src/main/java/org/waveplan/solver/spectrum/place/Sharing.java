package org.waveplan.solver.spectrum.place;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waveplan.search.spectrum.plan.SizedRoute;

/** Which channels a shared backup must not overlap, as sets of bits by channel. For one thread. */
final class Sharing {
    private final @Nullable SizedRoute[] covered;
    private final long[] sharers;
    /** By failure, the shared backups that it calls on. */
    private final long[][] calledBy;

    private final long[] needed;
    private @Nullable SizedRoute asked;

    /** Begins with channels that all have their slots alone. */
    Sharing(int channels, int failures) {
        covered = new SizedRoute[channels];
        sharers = new long[channels / Long.SIZE + 1];
        calledBy = new long[failures][sharers.length];
        needed = new long[sharers.length];
    }

    /** Makes a channel the shared backup of a working route, or with null gives it its slots alone. */
    void cover(int channel, @Nullable SizedRoute working) {
        flip(channel, covered[channel]);
        flip(channel, working);
        covered[channel] = working;
    }

    private void flip(int channel, @Nullable SizedRoute working) {
        if (working != null) {
            asked = null;
            sharers[channel / Long.SIZE] ^= 1L << channel;
            for (int failure : working.failures) {
                calledBy[failure][channel / Long.SIZE] ^= 1L << channel;
            }
        }
    }

    /** Prepares {@link #isNeeded} for a backup of this working route. */
    void ask(SizedRoute working) {
        if (Objects.equals(working, asked)) {
            return;
        }
        asked = working;
        for (int word = 0; word < needed.length; word++) {
            needed[word] = ~sharers[word];
        }
        for (int failure : working.failures) {
            long[] called = calledBy[failure];
            for (int word = 0; word < needed.length; word++) {
                needed[word] |= called[word];
            }
        }
    }

    /** Says whether a channel needs its slots under a failure of the route last asked about. */
    boolean isNeeded(int channel) {
        return (needed[channel / Long.SIZE] & (1L << channel)) != 0;
    }

    /** Says the same for any route, without preparation. */
    boolean isNeededWith(int channel, SizedRoute working) {
        SizedRoute other = covered[channel];
        return other == null || !other.isDisjointFrom(working);
    }
}
