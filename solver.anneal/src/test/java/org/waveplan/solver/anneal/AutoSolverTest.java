package org.waveplan.solver.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waveplan.evaluator.routing.BalancedEvaluator;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.PartialTopology;
import org.waveplan.search.topology.RegularFamily;
import org.waveplan.search.topology.bound.TopologyBounds;
import org.waveplan.search.topology.flow.BalancedRouter;
import org.waveplan.search.topology.lagrange.LagrangianBound;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.TestRun;
import org.waveplan.testkit.TopologyInstances;

class AutoSolverTest {
    @Test
    void provesThePublishedValueOfUniformTrafficOnEightNodes() {
        TestRun<TopologyProblem, Topology> run =
                solve(run(new TopologyProblem(Traffic.uniform(Nodes.numbered(8), 1), 2), 20_000));
        assertEquals(20 / 3.0, run.bestScore(), 1e-6);
        assertEquals(20 / 3.0, run.lowerBound(), 1e-6);
    }

    @Test
    void findsAPlantedDesignThatCarriesAllTrafficInOneHop() {
        Topology planted = PartialTopology.random(16, 2, new SplittableRandom(1));
        double[] volumes = new double[16 * 16];
        planted.links().forEach(link -> volumes[link.from() * 16 + link.to()] = 1);
        TopologyProblem problem = new TopologyProblem(new Traffic(Nodes.numbered(16), volumes), 2);
        assertEquals(planted, solve(run(problem, 5000)).best().withoutRoutes());
    }

    @Test
    void aShortRunOnALargeNetworkBeatsThePlainKautzGraph() {
        TopologyProblem problem = new TopologyProblem(Instances.randomTraffic(80, 1), 4);
        double kautz = new BalancedRouter(problem, 1e-3, () -> false).score(RegularFamily.KAUTZ.graph(80, 4));
        assertTrue(solve(run(problem, 4000)).bestScore() < kautz * 0.99);
    }

    @Test
    void aCaseTooLargeToProveGetsACertifiedBoundAboveTheClosedForms() {
        TopologyProblem problem = new TopologyProblem(Instances.randomTraffic(13, 1), 2);
        TestRun<TopologyProblem, Topology> run = solve(run(problem, 2500));
        assertTrue(TopologyBounds.lowerBound(problem) < run.lowerBound() && run.lowerBound() < run.bestScore());
        assertEquals(
                run.lowerBound(),
                LagrangianBound.provenBy(problem, run.certificate().orElseThrow()));
    }

    @Test
    void repeatsOnSeveralThreads() {
        TopologyProblem problem = new TopologyProblem(Instances.randomTraffic(14, 1), 2);
        assertEquals(
                solve(run(problem, 900).withThreads(3)).best(),
                solve(run(problem, 900).withThreads(3)).best());
    }

    @Test
    void moreRetuningsAfterAFailureGiveLessCongestion() {
        TopologyProblem free = new TopologyProblem(Instances.randomTraffic(15, 1), 2);
        Topology before = PartialTopology.random(16, 2, new SplittableRandom(2));
        double[] scores = IntStream.of(1, 12)
                .mapToDouble(limit -> solve(run(TopologyInstances.afterFailure(free, before.links(), limit), 1000))
                        .bestScore())
                .toArray();
        assertTrue(scores[1] < scores[0] * 0.97);
    }

    @Test
    void followsAnEvaluatorThatLikesWhatCongestionDoesNot() {
        assertEquals(
                10,
                solve(steeredToNearNeighbours(new TopologyProblem(Instances.randomTraffic(10, 1), 2)))
                        .bestScore());
    }

    @Test
    void keepsTheRetuningLimitUnderAnotherMeasure() {
        Topology old = RegularFamily.KAUTZ.graph(10, 2);
        Retuning limit = new Retuning(old.links(), 4);
        TopologyProblem problem = new TopologyProblem(Instances.randomTraffic(10, 1), 2).limitedBy(limit);
        assertEquals(
                4,
                limit.dropped(solve(steeredToNearNeighbours(problem).withStart(old))
                                .best())
                        .size());
    }

    /** The measure is the mean length of a node's links round a circle, times the nodes: least for the double ring. */
    private static TestRun<TopologyProblem, Topology> steeredToNearNeighbours(TopologyProblem problem) {
        return new TestRun<>(problem)
                .withSteps(20_000)
                .withEvaluator(
                        (unused, design) -> design.links().stream()
                                        .mapToInt(link -> Math.abs(link.from() - link.to()))
                                        .map(span -> Math.min(span, design.size() - span))
                                        .sum()
                                / 2.0,
                        false);
    }

    private static TestRun<TopologyProblem, Topology> run(TopologyProblem problem, long steps) {
        return new TestRun<>(problem)
                .withEvaluator(new BalancedEvaluator(), true)
                .withSteps(steps);
    }

    private static TestRun<TopologyProblem, Topology> solve(TestRun<TopologyProblem, Topology> run) {
        return run.solve(new AutoSolver());
    }
}
