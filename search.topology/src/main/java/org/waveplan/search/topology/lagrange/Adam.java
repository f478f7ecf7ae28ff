package org.waveplan.search.topology.lagrange;

/**
 * Ascent on a list of numbers by Kingma and Ba's method, which averages noisy slopes and gives each number a step of
 * its own scale.
 */
final class Adam {
    private static final double SLOPE_MEMORY = 0.9;
    private static final double SQUARE_MEMORY = 0.99;

    /** Slopes are of the order of 1, and those well below this move nothing. */
    private static final double SMALL_SLOPE = 0.02;

    /** Where a cycle makes a profit, a tree repeats it exponentially often. Such a slope would drown all later ones. */
    private static final double STEEPEST = 20;

    /** Added to both means, so that they never fade into subnormal numbers, which are slow. */
    private static final double TINY = 1e-30;

    /** Where the caller sums the slopes for the next step. */
    final double[] slopes;

    private final double[] values;
    private final double[] meanSlopes;
    private final double[] meanSquares;
    private double weightOfPast;

    Adam(double[] values) {
        this.values = values;
        this.slopes = new double[values.length];
        this.meanSlopes = new double[values.length];
        this.meanSquares = new double[values.length];
    }

    /** Moves each value by up to about {@code step}, but not below {@code least}, and clears the slopes. */
    void ascend(double step, double least) {
        weightOfPast = SQUARE_MEMORY * weightOfPast + (1 - SQUARE_MEMORY);
        double correction = 1 / weightOfPast;
        for (int at = 0; at < values.length; at++) {
            double slope = Math.max(-STEEPEST, Math.min(STEEPEST, slopes[at]));
            meanSlopes[at] = SLOPE_MEMORY * meanSlopes[at] + (1 - SLOPE_MEMORY) * slope + TINY;
            meanSquares[at] = SQUARE_MEMORY * meanSquares[at] + (1 - SQUARE_MEMORY) * slope * slope + TINY;
            double moved = values[at] + step * meanSlopes[at] / (Math.sqrt(meanSquares[at] * correction) + SMALL_SLOPE);
            values[at] = Math.max(least, moved);
            slopes[at] = 0;
        }
    }
}
