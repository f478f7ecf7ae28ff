package org.waveplan.solver.groom.flow;

import java.util.Arrays;

/** Many short lists of numbers, in which order does not matter. */
public final class IntLists {
    private static final int[] NONE = {};

    private final int[][] items;
    private final int[] sizes;

    IntLists(int count) {
        items = new int[count][];
        sizes = new int[count];
        Arrays.fill(items, NONE);
    }

    public int size(int list) {
        return sizes[list];
    }

    public int get(int list, int index) {
        return items[list][index];
    }

    /** Returns the array behind a list, of which the first {@link #size} numbers count. */
    int[] array(int list) {
        return items[list];
    }

    void add(int list, int item) {
        if (sizes[list] == items[list].length) {
            items[list] = Arrays.copyOf(items[list], 2 * sizes[list] + 2);
        }
        items[list][sizes[list]++] = item;
    }

    /** Removes an item that is there, and puts the last one in its place. */
    void remove(int list, int item) {
        int[] array = items[list];
        int index = sizes[list] - 1;
        while (array[index] != item) {
            index--;
        }
        array[index] = array[--sizes[list]];
    }

    void clear(int list) {
        sizes[list] = 0;
    }
}
