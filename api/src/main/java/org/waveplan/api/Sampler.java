package org.waveplan.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A scorer that measures by random sampling and can say how sure it is. {@code simulate} needs one. It is used by one
 * thread at a time.
 *
 * @param <D> the kind of design
 */
@ConsumerType
public interface Sampler<D> extends Scorer<D> {
    /** A mean over so many samples, with the ends of its 95% confidence interval. */
    record Estimate(double mean, double low, double high, long samples) {}

    /** Estimates the design's score. If the run is stopped, the estimate rests on the samples taken until then. */
    Estimate estimate(D design);
}
