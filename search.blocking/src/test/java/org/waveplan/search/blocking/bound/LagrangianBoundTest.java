package org.waveplan.search.blocking.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.waveplan.model.Certificate;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.Workers;
import org.waveplan.search.blocking.BlockingModel;
import org.waveplan.testkit.ConverterInstances;

class LagrangianBoundTest {
    private static final int SIZE = 10;

    @Property(tries = 60, seed = "1")
    void noPassExceedsTheOptimumOrSettlesASiteAgainstIt(
            @ForAll @IntRange(min = 2, max = 5) int count, @ForAll long seed) {
        ConverterProblem problem = ConverterInstances.random(SIZE, count, seed);
        try (Workers workers = new Workers(1)) {
            LagrangianBound relaxation = new LagrangianBound(new BlockingModel(problem), workers, () -> false);
            Decision[] decisions = new Decision[SIZE];
            Arrays.setAll(decisions, node -> relaxation.transit(node) > 0 ? Decision.OPEN : Decision.NONE);
            decisions[new SplittableRandom(seed).nextInt(SIZE)] = seed % 2 == 0 ? Decision.CONVERTER : Decision.NONE;
            double optimum = optimum(problem, decisions);
            for (int pass = 0; pass < 30 && leavesAChoice(decisions, count); pass++) {
                double bound = relaxation.evaluate(decisions, count, optimum * 1.001);
                assertTrue(bound <= optimum * (1 + 1e-12), bound + " is above " + optimum);
                relaxation.step(decisions, count, optimum * 1.05 - bound);
            }
            assertEquals(optimum, optimum(problem, decisions));
        }
    }

    @Property(tries = 30, seed = "1")
    void aTreeWithNoOpenSiteIsExact(@ForAll long seed) {
        ConverterProblem problem = ConverterInstances.random(SIZE, 0, seed);
        BlockingModel model = new BlockingModel(problem);
        SplittableRandom random = new SplittableRandom(seed);
        Decision[] decisions = new Decision[SIZE];
        Arrays.setAll(decisions, node -> random.nextBoolean() ? Decision.CONVERTER : Decision.NONE);
        TreeRelaxation relaxation = new TreeRelaxation(model, TreeRelaxation.Shape.of(model));
        double total = IntStream.range(0, SIZE)
                .mapToDouble(target -> relaxation.solve(target, decisions, new double[SIZE], new double[SIZE]))
                .sum();
        double expected = problem.objective(Placement.of(Decision.CONVERTER.nodesIn(decisions)));
        assertEquals(expected, total, 1e-12 * expected);
    }

    @Property(tries = 40, seed = "2")
    void noCertificateProvesMoreThanTheOptimum(@ForAll @IntRange(min = 4, max = 6) int count, @ForAll long seed) {
        int size = 13;
        ConverterProblem problem = ConverterInstances.random(size, count, seed);
        double optimum = ConverterInstances.optimum(problem);
        SplittableRandom random = new SplittableRandom(seed);
        for (double scale : new double[] {optimum / size / size, optimum, 1e17 * optimum, Double.MAX_VALUE}) {
            double[] prices = random.doubles(2L * size * size)
                    .map(share -> share < 0.5 ? 0 : share * scale)
                    .toArray();
            for (double cutoff : new double[] {1.001 * optimum, 2 * optimum, 1}) {
                double proven = PlacementProof.provenBy(problem, PlacementProof.certificate(cutoff, List.of(prices)));
                assertTrue(proven <= optimum * (1 + 1e-12), proven + " is above " + optimum);
            }
        }
    }

    @Example
    void aCertificateMustFitTheProblem() {
        ConverterProblem problem = ConverterInstances.random(SIZE, 2, 1);
        for (Certificate misfit : List.of(
                PlacementProof.certificate(1, List.of(new double[SIZE])),
                Certificate.of("prices", new double[SIZE * SIZE]))) {
            assertThrows(InvalidDesignException.class, () -> PlacementProof.provenBy(problem, misfit));
        }
    }

    private static boolean leavesAChoice(Decision[] decisions, int count) {
        int toPlace = count - Decision.CONVERTER.nodesIn(decisions).length;
        return toPlace > 0 && toPlace < Decision.OPEN.nodesIn(decisions).length;
    }

    private static double optimum(ConverterProblem problem, Decision[] decisions) {
        List<Integer> taken =
                Arrays.stream(Decision.CONVERTER.nodesIn(decisions)).boxed().toList();
        List<Integer> open =
                Arrays.stream(Decision.OPEN.nodesIn(decisions)).boxed().toList();
        int count = Math.min(problem.count(), taken.size() + open.size());
        return ConverterInstances.optimum(
                new ConverterProblem(problem.network(), problem.traffic(), problem.wavelengths(), count, open, taken));
    }
}
