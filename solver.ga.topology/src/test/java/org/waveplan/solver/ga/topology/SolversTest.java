package org.waveplan.solver.ga.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.waveplan.api.Evaluator;
import org.waveplan.api.Solver;
import org.waveplan.evaluator.routing.BalancedEvaluator;
import org.waveplan.evaluator.routing.MinHopEvaluator;
import org.waveplan.model.BadInputException;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.RegularFamily;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.SmallTopologies;
import org.waveplan.testkit.TestRun;

class SolversTest {
    private static final TopologyProblem PROBLEM = new TopologyProblem(Instances.randomTraffic(8, 1), 2);
    private static final List<Solver<TopologyProblem, Topology>> BOTH = List.of(new GaSolver(), new FlowGaSolver());

    @Test
    void gaFindsTheBestOfAllTopologiesAndStopsByItself() {
        TopologyProblem problem = new TopologyProblem(Instances.randomTraffic(6, 2), 2);
        double optimum = SmallTopologies.all(6, 2).stream()
                .mapToDouble(new MinHopEvaluator().bind(problem)::score)
                .min()
                .orElseThrow();
        TestRun<TopologyProblem, Topology> run = run(problem).solve(new GaSolver());
        assertThat(run.bestScore()).isEqualTo(optimum);
        assertThat(run.notes()).anyMatch(note -> note.contains("7,570") && note.contains("67,950"));
    }

    @Test
    void theFittestFlowsSurviveAndImprove() {
        List<Double> best = run(PROBLEM).withSteps(30).solve(new FlowGaSolver()).series("best");
        assertThat(best).hasSize(31).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(best.get(30)).isLessThan(best.get(0));
    }

    @Test
    void anEvaluatorThatRoutesBetterThanTheEvolvedFlowsGivesTheFitness() {
        BalancedEvaluator balanced = new BalancedEvaluator();
        TestRun<TopologyProblem, Topology> run =
                run(PROBLEM).withEvaluator(balanced, true).withSteps(2).solve(new FlowGaSolver());
        TestRun<TopologyProblem, Topology> byOwnFlows =
                run(PROBLEM).withSteps(2).solve(new FlowGaSolver());

        assertThat(run.series("mean").get(0))
                .isLessThan(byOwnFlows.series("mean").get(0));
        assertThat(run.bestScore()).isEqualTo(balanced.score(PROBLEM, run.best()));
    }

    @Test
    void anotherMeasureSteersAndNeverSeesADisconnectedDesign() {
        Evaluator<TopologyProblem, Topology> shortLinks = (problem, design) -> {
            problem.validate(design);
            return -design.links().stream()
                    .filter(link -> Math.floorMod(link.to() - link.from(), 8) <= 2)
                    .count();
        };
        for (Solver<TopologyProblem, Topology> solver : BOTH) {
            assertThat(run(PROBLEM)
                            .withEvaluator(shortLinks, false)
                            .withSteps(40)
                            .solve(solver)
                            .bestScore())
                    .isEqualTo(-16);
        }
    }

    @Test
    void aRetuningLimitIsKept() {
        Topology old = RegularFamily.SHUFFLENET.graph(8, 2);
        Retuning limit = new Retuning(old.links(), 4);
        for (Solver<TopologyProblem, Topology> solver : BOTH) {
            Topology design = run(PROBLEM.limitedBy(limit))
                    .withStart(old)
                    .withSteps(15)
                    .solve(solver)
                    .best();
            assertThat(limit.dropped(design)).hasSizeBetween(2, 4);
        }
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        for (Solver<TopologyProblem, Topology> solver : BOTH) {
            assertThat(run(PROBLEM).withSteps(10).withThreads(3).solve(solver).best())
                    .isEqualTo(run(PROBLEM).withSteps(10).solve(solver).best());
        }
    }

    @Test
    void aLongRingIsFoundAlthoughFewRandomGraphsOfDegreeOneAreConnected() {
        TopologyProblem problem = new TopologyProblem(Instances.randomTraffic(40, 1), 1);
        for (Solver<TopologyProblem, Topology> solver : BOTH) {
            Topology design = run(problem)
                    .withParameters(Map.of("population", 2))
                    .withSteps(3)
                    .solve(solver)
                    .best();
            assertThat(design.hopsFrom(0)).doesNotContain(-1);
        }
    }

    @Test
    void flowsThatWouldNotFitInMemoryAreRefused() {
        assertThatThrownBy(() -> run(PROBLEM)
                        .withParameters(Map.of("population", 100_000))
                        .solve(new FlowGaSolver()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("smaller population");
    }

    private static TestRun<TopologyProblem, Topology> run(TopologyProblem problem) {
        return new TestRun<>(problem).withEvaluator(new MinHopEvaluator(), true);
    }
}
