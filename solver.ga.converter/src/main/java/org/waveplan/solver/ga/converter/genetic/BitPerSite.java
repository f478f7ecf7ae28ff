package org.waveplan.solver.ga.converter.genetic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.waveplan.search.blocking.bound.Combinations;

/** The paper's second encoding: one bit a site, set where a converter stands. */
public record BitPerSite(Combinations choices) implements Encoding {
    @Override
    public int length() {
        return choices.size();
    }

    @Override
    public void repair(BitSet bits, SplittableRandom random) {
        for (int set = bits.cardinality(); set != choices.chosen(); set = bits.cardinality()) {
            bits.set(random.nextInt(length()), set < choices.chosen());
        }
    }

    @Override
    public int[] decode(BitSet bits) {
        return bits.stream().toArray();
    }

    @Override
    public BitSet encode(int[] choice) {
        BitSet bits = new BitSet();
        Arrays.stream(choice).forEach(bits::set);
        return bits;
    }
}
