package org.waveplan.search.spectrum;

/** Sets of slots as arrays of words, in which slot {@code s} is bit {@code s % 64} of word {@code s / 64}. */
public final class SlotBits {
    private static final int USUAL_WIDTH = 8;

    private SlotBits() {}

    /** Returns the length of a set that can hold this many slots. */
    public static int words(int slots) {
        return (slots + Long.SIZE - 1) / Long.SIZE;
    }

    /** Returns the part of the block from {@code first} to below {@code end} that lies in a word which it touches. */
    public static long mask(int word, int first, int end) {
        long fromFirst = first >> 6 == word ? -1L << first : -1L;
        return (end - 1) >> 6 == word ? fromFirst & (-1L >>> -end) : fromFirst;
    }

    /** Keeps only the slots at which {@code width} adjacent slots of the set begin. */
    public static void keepStarts(long[] set, int width) {
        for (int word = 0; word < set.length; word++) {
            set[word] = startsIn(set, word, width);
        }
    }

    /** Returns the slots of one word at which {@code width} adjacent slots of the set begin. It reads no earlier word. */
    public static long startsIn(long[] set, int word, int width) {
        if (width <= Long.SIZE) {
            return starts(set[word], word + 1 < set.length ? set[word + 1] : 0, width);
        }
        // A block that is wider than a word begins in the run with which the word ends.
        int runStart = Long.SIZE - Long.numberOfLeadingZeros(~set[word]);
        int lastStart = nextAbsent(set, (word + 1) * Long.SIZE) - width - word * Long.SIZE;
        int end = Math.min(Long.SIZE, lastStart + 1);
        return runStart < end ? mask(0, runStart, end) : 0;
    }

    /** Returns the slots of a word at which a block of at most 64 slots begins, given the word that follows it. */
    static long starts(long word, long following, int width) {
        // Each step doubles the slots covered. The usual widths all take three, so that there is no branch to
        // mispredict.
        int first = Math.min(1, width - 1);
        int second = Math.min(2, width - 1 - first);
        int third = Math.min(4, width - 1 - first - second);
        long low = word & shifted(word, following, first);
        long high = following & (following >>> first);
        low &= shifted(low, high, second);
        high &= high >>> second;
        low &= shifted(low, high, third);
        high &= high >>> third;
        for (int covered = USUAL_WIDTH; covered < width; covered *= 2) {
            int shift = Math.min(covered, width - covered);
            low &= shifted(low, high, shift);
            high &= high >>> shift;
        }
        return low;
    }

    private static long shifted(long low, long high, int shift) {
        return (low >>> shift) | (high << 1 << ~shift);
    }

    /** Returns the lowest slot of the set that is {@code from} or more, or -1. */
    public static int next(long[] set, int from) {
        long wanted = -1L << from;
        for (int word = from >> 6; word < set.length; word++) {
            if ((set[word] & wanted) != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(set[word] & wanted);
            }
            wanted = -1L;
        }
        return -1;
    }

    /** Returns the lowest slot outside the set that is {@code from} or more. */
    public static int nextAbsent(long[] set, int from) {
        long wanted = -1L << from;
        for (int word = from >> 6; word < set.length; word++) {
            if ((~set[word] & wanted) != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(~set[word] & wanted);
            }
            wanted = -1L;
        }
        return Math.max(from, set.length * Long.SIZE);
    }

    public static int count(long[] set) {
        int count = 0;
        for (long word : set) {
            count += Long.bitCount(word);
        }
        return count;
    }
}
