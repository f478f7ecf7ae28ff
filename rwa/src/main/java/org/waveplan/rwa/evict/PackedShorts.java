package org.waveplan.rwa.evict;

/** Arithmetic on four 15-bit numbers at once, in the 16-bit lanes of a word. A row holds one lane a wavelength. */
final class PackedShorts {
    static final int PER_WORD = 4;
    /** Two numbers up to this one can be added without reaching a lane's top bit. */
    static final int CEILING = 0x3FFF;

    private static final int WIDTH = 16;
    private static final long VALUE_BITS = 0x7FFF;
    private static final long ONES = 0x0001_0001_0001_0001L;
    private static final long TOP_BITS = ONES << (WIDTH - 1);

    private PackedShorts() {}

    static int words(int lanes) {
        return (lanes + PER_WORD - 1) / PER_WORD;
    }

    /** Returns a word with this value in every lane. */
    static long all(int value) {
        return value * ONES;
    }

    static int get(long[] row, int lane) {
        return (int) ((row[lane >> 2] >>> ((lane & 3) * WIDTH)) & VALUE_BITS);
    }

    /** Stores the value's low 15 bits. */
    static void set(long[] row, int lane, int value) {
        int shift = (lane & 3) * WIDTH;
        row[lane >> 2] = (row[lane >> 2] & ~(VALUE_BITS << shift)) | ((value & VALUE_BITS) << shift);
    }

    static long min(long first, long second) {
        return first ^ ((first ^ second) & spread((first | TOP_BITS) - second));
    }

    /** Returns a mask of the lanes in which the two words differ. */
    static long differing(long first, long second) {
        return spread((first ^ second) + ~TOP_BITS);
    }

    /** Fills the value bits of each lane whose top bit is set. */
    private static long spread(long word) {
        long tops = word & TOP_BITS;
        return tops - (tops >>> (WIDTH - 1));
    }
}
