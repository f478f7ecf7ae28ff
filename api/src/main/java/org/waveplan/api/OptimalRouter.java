package org.waveplan.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A router that approaches the least possible congestion and proves how close it is. A scorer of this type tells a
 * solver that bounds on the optimal routing, such as hop and dual bounds, apply to its scores.
 *
 * <p>Every method refers to the links that were last given to {@link #route} or {@link #score}, in their numbering. All
 * calls return early, with a valid routing and bound, once {@link Context#stopped()}. Used by one thread at a time.
 */
@ConsumerType
public interface OptimalRouter extends Router {
    /**
     * Routes the traffic until the congestion is at most {@code 1 + gap} times {@link #lowerBound()}, or that bound is
     * above {@code cutoff}. A router may give up on a gap that it approaches too slowly, so read the bound.
     *
     * @param heads link {@code node * degree + k} leads from the node to {@code heads[node * degree + k]}; a negative
     *     entry is an unused transmitter, and a node may have any number of links in. The array is not retained.
     * @return the congestion of the routing that was found, or positive infinity if a demand has no path
     */
    double route(int[] heads, double gap, double cutoff);

    /** Goes on with the same links under other limits, and returns the congestion as {@link #route} does. */
    double refine(double gap, double cutoff);

    /**
     * Returns a copy of the latest link prices, which are not negative and sum to 1 if there is any traffic. With any
     * such prices as lengths, the volume-weighted sum of the demands' distances bounds a design's congestion from below.
     */
    double[] prices();

    /**
     * Lets later calls of {@link #route} begin from the present routing if their links are nearly the same. Their
     * results then depend, within the gap, on what was kept; those of {@link #score} never do.
     */
    default void keep() {}
}
