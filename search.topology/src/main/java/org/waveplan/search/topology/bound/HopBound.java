package org.waveplan.search.topology.bound;

import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Effort;

/**
 * The mean link load when all traffic takes fewest hops, which no routing's busiest link can be below. Links are given
 * as heads: link {@code i} leads from node {@code i / degree} to {@code heads[i]}. For one thread.
 */
public interface HopBound {
    /** Returns the faster implementation for the problem's size. */
    static HopBound create(TopologyProblem problem, Effort effort) {
        return problem.size() <= TabledHopBound.MOST_NODES
                ? new TabledHopBound(problem, effort)
                : new IncrementalHopBound(problem, effort);
    }

    /**
     * Returns the bound, which is infinite if a demand has no path. Once it is known to exceed the cutoff, a smaller
     * value that is still above the cutoff may be returned.
     */
    double of(int[] heads, double cutoff);

    /** Says that the next links will resemble the last ones, whose bound was within its cutoff. */
    default void keep() {}
}
