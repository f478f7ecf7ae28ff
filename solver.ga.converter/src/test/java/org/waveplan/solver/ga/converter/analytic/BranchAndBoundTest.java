package org.waveplan.solver.ga.converter.analytic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.waveplan.evaluator.blocking.AnalyticEvaluator;
import org.waveplan.model.Network;
import org.waveplan.model.Traffic;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.Workers;
import org.waveplan.search.blocking.BlockingModel;
import org.waveplan.search.blocking.bound.LagrangianBound;
import org.waveplan.search.blocking.bound.PlacementProof;
import org.waveplan.search.blocking.bound.Sites;
import org.waveplan.solver.ga.converter.ExhaustiveSolver;
import org.waveplan.testkit.ConverterInstances;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.TestRun;

class BranchAndBoundTest {
    @Property(tries = 25, seed = "1")
    void findsTheOptimumWithoutHelpFromSwaps(@ForAll @IntRange(min = 3, max = 6) int count, @ForAll long seed) {
        assertProves(ConverterInstances.random(15, count, seed));
    }

    @Example
    void branchesWhereSymmetryKeepsTheBoundOpen() {
        Network ring = Instances.ringWithChords(19, 0, 1);
        assertProves(new ConverterProblem(ring, Traffic.uniform(ring.nodes(), 0.08), 8, 4));
    }

    private static void assertProves(ConverterProblem problem) {
        double optimum = runOn(problem).solve(new ExhaustiveSolver()).bestScore();
        TestRun<ConverterProblem, Placement> run = runOn(problem);
        BlockingModel model = new BlockingModel(problem);
        Sites sites = Sites.of(problem);
        SwapSearch idleSwaps = new SwapSearch(problem, model, sites, () -> true);
        Incumbent incumbent = new Incumbent(run, idleSwaps.complete(sites.first()));
        try (Workers workers = new Workers(1)) {
            LagrangianBound relaxation = new LagrangianBound(model, workers, () -> false);
            BranchAndBound proof = new BranchAndBound(run, problem, model, relaxation, idleSwaps, incumbent);
            while (!proof.finished()) {
                proof.step();
                assertTrue(proof.bound() <= optimum * (1 + 1e-12), proof.bound() + " is above " + optimum);
            }
            assertEquals(optimum, run.bestScore(), 2e-9 * optimum);
            assertEquals(optimum, proof.bound(), 2e-9 * optimum);
            double proven = PlacementProof.provenBy(problem, proof.certified().certificate());
            assertTrue(
                    proof.certified().bound() <= proven && proven <= optimum * (1 + 1e-12),
                    proven + " against " + optimum);
        }
    }

    private static TestRun<ConverterProblem, Placement> runOn(ConverterProblem problem) {
        return new TestRun<>(problem).withEvaluator(new AnalyticEvaluator(), true);
    }
}
