package org.waveplan.solver.ga.converter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.waveplan.api.Evaluator;
import org.waveplan.api.Solver;
import org.waveplan.evaluator.blocking.AnalyticEvaluator;
import org.waveplan.evaluator.blocking.SimulationEvaluator;
import org.waveplan.model.Network;
import org.waveplan.model.Traffic;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.blocking.bound.PlacementProof;
import org.waveplan.search.blocking.bound.Sites;
import org.waveplan.solver.ga.converter.space.ScoredSwaps;
import org.waveplan.testkit.ConverterInstances;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.TestRun;

class SolversTest {
    private static final List<Solver<ConverterProblem, Placement>> PROVERS =
            List.of(new AutoSolver(), new ExactSolver(), new ExhaustiveSolver());
    private static final List<Solver<ConverterProblem, Placement>> ALL =
            List.of(new AutoSolver(), new ExactSolver(), new ExhaustiveSolver(), new GaSolver());

    @Property(tries = 20, seed = "1")
    void proofsAgreeWithBruteForceOnRestrictedSites(@ForAll @IntRange(min = 1, max = 12) int count, @ForAll long seed) {
        ConverterProblem free = ConverterInstances.random(14, 0, seed);
        List<Integer> candidates = IntStream.range(3, 14).boxed().toList();
        ConverterProblem problem =
                new ConverterProblem(free.network(), free.traffic(), free.wavelengths(), count, candidates, List.of(1));
        double optimum = ConverterInstances.optimum(problem);
        for (Solver<ConverterProblem, Placement> solver : PROVERS) {
            TestRun<ConverterProblem, Placement> run =
                    analytic(problem).withThreads(2).solve(solver);
            assertEquals(optimum, run.bestScore(), 2e-9 * optimum);
            assertEquals(optimum, run.lowerBound(), 2e-9 * optimum);
        }
    }

    @Example
    void noConverterAndFullConversionArePlacementsToo() {
        for (int count : new int[] {0, 6}) {
            for (Solver<ConverterProblem, Placement> solver : ALL) {
                assertEquals(
                        count,
                        analytic(ConverterInstances.random(6, count, 1))
                                .solve(solver)
                                .best()
                                .count());
            }
        }
    }

    @Example
    void exhaustiveScoresEachPlacementAndClaimsNothingBeforeTheLast() {
        ConverterProblem problem = ConverterInstances.random(9, 4, 3);
        Set<Placement> seen = new HashSet<>();
        Evaluator<ConverterProblem, Placement> watching = (posed, placement) -> {
            synchronized (seen) {
                seen.add(placement);
            }
            return posed.objective(placement);
        };
        TestRun<ConverterProblem, Placement> run = new TestRun<>(problem)
                .withEvaluator(watching, true)
                .withThreads(3)
                .withSteps(125);
        assertEquals(0, run.solve(new ExhaustiveSolver()).lowerBound());
        assertEquals(125, seen.size());
        assertTrue(run.withSteps(126).solve(new ExhaustiveSolver()).lowerBound() > 0);
        assertEquals(Set.copyOf(ConverterInstances.allPlacements(problem)), seen);
    }

    @Example
    void anotherMeasureSteersEverySolverAndProvesNothing() {
        ConverterProblem problem = ConverterInstances.random(14, 4, 2);
        Evaluator<ConverterProblem, Placement> lowSites =
                (posed, placement) -> Arrays.stream(placement.toArray()).sum();
        for (Solver<ConverterProblem, Placement> solver : ALL) {
            TestRun<ConverterProblem, Placement> run = new TestRun<>(problem)
                    .withEvaluator(lowSites, false)
                    .withSteps(1001)
                    .solve(solver);
            assertEquals(Placement.of(0, 1, 2, 3), run.best());
            assertEquals(0, run.lowerBound());
        }
    }

    @Example
    void simulationSteersEverySolverRepeatably() {
        ConverterProblem problem = ConverterInstances.random(14, 4, 2);
        for (Solver<ConverterProblem, Placement> solver : ALL) {
            assertEquals(
                    simulated(problem).solve(solver).best(),
                    simulated(problem).solve(solver).best());
        }
    }

    @Example
    void theGaRecordsEachGenerationAndKeepsOnlyFitterChildren() {
        ConverterProblem problem = ConverterInstances.random(20, 5, 4);
        for (String encoding : List.of("combination", "bits")) {
            TestRun<ConverterProblem, Placement> run = analytic(problem)
                    .withParameters(Map.of("encoding", encoding, "generations", 30))
                    .solve(new GaSolver());
            for (String name : List.of("best", "mean", "worst")) {
                List<Double> series = run.series(name);
                assertEquals(31, series.size());
                assertTrue(IntStream.range(1, 31).allMatch(at -> series.get(at) <= series.get(at - 1)), name);
                assertTrue(series.get(30) < series.get(0), name);
            }
            assertEquals(run.bestScore(), run.series("best").get(30), 1e-12 * run.bestScore());
        }
    }

    @Example
    void theCertificateProvesTheOptimumOfAMesh() {
        Network mesh = Instances.ringWithChords(30, 25, 1);
        ConverterProblem problem = new ConverterProblem(mesh, Traffic.uniform(mesh.nodes(), 0.03), 8, 6);
        TestRun<ConverterProblem, Placement> run = analytic(problem).solve(new AutoSolver());

        assertEquals(
                run.bestScore(),
                PlacementProof.provenBy(problem, run.certificate().orElseThrow()),
                2e-9 * run.bestScore());
    }

    @Example
    void aScoreFromAfterTheStopDoesNotDisplaceTheBest() {
        ConverterProblem problem = ConverterInstances.random(14, 4, 2);
        TestRun<ConverterProblem, Placement> run = new TestRun<>(problem);
        Placement start = Placement.of(0, 1, 2, 3);
        // The second design ends the run, as a clock would, and gets the flattering score of a sample cut short.
        run.withStart(start)
                .withEvaluator(
                        (posed, placement) -> {
                            if (placement.equals(start)) {
                                return 1;
                            }
                            run.bound(1);
                            return 0;
                        },
                        true);
        new ScoredSwaps(Sites.of(problem), run).search();

        assertEquals(start, run.best());
    }

    @Example
    void noSolverLosesItsStart() {
        ConverterProblem problem = ConverterInstances.random(20, 5, 4);
        double optimum = analytic(problem).solve(new ExactSolver()).bestScore();
        Placement start = analytic(problem).solve(new ExactSolver()).best();
        for (Solver<ConverterProblem, Placement> solver : ALL) {
            assertEquals(
                    optimum,
                    analytic(problem)
                            .withStart(start)
                            .withSteps(1)
                            .solve(solver)
                            .bestScore());
        }
    }

    private static TestRun<ConverterProblem, Placement> analytic(ConverterProblem problem) {
        return new TestRun<>(problem).withEvaluator(new AnalyticEvaluator(), true);
    }

    private static TestRun<ConverterProblem, Placement> simulated(ConverterProblem problem) {
        return new TestRun<>(problem)
                .withEvaluator(new SimulationEvaluator(), false)
                .withParameters(Map.of("calls", 1_000L, "population", 6))
                .withThreads(2)
                .withSteps(10);
    }
}
