package org.waveplan.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.waveplan.api.Solver;
import org.waveplan.api.problem.Result;
import org.waveplan.model.Problem;

/**
 * What every solver and RWA strategy owes its users. A test class implements it, and JUnit runs the checks.
 *
 * @param <P> the problem
 * @param <D> its kind of design
 */
public interface SolverContract<P extends Problem<D>, D> {
    Solver<P, D> solver();

    /** Returns a small instance, the same each time, that has a design. */
    P problem();

    /** Returns a run of {@link #problem}. Override it to choose an evaluator, parameters or a number of steps. */
    default TestRun<P, D> run() {
        return new TestRun<>(problem()).withSteps(50);
    }

    /** The run itself refuses an invalid design. */
    @Test
    default void offersAValidDesignAndNoBoundAboveIt() {
        TestRun<P, D> run = run().solve(solver());
        D best = run.best();
        double reached = problem().isComplete(best) ? problem().objective(best) : run.bestScore();
        assertTrue(run.lowerBound() <= reached * (1 + Result.OPTIMAL_GAP), "the bound is above a design");
    }

    @Test
    default void repeatsItself() {
        assertEquals(
                run().withSeed(5).withThreads(2).solve(solver()).bestScore(),
                run().withSeed(5).withThreads(2).solve(solver()).bestScore(),
                "the same steps, seed and threads gave another design");
    }

    @Test
    default void neverLosesItsStart() {
        TestRun<P, D> first = run().solve(solver());
        TestRun<P, D> resumed =
                run().withSeed(2).withSteps(1).withStart(first.best()).solve(solver());
        assertTrue(resumed.bestScore() <= first.bestScore() * (1 + Result.OPTIMAL_GAP), "the start was not offered");
    }

    /** The limit only catches a solver that never asks. */
    @Test
    default void returnsOnceStopped() {
        assertTimeoutPreemptively(
                Duration.ofMinutes(1),
                () -> run().withSteps(Long.MAX_VALUE).stoppingAfter(20).solve(solver()));
    }
}
