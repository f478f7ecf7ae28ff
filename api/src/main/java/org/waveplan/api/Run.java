package org.waveplan.api;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.osgi.annotation.versioning.ProviderType;
import org.waveplan.model.Certificate;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;

/**
 * A solver's side of one run: its budget, the services chosen for it, and the place to leave designs. The platform
 * always holds the best design so far, so a run can end or change solvers at any moment. Safe to use from any thread.
 *
 * @param <D> the kind of design
 */
@ProviderType
public interface Run<D> extends Context {
    /**
     * Returns the step budget, if there is one. A solver says in its description what a step is. The same steps, seed
     * and threads must give the same offers in the same order, so the clock must then decide nothing but the stop.
     */
    OptionalLong steps();

    /** Returns how many threads the solver may keep busy. */
    int threads();

    /** Returns a new generator that depends only on the seed and the stream number. */
    default SplittableRandom random(long stream) {
        return new SplittableRandom(new SplittableRandom(seed()).nextLong() + stream).split();
    }

    /** Returns a valid design to begin from: the user's, or the best so far when a service was swapped. */
    Optional<D> start();

    /** Returns a new scorer of the chosen evaluator. Take one for each thread. */
    Scorer<D> scorer();

    /** Returns a new scorer of another evaluator of this problem, if one of that name is installed. */
    Optional<Scorer<D>> scorer(String evaluator);

    /**
     * Says whether {@link #scorer()} measures the problem's own objective and nothing else. Only then may a solver use
     * what it knows about that objective in place of the scorer.
     */
    boolean standardMeasure();

    /**
     * Hands in a design with its score. The platform validates one that beats the best so far, and keeps it; an invalid
     * one fails the job. A topology needs no routes, because the platform routes the best one at the end.
     *
     * @return whether it is now the best design; a score of positive infinity never is
     */
    boolean offer(D design, double score);

    /** Returns the score of the best design so far, or positive infinity. */
    double bestScore();

    /** Reports a proven lower bound on the problem's objective. The highest is kept. */
    void bound(double lowerBound);

    /**
     * Reports a lower bound with the certificate that proves it. The result keeps the certificate of the highest such
     * bound, and the platform checks it; what a run claims beyond that stands in the result as the solver's word.
     */
    default void bound(double lowerBound, Certificate certificate) {
        bound(lowerBound);
    }

    /** Appends a figure to a named series in the result file, such as the mean of each generation. */
    void record(String series, double value);

    /** Returns the name of the RWA strategy that {@link #light} uses. */
    String rwaStrategy();

    /**
     * Runs the chosen RWA strategy on the calling thread, within this run's time and the given steps.
     *
     * @return its best lighting, validated, which may exceed the problem's wavelength limit; empty if it found none
     */
    Optional<Lighting> light(RwaProblem problem, long steps, long seed);

    /**
     * Says whether this run is another's call to {@link #light}. Its caller needs no bound, and no fewer wavelengths
     * than the problem's limit.
     */
    boolean nested();
}
