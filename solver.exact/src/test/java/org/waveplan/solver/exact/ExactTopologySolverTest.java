package org.waveplan.solver.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.waveplan.api.Scorer;
import org.waveplan.evaluator.routing.BalancedEvaluator;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.PartialTopology;
import org.waveplan.search.topology.bound.TopologyBounds;
import org.waveplan.search.topology.flow.BalancedRouter;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.SmallTopologies;
import org.waveplan.testkit.TestRun;
import org.waveplan.testkit.TopologyInstances;

class ExactTopologySolverTest {
    @Property(tries = 20, seed = "1")
    void provesTheOptimumOfBruteForce(@ForAll @IntRange(min = 1, max = 4) int degree, @ForAll long seed) {
        assertSolved(TopologyInstances.varied(5, degree, seed));
    }

    @Property(tries = 4, seed = "3")
    void provesTheOptimumOfBruteForceOnSixNodes(@ForAll long seed) {
        assertSolved(TopologyInstances.varied(6, 2, seed));
    }

    @Property(tries = 40, seed = "2")
    void provesTheBestRetuningOrThatThereIsNone(
            @ForAll @IntRange(min = 5, max = 6) int sizeBefore,
            @ForAll @IntRange(min = 1, max = 2) int degree,
            @ForAll @IntRange(max = 4) int maxChanges,
            @ForAll long seed) {
        Topology before = PartialTopology.random(sizeBefore, degree, new SplittableRandom(seed));
        assertSolved(
                TopologyInstances.afterFailure(TopologyInstances.varied(5, degree, seed), before.links(), maxChanges));
    }

    @Test
    void twoRingsCannotBeJoinedByOneRetuning() {
        Retuning limit = new Retuning(Topology.of(1, new int[] {1, 0, 3, 2}).links(), 1);
        TopologyProblem problem = new TopologyProblem(Instances.randomTraffic(4, 1), 1).limitedBy(limit);
        assertTrue(assertThrows(NoDesignException.class, () -> solve(problem, 1000))
                .proven());
    }

    @Test
    void aRunThatIsCutShortHasRaisedTheBound() {
        TopologyProblem problem = new TopologyProblem(Instances.randomTraffic(10, 1), 2);
        TestRun<TopologyProblem, Topology> run = solve(problem, 1000);
        assertTrue(TopologyBounds.lowerBound(problem) < run.lowerBound() && run.lowerBound() < run.bestScore() * 0.999);
    }

    @Test
    void offersItsDesignsWithTheScoreOfAnotherMeasure() {
        TestRun<TopologyProblem, Topology> run = new TestRun<>(new TopologyProblem(Instances.randomTraffic(5, 1), 2))
                .withSteps(1000)
                .withEvaluator((problem, design) -> 1000.0 + design.head(0), false)
                .solve(new ExactTopologySolver());
        assertEquals(1000.0 + run.best().head(0), run.bestScore());
        assertEquals(1, run.notes().size());
    }

    private static void assertSolved(TopologyProblem problem) {
        Scorer<Topology> router = new BalancedRouter(problem, 1e-7, () -> false);
        List<Topology> allowed = SmallTopologies.allowedBy(problem);
        double optimum = Double.POSITIVE_INFINITY;
        for (Topology design : allowed) {
            optimum = Math.min(optimum, router.score(design, optimum));
        }
        if (optimum == Double.POSITIVE_INFINITY) {
            assertTrue(assertThrows(NoDesignException.class, () -> solve(problem, 100_000))
                    .proven());
            return;
        }
        TestRun<TopologyProblem, Topology> run = solve(problem, 100_000);
        assertEquals(optimum, run.bestScore(), optimum * 1e-6);
        assertTrue(run.lowerBound() <= optimum * (1 + 1e-9) && run.lowerBound() >= optimum * (1 - 1e-6));
    }

    private static TestRun<TopologyProblem, Topology> solve(TopologyProblem problem, long steps) {
        return new TestRun<>(problem)
                .withEvaluator(new BalancedEvaluator(), true)
                .withSteps(steps)
                .withThreads(2)
                .solve(new ExactTopologySolver());
    }
}
