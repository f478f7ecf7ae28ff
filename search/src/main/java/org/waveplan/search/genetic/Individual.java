package org.waveplan.search.genetic;

/**
 * A genome with its cost.
 *
 * @param cost lower is better, and positive infinity is unusable
 */
public record Individual<G>(G genome, double cost) {}
