package org.waveplan.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * An evaluator bound to one problem. It is used by one thread at a time and may keep state between calls.
 *
 * @param <D> the kind of design
 */
@ConsumerType
public interface Scorer<D> {
    /**
     * Returns the design's score, as {@link Evaluator#score} defines it. Once the score is known to exceed
     * {@code cutoff}, any value above the cutoff may be returned in its place.
     */
    double score(D design, double cutoff);

    /** Returns the design's score, however bad it is. */
    default double score(D design) {
        return score(design, Double.POSITIVE_INFINITY);
    }
}
