package org.waveplan.lp.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveplan.api.OptimalRouter;
import org.waveplan.api.Router;
import org.waveplan.evaluator.routing.BalancedEvaluator;
import org.waveplan.evaluator.routing.LpEvaluator;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.TestRun;

/** The {@code lp} evaluator on the real solver, against the papers and against {@code balanced}. */
class ExactRoutingTest {
    private static final Path EXAMPLES = Path.of("..", "examples");

    private final LpEvaluator lp = new LpEvaluator(new OrToolsSolver());

    @ParameterizedTest
    @CsvSource({"uniform8, shufflenet8, 8", "ring8, ring8, 43.666667", "quasiuniform8, quasiuniform8, 67.75"})
    void routesThePapersTopologies(String matrix, String links, double optimum) throws IOException {
        double[] volumes = Files.readAllLines(EXAMPLES.resolve(matrix + ".csv")).stream()
                .flatMap(row -> Arrays.stream(row.split(",")))
                .mapToDouble(Double::parseDouble)
                .toArray();
        int[] heads = Files.readAllLines(EXAMPLES.resolve(links + "-links.csv")).stream()
                .skip(1)
                .mapToInt(row -> Integer.parseInt(row.substring(row.indexOf(',') + 1)))
                .toArray();
        Router router = lp.bind(new TopologyProblem(new Traffic(Nodes.numbered(8), volumes), 2));

        assertThat(router.score(Topology.of(2, heads))).isCloseTo(optimum, within(1e-6));
        assertThat(router.lowerBound()).isCloseTo(optimum, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"5, 1, 1", "9, 2, 1e-9", "12, 3, 1e12", "16, 2, 1", "26, 3, 1"})
    void agreesWithBalancedInAnyUnit(int size, int degree, double unit) {
        double[] volumes = Arrays.stream(Instances.randomTraffic(size, size).toArray())
                .map(volume -> volume * unit)
                .toArray();
        TopologyProblem problem = new TopologyProblem(new Traffic(Nodes.numbered(size), volumes), degree);
        Topology design = Topology.of(
                degree,
                IntStream.range(0, size * degree)
                        .map(link -> (link / degree + (link % degree + 1) * (link % degree + 1)) % size)
                        .toArray());
        TestRun<TopologyProblem, Topology> run = new TestRun<>(problem);
        Router exact = lp.bind(problem, run);
        OptimalRouter balanced = new BalancedEvaluator().bind(problem, run);

        double optimum = exact.score(design);
        double congestion = balanced.route(design.heads(), 1e-6, Double.POSITIVE_INFINITY);

        assertThat(run.notes()).isEmpty();
        problem.validate(exact.routed());
        assertThat(problem.objective(exact.routed())).isCloseTo(exact.lowerBound(), withinPercentage(1e-8));
        assertThat(optimum).isBetween(balanced.lowerBound() * (1 - 1e-10), congestion * (1 + 1e-10));
        assertThat(congestion).isCloseTo(optimum, withinPercentage(1e-4));
    }
}
