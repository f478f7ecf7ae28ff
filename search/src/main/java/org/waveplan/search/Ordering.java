package org.waveplan.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Sorts indexes by a key. */
public final class Ordering {
    private Ordering() {}

    /** Returns 0 to {@code count - 1} by ascending key, and by index where keys are equal. It boxes nothing. */
    public static int[] ascending(int count, IntUnaryOperator key) {
        long[] keyed = new long[count];
        Arrays.setAll(keyed, index -> ((long) key.applyAsInt(index) << Integer.SIZE) | index);
        Arrays.sort(keyed);
        int[] order = new int[count];
        Arrays.setAll(order, place -> (int) keyed[place]);
        return order;
    }

    /** Returns the indexes by descending key, and in their given order where keys are equal. */
    public static IntStream descending(IntStream indexes, IntToDoubleFunction key) {
        return indexes.boxed()
                .sorted(Comparator.comparingDouble(index -> -key.applyAsDouble(index)))
                .mapToInt(Integer::intValue);
    }
}
