package org.waveplan.solver.ga.converter.genetic;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.waveplan.search.blocking.bound.Combinations;

/** The paper's first encoding: the choice's number in lexicographic order, from 1, in binary of any length. */
public final class CombinationNumber implements Encoding {
    private final Combinations choices;
    private final BigInteger last;

    public CombinationNumber(Combinations choices) {
        this.choices = choices;
        this.last = choices.count();
    }

    @Override
    public int length() {
        return last.bitLength();
    }

    @Override
    public void repair(BitSet bits, SplittableRandom random) {
        while (bits.isEmpty() || number(bits).compareTo(last) > 0) {
            bits.set(random.nextInt(length()), bits.isEmpty());
        }
    }

    @Override
    public int[] decode(BitSet bits) {
        return choices.at(number(bits).subtract(BigInteger.ONE));
    }

    @Override
    public BitSet encode(int[] choice) {
        BitSet bits = new BitSet();
        IntStream.range(0, length())
                .filter(choices.rankOf(choice).add(BigInteger.ONE)::testBit)
                .forEach(bits::set);
        return bits;
    }

    private static BigInteger number(BitSet bits) {
        byte[] lowestFirst = bits.toByteArray();
        byte[] highestFirst = new byte[lowestFirst.length];
        for (int index = 0; index < lowestFirst.length; index++) {
            highestFirst[index] = lowestFirst[lowestFirst.length - 1 - index];
        }
        return new BigInteger(1, highestFirst);
    }
}
