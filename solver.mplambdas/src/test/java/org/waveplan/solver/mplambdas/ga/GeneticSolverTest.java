package org.waveplan.solver.mplambdas.ga;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.backbone.Access;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.rwa.SdfrStrategy;
import org.waveplan.solver.mplambdas.Problems;
import org.waveplan.solver.mplambdas.auto.AutoSolver;
import org.waveplan.testkit.TestRun;

class GeneticSolverTest {
    private static TestRun<BackboneProblem, Backbone> run(BackboneProblem problem) {
        return new TestRun<BackboneProblem, Backbone>(problem)
                .withRwa("sdfr", new SdfrStrategy())
                .withParameters(Map.of("population", 8, "generations", 6));
    }

    @Test
    void searchesBelowThePapersFirstSizeUnderBothReadings() {
        for (Access access : Access.values()) {
            TestRun<BackboneProblem, Backbone> run =
                    run(Problems.random(60, 4, 28, 32, 0.4, access, 1)).solve(new GeneticSolver());

            assertTrue(run.best().oxcs() < (1 + 60 / 2) / 2);
            assertTrue(run.best().oxcs() >= run.lowerBound());
        }
    }

    @Test
    void searchesAboveHalfTheRoutersWhenPortsAreShort() {
        Backbone design = run(Problems.random(10, 2, 30, 4, 0.4, Access.EITHER, 1))
                .solve(new GeneticSolver())
                .best();

        assertEquals(10, design.oxcs(), "20 access links, and two on each OXC");
    }

    @Test
    void theBestSurvivesAndImprovesAtAFixedSize() {
        BackboneProblem problem =
                Problems.random(40, 6, 99, 12, 0.4, Access.ALTERNATE, 1).withOxcs(12);
        TestRun<BackboneProblem, Backbone> run = run(problem).withThreads(2).solve(new GeneticSolver());
        List<Double> best = run.series("best");

        assertEquals(7, best.size());
        assertEquals(best.stream().sorted((one, other) -> other.compareTo(one)).toList(), best);
        assertTrue(best.get(6) < best.get(0));
        assertEquals(best.get(6), run.best().wavelengths());
        assertEquals(run.best(), run(problem).solve(new GeneticSolver()).best());
    }

    @Test
    void saysHowNearItCame() {
        BackboneProblem problem =
                Problems.random(40, 6, 10, 12, 0.4, Access.ALTERNATE, 1).withOxcs(12);
        NoDesignException failure =
                assertThrows(NoDesignException.class, () -> run(problem).solve(new GeneticSolver()));

        assertFalse(failure.proven());
        assertTrue(String.valueOf(failure.getMessage()).contains("the best took"));
    }

    @Test
    void autoAlsoLightsWithANamedStrategy() {
        AtomicInteger calls = new AtomicInteger();
        run(Problems.random(40, 4, 16, 16, 0.4, Access.ALTERNATE, 1))
                .withRwa("counted", (toLight, inner) -> {
                    calls.incrementAndGet();
                    new SdfrStrategy().solve(toLight, inner);
                })
                .withSteps(4)
                .solve(new AutoSolver());

        assertEquals(4, calls.get());
    }
}
