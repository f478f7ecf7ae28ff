package org.waveplan.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waveplan.api.Evaluator;
import org.waveplan.api.Scorer;
import org.waveplan.model.Problem;

/**
 * What every evaluator owes its solvers. A test class implements it, and JUnit runs the checks.
 *
 * @param <P> the problem
 * @param <D> its kind of design
 */
public interface EvaluatorContract<P extends Problem<D>, D> {
    Evaluator<P, D> evaluator();

    /** Returns a small instance, the same each time. */
    P problem();

    /** Returns some designs of {@link #problem}, usable or not. */
    List<D> designs();

    @Test
    default void scoresAreNumbersThatDependOnTheDesignAlone() {
        Scorer<D> used = newScorer();
        assertFalse(designs().isEmpty(), "there is no design to score");
        for (D design : designs()) {
            double score = used.score(design);
            assertTrue(score > Double.NEGATIVE_INFINITY, "the score is " + score);
            assertEquals(newScorer().score(design), score, "an earlier call changed the score");
        }
    }

    @Test
    default void aCutoffHidesOnlyScoresAboveIt() {
        Scorer<D> scorer = newScorer();
        for (D design : designs()) {
            double score = scorer.score(design);
            if (Double.isFinite(score)) {
                double margin = Math.abs(score) / 2 + 1;
                assertEquals(score, scorer.score(design, score + margin), margin * 1e-6, "a loose cutoff mattered");
                assertTrue(scorer.score(design, score - margin) > score - margin, "a score fell below its cutoff");
            }
        }
    }

    private Scorer<D> newScorer() {
        return evaluator().bind(problem(), new TestRun<>(problem()));
    }
}
