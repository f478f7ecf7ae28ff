package org.waveplan.rwa.graph;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Sorts indexes by a key without boxing them. */
public final class Ordering {
    private Ordering() {}

    /** Returns 0 to {@code count - 1} by ascending key, and by index where keys are equal. */
    public static int[] ascending(int count, IntUnaryOperator key) {
        long[] keyed = new long[count];
        Arrays.setAll(keyed, index -> ((long) key.applyAsInt(index) << Integer.SIZE) | index);
        Arrays.sort(keyed);
        int[] order = new int[count];
        Arrays.setAll(order, place -> (int) keyed[place]);
        return order;
    }
}
