package org.waveplan.search.graph;

import java.util.Arrays;

/** A binary heap of integers. To lower an item's key, push it again and skip the stale entry when it comes out. */
public final class MinHeap {
    private double[] keys = new double[64];
    private int[] items = new int[64];
    private int size;

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Returns the least key, or positive infinity if there is none. */
    public double leastKey() {
        return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
    }

    public void push(double key, int item) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        int place = size++;
        while (place > 0 && keys[(place - 1) >> 1] > key) {
            int parent = (place - 1) >> 1;
            keys[place] = keys[parent];
            items[place] = items[parent];
            place = parent;
        }
        keys[place] = key;
        items[place] = item;
    }

    /** Removes and returns the item with the least key. */
    public int pop() {
        int least = items[0];
        double key = keys[--size];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            keys[place] = keys[child];
            items[place] = items[child];
            place = child;
        }
        keys[place] = key;
        items[place] = items[size];
        return least;
    }
}
