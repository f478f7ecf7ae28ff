package org.waveplan.solver.groom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waveplan.lp.ortools.OrToolsSolver;
import org.waveplan.model.Certificate;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.model.groom.Grooming;
import org.waveplan.search.parallel.ParallelSearch;
import org.waveplan.solver.groom.bound.BoundSearch;
import org.waveplan.solver.groom.flow.Instance;
import org.waveplan.solver.groom.flow.Openings;
import org.waveplan.testkit.TestRun;

/** Designs and bounds against the optimum. {@code -Dgroom.cases} and {@code -Dgroom.nodes} make it a longer trial. */
class OptimumTest {
    private static final int NODES = Integer.getInteger("groom.nodes", 4);

    /** The stride mixes the rules that a seed's bits choose. */
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("groom.cases", 12)).map(index -> 11 * index);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void solversReachTheOptimumAndNoCertificateProvesMore(int seed) {
        GroomProblem problem = SmallCases.problem(seed, NODES);
        long optimum = SmallCases.optimum(problem);

        TestRun<GroomProblem, Grooming> auto =
                new TestRun<>(problem).withSteps(100L * NODES).solve(new AutoSolver());
        assertThat(auto.best().lightpaths()).isEqualTo(optimum);
        assertThat(auto.lowerBound()).isLessThanOrEqualTo((double) optimum);

        TestRun<GroomProblem, Grooming> milp = new TestRun<>(problem).solve(new MilpSolver(new OrToolsSolver()));
        assertThat(milp.best().lightpaths()).isEqualTo(optimum);
        assertThat(milp.lowerBound()).isEqualTo((double) optimum);

        Certificate certificate = certificate(problem);
        assertThat(problem.provenBy(certificate)).isBetween(optimum - 2.0, (double) optimum);
        SplittableRandom random = new SplittableRandom(seed);
        for (int trial = 0; trial < 10; trial++) {
            assertThat(problem.provenBy(disturbed(certificate, random))).isLessThanOrEqualTo((double) optimum);
        }
    }

    private static Certificate certificate(GroomProblem problem) {
        TestRun<GroomProblem, Grooming> run = new TestRun<>(problem).withSteps(1000);
        Instance instance = new Instance(problem);
        try (ParallelSearch<Grooming> search = new ParallelSearch<>(run)) {
            search.each(thread -> BoundSearch.run(instance, Openings.direct(instance), run, thread, 1e7, 1));
        }
        return run.certificate().orElseThrow();
    }

    /** Scales each list but the cuts' nodes, as a forger would. */
    private static Certificate disturbed(Certificate certificate, SplittableRandom random) {
        Certificate changed = certificate;
        for (String name : certificate.names()) {
            double factor = name.equals("cuts") ? 1 : random.nextDouble(0.9, 2);
            changed = changed.with(
                    name,
                    Arrays.stream(certificate.numbers(name))
                            .map(each -> factor * each)
                            .toArray());
        }
        return changed;
    }
}
