package org.waveplan.solver.tabu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waveplan.api.Evaluator;
import org.waveplan.api.Solver;
import org.waveplan.evaluator.routing.BalancedEvaluator;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.RegularFamily;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.TestRun;

class SolversTest {
    private static final TopologyProblem UNIFORM = new TopologyProblem(Traffic.uniform(Nodes.numbered(8), 1), 2);
    private static final TopologyProblem RANDOM = new TopologyProblem(Instances.randomTraffic(8, 1), 2);

    @Test
    void uniformTrafficGivesTheValuesOfThePapersTable() {
        assertThat(run(UNIFORM).solve(new TabuSolver()).bestScore()).isCloseTo(6.667, within(0.002));
        assertThat(run(UNIFORM).solve(new RegularTabuSolver()).bestScore()).isCloseTo(8, within(0.002));
        for (String restart : List.of("arbitrary", "regular")) {
            assertThat(run(UNIFORM)
                            .withParameters(Map.of("restart", restart))
                            .solve(new CombinedTabuSolver())
                            .bestScore())
                    .isCloseTo(6.667, within(0.002));
        }
    }

    @Test
    void greedyJoinsTwoClustersThatWouldEachKeepToThemselves() {
        double[] volumes = new double[36];
        Arrays.setAll(volumes, cell -> cell / 6 == cell % 6 ? 0 : cell / 18 == cell % 6 / 3 ? 10 : 1);
        Topology design = run(new TopologyProblem(new Traffic(Nodes.numbered(6), volumes), 2))
                .solve(new GreedySolver())
                .best();
        assertThat(design.links())
                .filteredOn(link -> link.from() / 3 != link.to() / 3)
                .hasSize(2);
    }

    @Test
    void theRegularSearchKeepsTheShapeOfItsGraph() {
        Topology design = run(RANDOM)
                .withParameters(Map.of("graph", "de_bruijn"))
                .withSteps(40)
                .solve(new RegularTabuSolver())
                .best();
        assertThat(sortedHops(design)).isEqualTo(sortedHops(RegularFamily.DE_BRUIJN.graph(8, 2)));
    }

    @Test
    void anotherMeasureSteersTheSearchAndNeverSeesADisconnectedDesign() {
        Evaluator<TopologyProblem, Topology> longLinks = (problem, design) -> {
            problem.validate(design);
            return design.links().stream()
                    .filter(link -> Math.floorMod(link.to() - link.from(), 8) > 2)
                    .count();
        };
        assertThat(run(RANDOM)
                        .withEvaluator(longLinks, false)
                        .withSteps(60)
                        .solve(new TabuSolver())
                        .bestScore())
                .isZero();
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        assertThat(run(RANDOM)
                        .withSteps(40)
                        .withThreads(3)
                        .solve(new TabuSolver())
                        .best())
                .isEqualTo(run(RANDOM).withSteps(40).solve(new TabuSolver()).best());
    }

    @Test
    void onlyTabuKeepsWithinARetuningLimit() {
        Topology old = RegularFamily.SHUFFLENET.graph(8, 2);
        Retuning limit = new Retuning(old.links(), 4);
        TopologyProblem limited = RANDOM.limitedBy(limit);
        assertThat(limit.dropped(run(limited)
                        .withStart(old)
                        .withSteps(70)
                        .solve(new TabuSolver())
                        .best()))
                .hasSizeBetween(2, 4);
        for (Solver<TopologyProblem, Topology> solver :
                List.of(new GreedySolver(), new RegularTabuSolver(), new CombinedTabuSolver())) {
            assertThatThrownBy(() -> run(limited).withStart(old).solve(solver))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("--max-changes");
        }
    }

    @Test
    void everyDegreeOfTheSmallestNetworksHasADesign() {
        for (int size = 2; size <= 5; size++) {
            for (int degree = 1; degree < size; degree++) {
                TopologyProblem problem = new TopologyProblem(Instances.randomTraffic(size, size), degree);
                for (Solver<TopologyProblem, Topology> solver : List.of(
                        new GreedySolver(), new TabuSolver(), new RegularTabuSolver(), new CombinedTabuSolver())) {
                    TestRun<TopologyProblem, Topology> run =
                            run(problem).withSteps(35).solve(solver);
                    assertThat(run.bestScore()).isFinite().isGreaterThan(run.lowerBound() - 1e-9);
                }
            }
        }
    }

    private static TestRun<TopologyProblem, Topology> run(TopologyProblem problem) {
        return new TestRun<>(problem).withEvaluator(new BalancedEvaluator(), true);
    }

    private static int[] sortedHops(Topology graph) {
        return IntStream.range(0, graph.size())
                .flatMap(source -> Arrays.stream(graph.hopsFrom(source)))
                .sorted()
                .toArray();
    }
}
