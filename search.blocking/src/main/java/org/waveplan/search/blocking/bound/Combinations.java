package org.waveplan.search.blocking.bound;

import java.math.BigInteger;

/** The ways to choose {@code chosen} of the numbers below {@code size}: ascending arrays, in lexicographic order. */
public record Combinations(int size, int chosen) {
    public BigInteger count() {
        BigInteger count = BigInteger.ONE;
        for (int taken = 0; taken < chosen; taken++) {
            count = scaled(count, size - taken, taken + 1);
        }
        return count;
    }

    public boolean atMost(long limit) {
        return count().compareTo(BigInteger.valueOf(limit)) <= 0;
    }

    /** Returns the combination that has {@code rank} others before it. */
    public int[] at(BigInteger rank) {
        int[] combination = new int[chosen];
        BigInteger toSkip = rank;
        BigInteger completions = count();
        for (int number = 0, taken = 0; taken < chosen; number++) {
            BigInteger withNumber = scaled(completions, chosen - taken, size - number);
            if (toSkip.compareTo(withNumber) < 0) {
                combination[taken++] = number;
                completions = withNumber;
            } else {
                toSkip = toSkip.subtract(withNumber);
                completions = completions.subtract(withNumber);
            }
        }
        return combination;
    }

    public BigInteger rankOf(int[] combination) {
        BigInteger completions = count();
        BigInteger rank = BigInteger.ZERO;
        for (int number = 0, taken = 0; taken < chosen; number++) {
            BigInteger withNumber = scaled(completions, chosen - taken, size - number);
            if (combination[taken] == number) {
                taken++;
                completions = withNumber;
            } else {
                rank = rank.add(withNumber);
                completions = completions.subtract(withNumber);
            }
        }
        return rank;
    }

    /** Turns a combination into the next one, or returns false if it is the last. */
    public boolean advance(int[] combination) {
        int index = chosen - 1;
        while (index >= 0 && combination[index] == size - chosen + index) {
            index--;
        }
        if (index < 0) {
            return false;
        }
        for (int number = combination[index] + 1; index < chosen; index++) {
            combination[index] = number++;
        }
        return true;
    }

    private static BigInteger scaled(BigInteger value, int numerator, int denominator) {
        return value.multiply(BigInteger.valueOf(numerator)).divide(BigInteger.valueOf(denominator));
    }
}
