package org.waveplan.solver.ga.converter.genetic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.waveplan.search.blocking.bound.Combinations;

class EncodingTest {
    @Example
    void thePapersExamplesOfTwoInFive() {
        Encoding number = new CombinationNumber(new Combinations(5, 2));
        assertEquals(4, number.length());
        assertArrayEquals(new int[] {0, 1}, number.decode(BitSet.valueOf(new long[] {1})));
        assertArrayEquals(new int[] {0, 2}, number.decode(BitSet.valueOf(new long[] {2})));
        assertArrayEquals(new int[] {3, 4}, number.decode(BitSet.valueOf(new long[] {10})));
    }

    @Example
    void thePapersCombination2102IsNodes33And39() {
        Encoding number = new CombinationNumber(new Combinations(82, 2));
        assertArrayEquals(new int[] {32, 38}, number.decode(BitSet.valueOf(new long[] {2102})));
    }

    @Example
    void numbersGoBeyond64Bits() {
        Combinations choices = new Combinations(82, 50);
        assertEquals(5.93991e22, choices.count().doubleValue(), 1e17);
        assertEquals(76, new CombinationNumber(choices).length());
        assertEquals(32, choices.at(choices.count().subtract(BigInteger.ONE))[0]);
    }

    @Property(tries = 60, seed = "1")
    void everyChildIsAChoiceThatEncodesToItself(
            @ForAll @IntRange(max = 120) int size, @ForAll @IntRange(max = 120) int draw, @ForAll long seed) {
        Combinations choices = new Combinations(size, draw % (size + 1));
        SplittableRandom random = new SplittableRandom(seed);
        for (Encoding encoding : List.of(new CombinationNumber(choices), new BitPerSite(choices))) {
            Breeding breeding = new Breeding(encoding, 1, 0.2);
            BitSet child = breeding.child(breeding.randomString(random), breeding.randomString(random), random);
            int[] choice = encoding.decode(child);
            assertEquals(
                    choices.chosen(),
                    Arrays.stream(choice).filter(site -> site < size).distinct().count());
            assertEquals(child, encoding.encode(choice));
        }
    }
}
