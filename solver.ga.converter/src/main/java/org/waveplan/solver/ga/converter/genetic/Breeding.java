package org.waveplan.solver.ga.converter.genetic;

import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * The paper's operators on strings of bits. Each ends in a repair, so that every string is a placement.
 *
 * @param crossover the probability that a child has two parents, and is no copy of one
 * @param mutation the probability that each bit of a child is flipped
 */
public record Breeding(Encoding encoding, double crossover, double mutation) {
    BitSet randomString(SplittableRandom random) {
        BitSet bits = new BitSet();
        for (int bit = 0; bit < encoding.length(); bit++) {
            bits.set(bit, random.nextBoolean());
        }
        encoding.repair(bits, random);
        return bits;
    }

    /** Returns one child, by uniform crossover and then mutation. */
    BitSet child(BitSet first, BitSet second, SplittableRandom random) {
        BitSet child = (BitSet) first.clone();
        int length = encoding.length();
        if (random.nextDouble() < crossover) {
            for (int bit = 0; bit < length; bit++) {
                if (random.nextBoolean()) {
                    child.set(bit, second.get(bit));
                }
            }
            encoding.repair(child, random);
        }
        for (int bit = 0; bit < length; bit++) {
            if (random.nextDouble() < mutation) {
                child.flip(bit);
            }
        }
        encoding.repair(child, random);
        return child;
    }
}
