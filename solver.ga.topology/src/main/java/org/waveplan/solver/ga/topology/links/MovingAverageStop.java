package org.waveplan.solver.ga.topology.links;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The paper's stop rule: an exponential average of the generations' mean scores has ceased to fall. The change is taken
 * over as many generations as the average remembers, because that of a single generation is often zero by chance.
 */
public final class MovingAverageStop {
    private final double weight;
    private final double tolerance;
    private final Deque<Double> averages = new ArrayDeque<>();

    /**
     * Begins without a history.
     *
     * @param weight of the newest generation in the average, above 0
     * @param tolerance the fall, as a share of the average, that counts as none
     */
    public MovingAverageStop(double weight, double tolerance) {
        this.weight = weight;
        this.tolerance = tolerance;
    }

    /** Adds a generation's mean score and says whether to stop. */
    public boolean settledAfter(double mean) {
        double average = averages.isEmpty() ? mean : (1 - weight) * averages.getLast() + weight * mean;
        averages.addLast(average);
        return averages.size() > Math.round(1 / weight)
                && averages.removeFirst() - average <= tolerance * Math.abs(average);
    }
}
