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
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.testkit.ConverterInstances;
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
                assertTrue(series.get(30) < run.series("mean").get(0), name);
            }
            assertEquals(run.bestScore(), run.series("best").get(30), 1e-12 * run.bestScore());
        }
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
