package org.waveplan.solver.ga.converter.genetic;

import java.util.BitSet;
import java.util.SplittableRandom;

/** What a string of bits means: a choice of sites, given as ascending indexes into the open sites. */
public interface Encoding {
    /** Returns the number of bits. */
    int length();

    /** Changes bits at random positions until the string stands for a choice. A valid string stays as it is. */
    void repair(BitSet bits, SplittableRandom random);

    int[] decode(BitSet bits);

    BitSet encode(int[] choice);
}
