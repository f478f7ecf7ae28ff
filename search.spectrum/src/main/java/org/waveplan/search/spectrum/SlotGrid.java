package org.waveplan.search.spectrum;

import java.util.Arrays;

/** Which slots of which fibres are free. Nothing here allocates, and a block is one slot wide or more. */
public final class SlotGrid {
    private final int slots;
    private final int words;

    /** At {@code fibre * words}, the fibre's free slots as {@link SlotBits} has them. */
    private final long[] free;

    /** Makes a grid in which every slot is free. */
    public SlotGrid(int fibres, int slots) {
        this.slots = slots;
        words = SlotBits.words(slots);
        free = new long[fibres * words];
        clear();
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
        Arrays.setAll(free, index -> SlotBits.mask(index % words, 0, slots));
    }

    /** Returns one word of a fibre's free slots. */
    public long freeWord(int fibre, int word) {
        return free[fibre * words + word];
    }

    /** Fills {@code set} with the slots that are free on all these fibres, of which there is one or more. */
    public void freeOn(int[] fibres, long[] set) {
        for (int word = 0; word < words; word++) {
            long common = -1L;
            for (int fibre : fibres) {
                common &= free[fibre * words + word];
            }
            set[word] = common;
        }
    }

    /** Returns the lowest slot at which a block is free on all these fibres, or -1; {@code set} gets all such slots. */
    public int firstFit(int[] fibres, int width, long[] set) {
        freeOn(fibres, set);
        SlotBits.keepStarts(set, width);
        return SlotBits.next(set, 0);
    }

    /** Says whether a block lies in the band and is free on all these fibres. */
    public boolean isFree(int[] fibres, int first, int width) {
        if (first < 0 || first > slots - width) {
            return false;
        }
        long taken = 0;
        for (int word = first >> 6; word <= (first + width - 1) >> 6; word++) {
            long mask = SlotBits.mask(word, first, first + width);
            for (int fibre : fibres) {
                taken |= mask & ~free[fibre * words + word];
            }
        }
        return taken == 0;
    }

    /** Marks a block, which lies in the band, as in use on all these fibres. */
    public void take(int[] fibres, int first, int width) {
        for (int word = first >> 6; word <= (first + width - 1) >> 6; word++) {
            long mask = SlotBits.mask(word, first, first + width);
            for (int fibre : fibres) {
                free[fibre * words + word] &= ~mask;
            }
        }
    }

    /** Marks a block, which lies in the band, as free on all these fibres. */
    public void release(int[] fibres, int first, int width) {
        for (int word = first >> 6; word <= (first + width - 1) >> 6; word++) {
            long mask = SlotBits.mask(word, first, first + width);
            for (int fibre : fibres) {
                free[fibre * words + word] |= mask;
            }
        }
    }
}
