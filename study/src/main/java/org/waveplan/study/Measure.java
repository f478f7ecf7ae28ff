package org.waveplan.study;

import org.waveplan.api.problem.ProblemKind;
import org.waveplan.api.problem.Result;
import org.waveplan.model.Problem;

/**
 * The figure of a run that a study ranks. Lower is better.
 *
 * @param word its name in a study file: one of the two here, or one that a kind of problem offers
 */
public record Measure(String word) {
    public static final Measure OBJECTIVE = new Measure("objective");

    /** The steering evaluator's own figure, where it differs from the objective. */
    public static final Measure SCORE = new Measure("score");

    /** Returns the figure, or NaN for a design that has none. */
    <P extends Problem<D>, D> double of(Result<P, D> result, ProblemKind<P, D> kind) {
        if (equals(OBJECTIVE)) {
            return result.objective();
        }
        if (equals(SCORE)) {
            return result.run().score().orElse(result.objective());
        }
        return kind.measures().getOrDefault(word, none -> Double.NaN).applyAsDouble(result);
    }
}
