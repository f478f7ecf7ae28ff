package org.waveplan.solver.spectrum.evict;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A set of small numbers that adds, removes and draws in constant time. */
final class IndexSet {
    private static final int ABSENT = -1;

    private final int[] members;
    private final int[] places;
    private int size;

    IndexSet(int capacity) {
        members = new int[capacity];
        places = new int[capacity];
        Arrays.fill(places, ABSENT);
    }

    int size() {
        return size;
    }

    int get(int place) {
        return members[place];
    }

    int draw(SplittableRandom random) {
        return members[random.nextInt(size)];
    }

    boolean contains(int member) {
        return places[member] != ABSENT;
    }

    void add(int member) {
        if (!contains(member)) {
            places[member] = size;
            members[size++] = member;
        }
    }

    void remove(int member) {
        if (contains(member)) {
            int last = members[--size];
            members[places[member]] = last;
            places[last] = places[member];
            places[member] = ABSENT;
        }
    }
}
