package org.waveplan.solver.mplambdas.auto;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.waveplan.solver.mplambdas.core.Core;

/**
 * Lowers one quantity, such as the number of links, by choosing the values to attempt. It strides down while attempts
 * succeed, bisects once one has failed, and then returns to the near misses just below the best value.
 */
final class Descent {
    /** What is known of a value that has not been reached: how near the nearest attempt came, and with which core. */
    record Miss(int value, int tries, double shortfall, Optional<Core> core) {
        /** Grows with each failure, so that a near miss gets more tries than a wide one. */
        double discouragement() {
            return tries * shortfall;
        }
    }

    private final int floor;
    private final int window;
    private final NavigableMap<Integer, Miss> misses = new TreeMap<>();
    private int best;
    private int stride;

    /**
     * Starts a descent.
     *
     * @param floor a proven lower bound
     * @param window how many values below the best may still be reached when the one just below cannot
     */
    Descent(int floor, int window) {
        this.floor = floor;
        this.window = window;
    }

    /** Notes the best value so far, and a guess at how much lower the next can be. */
    void reached(int value, int guessedGain) {
        best = value;
        stride = Math.max(1, guessedGain);
    }

    void missed(int value, double shortfall, Optional<Core> core) {
        misses.merge(value, new Miss(value, 1, shortfall, core), (earlier, latest) -> {
            Miss nearer = latest.shortfall() <= earlier.shortfall() ? latest : earlier;
            return new Miss(value, earlier.tries() + 1, nearer.shortfall(), nearer.core());
        });
    }

    void ruleOut(int value) {
        missed(value, Double.POSITIVE_INFINITY, Optional.empty());
    }

    /** Returns up to so many values that are worth a first attempt. */
    List<Integer> untried(int count) {
        int missBelow = Optional.ofNullable(misses.lowerKey(best)).orElse(0);
        long gap = best - Math.max(Math.max(floor - 1, missBelow), best - 2L * stride);
        IntStream spread =
                IntStream.rangeClosed(1, count).map(share -> best - (int) Math.round(gap * share / (count + 1.0)));
        return IntStream.concat(spread, justBelowBest())
                .filter(value -> value >= floor && value < best && !misses.containsKey(value))
                .distinct()
                .limit(count)
                .boxed()
                .toList();
    }

    /** Returns the miss just below the best value that most deserves another attempt. */
    Optional<Miss> nearestMiss() {
        return nearestMiss(best - window, best);
    }

    /** Returns the most deserving miss from one value up to, but without, another. */
    Optional<Miss> nearestMiss(int from, int to) {
        return misses.subMap(from, to).values().stream()
                .filter(miss -> Double.isFinite(miss.shortfall()))
                .min(Comparator.comparingDouble(Miss::discouragement));
    }

    /** Returns the highest value that was attempted in vain. */
    Optional<Miss> highestMiss() {
        return misses.descendingMap().values().stream()
                .filter(miss -> Double.isFinite(miss.shortfall()))
                .findFirst();
    }

    private IntStream justBelowBest() {
        return IntStream.rangeClosed(1, window).map(gain -> best - gain);
    }
}
