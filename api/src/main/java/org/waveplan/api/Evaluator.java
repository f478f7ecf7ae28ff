package org.waveplan.api;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveplan.model.Problem;

/**
 * A measure of designs that steers solvers. Register one as a service with {@link EvaluatorService}.
 *
 * <p>The platform makes one call at a time into an evaluator and all its scorers, unless it declares
 * {@link EvaluatorService#threadSafe()}.
 *
 * @param <P> the problem
 * @param <D> its kind of design
 */
@ConsumerType
public interface Evaluator<P extends Problem<D>, D> {
    /** Returns the design's score: lower is better, positive infinity means unusable, and NaN fails the job. */
    double score(P problem, D design);

    /**
     * Prepares to score many designs of one problem. Override it to read parameters, keep scratch arrays or use the
     * cutoff; the platform then never calls {@link #score}.
     */
    default Scorer<D> bind(P problem, Context context) {
        return (design, cutoff) -> score(problem, design);
    }
}
