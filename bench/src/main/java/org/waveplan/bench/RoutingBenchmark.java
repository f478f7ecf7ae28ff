package org.waveplan.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.waveplan.api.OptimalRouter;
import org.waveplan.api.lp.Limits;
import org.waveplan.api.lp.LinearProgram;
import org.waveplan.api.lp.LinearSolution;
import org.waveplan.evaluator.routing.BalancedEvaluator;
import org.waveplan.evaluator.routing.FlowProgram;
import org.waveplan.lp.ortools.Backend;
import org.waveplan.lp.ortools.OrToolsSolver;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.PartialTopology;

/** The time to route a random design from cold on one thread: {@code balanced} against each OR-Tools back end. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 3, time = 1)
public class RoutingBenchmark {
    /** Traffic and a few random connected designs, which are routed in turn. */
    @State(Scope.Thread)
    public static class Instance {
        private static final int DESIGNS = 8;

        /** Nodes and degree. */
        @Param({"24x2", "64x4", "160x4"})
        public String size = "";

        /** A folder with {@code quasiuniformN.csv}; without one, the volumes are drawn from 10 to 30 as in those. */
        @Param("")
        public String matrices = "";

        private TopologyProblem problem;
        private List<Topology> designs;
        private int turn;

        @Setup
        public void create() throws IOException {
            int nodes = Integer.parseInt(size.substring(0, size.indexOf('x')));
            int degree = Integer.parseInt(size.substring(size.indexOf('x') + 1));
            SplittableRandom random = new SplittableRandom(1);
            problem = new TopologyProblem(new Traffic(Nodes.numbered(nodes), volumes(nodes, random)), degree);
            designs = Stream.generate(() -> PartialTopology.random(nodes, degree, random))
                    .filter(design -> Arrays.stream(design.hopsFrom(0)).allMatch(hops -> hops >= 0))
                    .limit(DESIGNS)
                    .toList();
        }

        private double[] volumes(int nodes, SplittableRandom random) throws IOException {
            if (matrices.isEmpty()) {
                return IntStream.range(0, nodes * nodes)
                        .mapToDouble(cell -> cell / nodes == cell % nodes ? 0 : random.nextInt(10, 31))
                        .toArray();
            }
            String cells = Files.readString(Path.of(matrices, "quasiuniform" + nodes + ".csv"));
            return Arrays.stream(cells.strip().split("[,\\s]+"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }

        int nextTurn() {
            turn = (turn + 1) % DESIGNS;
            return turn;
        }
    }

    /** The router and the gap that it must certify. */
    @State(Scope.Thread)
    public static class Balanced {
        @Param("0.01")
        public double gap;

        private OptimalRouter router;

        @Setup
        public void bind(Instance instance) {
            router = (OptimalRouter) new BalancedEvaluator().bind(instance.problem);
        }
    }

    /** The designs' linear programs, built beforehand, and the time after which a back end has failed. */
    @State(Scope.Thread)
    public static class Programs {
        @Param({"HIGHS", "GLOP", "CLP", "PDLP"})
        public Backend backend = Backend.HIGHS;

        @Param("120")
        public double seconds;

        private List<LinearProgram> programs;

        @Setup
        public void build(Instance instance) {
            programs = instance.designs.stream()
                    .map(design -> FlowProgram.of(instance.problem.traffic(), design))
                    .toList();
        }
    }

    @Benchmark
    public double balanced(Instance instance, Balanced state) {
        int[] heads = instance.designs.get(instance.nextTurn()).heads();
        double congestion = state.router.route(heads, state.gap, Double.POSITIVE_INFINITY);
        if (congestion > state.router.lowerBound() * (1 + state.gap)) {
            throw new IllegalStateException("balanced did not reach the gap " + state.gap);
        }
        return congestion;
    }

    @Benchmark
    public double orTools(Instance instance, Programs state) {
        Limits limits = new Limits(state.seconds, Long.MAX_VALUE, 0, () -> false);
        LinearSolution solution =
                new OrToolsSolver().solve(state.programs.get(instance.nextTurn()), limits, state.backend);
        if (solution.status() != LinearSolution.Status.OPTIMAL) {
            throw new IllegalStateException(state.backend + " did not finish in " + state.seconds + " s");
        }
        return solution.objective();
    }
}
