package org.waveplan.search.spectrum;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Which slots of which fibres are free. A block is one slot wide or more. */
public final class SlotGrid {
    private final int slots;
    private final int words;

    private final int stride;

    /** At {@code fibre * stride}, the fibre's free slots as {@link SlotBits} has them, and then a word of none. */
    private final long[] free;

    /** Makes a grid in which every slot is free. */
    public SlotGrid(int fibres, int slots) {
        this.slots = slots;
        words = SlotBits.words(slots);
        stride = words + 1;
        free = new long[fibres * stride];
        clear();
    }

    /**
     * Returns a route's fibres, of which there is one or more, with the last repeated to a multiple of four. That
     * changes no answer, and most loops over routes then end alike, which the processor can predict.
     */
    public static int[] padded(int[] fibres) {
        int[] padded = Arrays.copyOf(fibres, (fibres.length + 3) & -4);
        Arrays.fill(padded, fibres.length, padded.length, fibres[fibres.length - 1]);
        return padded;
    }

    public int slots() {
        return slots;
    }

    /** Returns the length of the sets that {@link #freeOn} fills. */
    public int words() {
        return words;
    }

    /** Frees every slot. */
    public void clear() {
        Arrays.setAll(free, index -> index % stride == words ? 0 : SlotBits.mask(index % stride, 0, slots));
    }

    /** Returns one word of a fibre's free slots. */
    public long freeWord(int fibre, int word) {
        return free[fibre * stride + word];
    }

    /** Fills {@code set} with the slots that are free on all these fibres, of which there is one or more. */
    public void freeOn(int[] fibres, long[] set) {
        for (int word = 0; word < words; word++) {
            long common = -1L;
            for (int fibre : fibres) {
                common &= free[fibre * stride + word];
            }
            set[word] = common;
        }
    }

    /** Returns the lowest slot from {@code from} on, which is 0 or more, where a block is free on all these fibres, or -1. */
    public int nextFit(int[] fibres, int width, int from) {
        if (width > Long.SIZE) {
            return IntStream.rangeClosed(from, slots - width)
                    .filter(first -> isFree(fibres, first, width))
                    .findFirst()
                    .orElse(-1);
        }
        long wanted = -1L << from;
        for (int word = from >> 6; word < words; word++) {
            long low = wanted;
            long high = -1L;
            for (int fibre : fibres) {
                low &= free[fibre * stride + word];
                high &= free[fibre * stride + word + 1];
            }
            long starts = SlotBits.starts(low, high, width);
            if (starts != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(starts);
            }
            wanted = -1L;
        }
        return -1;
    }

    /** Says whether a block lies in the band and is free on all these fibres. */
    public boolean isFree(int[] fibres, int first, int width) {
        if (first < 0 || first > slots - width) {
            return false;
        }
        long taken = 0;
        for (int done = 0; done < width && taken == 0; done += Long.SIZE) {
            long part = part(width - done);
            int word = (first + done) >> 6;
            for (int fibre : fibres) {
                taken |= ((part << first) & ~free[fibre * stride + word])
                        | (spill(part, first) & ~free[fibre * stride + word + 1]);
            }
        }
        return taken == 0;
    }

    /** Marks a block, which lies in the band, as in use on all these fibres. */
    public void take(int[] fibres, int first, int width) {
        for (int done = 0; done < width; done += Long.SIZE) {
            long part = part(width - done);
            int word = (first + done) >> 6;
            for (int fibre : fibres) {
                free[fibre * stride + word] &= ~(part << first);
                free[fibre * stride + word + 1] &= ~spill(part, first);
            }
        }
    }

    /** Marks a block, which lies in the band, as free on all these fibres. */
    public void release(int[] fibres, int first, int width) {
        for (int done = 0; done < width; done += Long.SIZE) {
            long part = part(width - done);
            int word = (first + done) >> 6;
            for (int fibre : fibres) {
                free[fibre * stride + word] |= part << first;
                free[fibre * stride + word + 1] |= spill(part, first);
            }
        }
    }

    /** A block is handled in parts of up to 64 slots. Each touches two words, which is quicker than asking if it must. */
    private static long part(int slotsLeft) {
        return -1L >>> -Math.min(slotsLeft, Long.SIZE);
    }

    private static long spill(long part, int first) {
        return part >>> 1 >>> ~first;
    }
}
