package org.waveplan.solver.ga.topology.links;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts the topologies of degree 2 by the paper's recursion (14). That counts self-loops too; inclusion and exclusion
 * take them out again, with O(N³) operations.
 */
public final class GraphCount {
    /** So many sources still have two links to place, and so many targets lack two links or one. */
    private record State(int sources, int twos, int ones) {}

    private final Map<State, BigInteger> known = new HashMap<>();

    private GraphCount() {}

    /** Returns the figure of the paper's Table 1. */
    public static BigInteger withLoops(int size) {
        return new GraphCount().ways(size, size, 0);
    }

    /** Returns the number of valid topologies, connected or not. */
    public static BigInteger withoutLoops(int size) {
        GraphCount count = new GraphCount();
        BigInteger total = BigInteger.ZERO;
        // To forbid a cell is to divide by (1 + x), that is to take it 0, 1 or 2 times with alternating signs.
        for (int once = 0; once <= size; once++) {
            for (int free = 0; once + free <= size; free++) {
                BigInteger term = factorial(size)
                        .divide(factorial(once).multiply(factorial(free)).multiply(factorial(size - once - free)))
                        .multiply(count.ways(free, free, once));
                total = once % 2 == 0 ? total.add(term) : total.subtract(term);
            }
        }
        return total;
    }

    /** Whatever the targets lack after the last of these sources comes from sources with one link each. */
    private BigInteger ways(int sources, int twos, int ones) {
        if (twos < 0 || ones < 0) {
            return BigInteger.ZERO;
        }
        if (sources == 0) {
            return factorial(2 * twos + ones).shiftRight(twos);
        }
        State state = new State(sources, twos, ones);
        BigInteger ways = known.get(state);
        if (ways == null) {
            ways = times(twos * (twos - 1) / 2, ways(sources - 1, twos - 2, ones + 2))
                    .add(times(twos * ones, ways(sources - 1, twos - 1, ones)))
                    .add(times(ones * (ones - 1) / 2, ways(sources - 1, twos, ones - 2)));
            known.put(state, ways);
        }
        return ways;
    }

    private static BigInteger times(int factor, BigInteger value) {
        return value.multiply(BigInteger.valueOf(factor));
    }

    private static BigInteger factorial(int number) {
        return number <= 1 ? BigInteger.ONE : times(number, factorial(number - 1));
    }
}
