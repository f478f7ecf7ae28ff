package org.waveplan.evaluator.routing;

import java.util.function.DoubleUnaryOperator;

/** Kiefer's search for the minimum of a convex function, which needs one new value for each narrowing. */
final class FibonacciSearch {
    // Two consecutive Fibonacci numbers. Their sum is the number of equal parts into which the interval is cut.
    private static final int SHORTER = 46_368;
    private static final int LONGER = 75_025;
    static final int PARTS = SHORTER + LONGER;

    private FibonacciSearch() {}

    /** Returns a point within one part of where the function is least between 0 and 1. */
    static double minimumOf(DoubleUnaryOperator function) {
        int low = 0;
        int high = PARTS;
        int best = SHORTER;
        double least = function.applyAsDouble(best / (double) PARTS);
        while (high - low > 2) {
            // Mirroring the best point keeps the lengths on either side of it consecutive Fibonacci numbers.
            int probe = low + high - best;
            double value = function.applyAsDouble(probe / (double) PARTS);
            int worse = value < least ? best : probe;
            if (value < least) {
                best = probe;
                least = value;
            }
            if (worse < best) {
                low = worse;
            } else {
                high = worse;
            }
        }
        return best / (double) PARTS;
    }
}
