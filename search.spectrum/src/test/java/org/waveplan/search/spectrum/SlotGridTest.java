package org.waveplan.search.spectrum;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SlotGridTest {
    @Property(tries = 100, seed = "1")
    void agreesWithPlainSets(@ForAll long seed) {
        Random random = new Random(seed);
        int slots = random.nextBoolean() ? 64 * (1 + random.nextInt(4)) : 1 + random.nextInt(300);
        SlotGrid grid = new SlotGrid(2, slots);
        BitSet[] used = {new BitSet(), new BitSet()};
        for (int step = 0; step < 6; step++) {
            int fibre = random.nextInt(2);
            int first = random.nextInt(slots);
            int width = 1 + random.nextInt(slots - first);
            used[fibre].set(first, first + width, step % 2 == 0);
            if (step % 2 == 0) {
                grid.take(new int[] {fibre}, first, width);
            } else {
                grid.release(new int[] {fibre}, first, width);
            }
        }
        used[0].or(used[1]);
        int[] both = {0, 1};
        int width = 1 + random.nextInt(random.nextBoolean() ? 20 : 150);
        BitSet starts = new BitSet();
        for (int first = 0; first <= slots; first++) {
            starts.set(
                    first,
                    first + width <= slots && used[0].get(first, first + width).isEmpty());
            assertEquals(starts.get(first), grid.isFree(both, first, width));
        }
        long[] set = new long[grid.words()];
        grid.freeOn(both, set);
        SlotBits.keepStarts(set, width);
        assertEquals(starts, BitSet.valueOf(set));
        assertEquals(starts.cardinality(), SlotBits.count(set));
        for (int from = 0; from <= slots; from++) {
            assertEquals(starts.nextSetBit(from), SlotBits.next(set, from));
            assertEquals(starts.nextSetBit(from), grid.nextFit(both, width, from));
            assertEquals(starts.nextClearBit(from), SlotBits.nextAbsent(set, from));
        }
    }
}
