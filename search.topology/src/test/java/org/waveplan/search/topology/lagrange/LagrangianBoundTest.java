package org.waveplan.search.topology.lagrange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.waveplan.model.Certificate;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.ParallelSearch;
import org.waveplan.search.topology.PartialTopology;
import org.waveplan.search.topology.RegularFamily;
import org.waveplan.search.topology.bound.TopologyBounds;
import org.waveplan.search.topology.flow.BalancedRouter;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.SmallTopologies;
import org.waveplan.testkit.TestRun;
import org.waveplan.testkit.TopologyInstances;

class LagrangianBoundTest {
    private static final int TRIES = 16;

    @Test
    void isNeverAboveBruteForceAndOftenAboveTheClosedForms() {
        int stronger = 0;
        for (int seed = 0; seed < TRIES; seed++) {
            TopologyProblem problem = TopologyInstances.varied(seed % 8 == 1 ? 6 : 5, 1 + seed % 8 % 3, seed);
            double bound = LagrangianBound.provenBy(problem, ascend(problem, 60));
            assertTrue(bound <= optimum(problem), "seed " + seed);
            stronger += bound > TopologyBounds.lowerBound(problem) * 1.001 ? 1 : 0;
        }
        assertTrue(stronger >= TRIES / 5, "stronger in " + stronger);
    }

    @Property(tries = 15, seed = "1")
    void isNeverAboveBruteForceWithinARetuningLimit(
            @ForAll @IntRange(min = 5, max = 6) int sizeBefore,
            @ForAll @IntRange(min = 1, max = 3) int degree,
            @ForAll @IntRange(max = 4) int maxChanges,
            @ForAll long seed) {
        Topology before = PartialTopology.random(sizeBefore, degree, new SplittableRandom(seed));
        TopologyProblem problem =
                TopologyInstances.afterFailure(TopologyInstances.varied(5, degree, seed), before.links(), maxChanges);
        assertTrue(LagrangianBound.provenBy(problem, ascend(problem, 60)) <= optimum(problem));
    }

    @Test
    void aRetuningLimitRaisesIt() {
        TopologyProblem free = new TopologyProblem(Instances.randomTraffic(10, 1), 2);
        TopologyProblem limited =
                free.limitedBy(new Retuning(RegularFamily.KAUTZ.graph(10, 2).links(), 2));
        Certificate ofLimited = ascend(limited, 300);

        assertTrue(LagrangianBound.provenBy(limited, ofLimited)
                > 1.01 * LagrangianBound.provenBy(free, ascend(free, 300)));
        assertTrue(LagrangianBound.provenBy(free, ofLimited) < LagrangianBound.provenBy(limited, ofLimited));
    }

    @Test
    void noChangeToACertificateProvesTooMuch() {
        TopologyProblem problem = new TopologyProblem(Instances.randomTraffic(5, 1), 2);
        Certificate good = ascend(problem, 60);
        double optimum = optimum(problem);
        for (String name : good.names()) {
            for (double shift : new double[] {-3, -0.3, 0.3, 3, 1000}) {
                double[] shifted = Arrays.stream(good.numbers(name))
                        .map(number -> number + shift)
                        .toArray();
                assertTrue(provenOrZero(problem, good.with(name, shifted)) <= optimum, name + " by " + shift);
            }
            assertThrows(InvalidDesignException.class, () -> LagrangianBound.provenBy(problem, good.with(name, 1, 2)));
        }
        assertEquals(0, LagrangianBound.provenBy(problem, Certificate.EMPTY));
    }

    private static double provenOrZero(TopologyProblem problem, Certificate certificate) {
        try {
            return LagrangianBound.provenBy(problem, certificate);
        } catch (InvalidDesignException refused) {
            return 0;
        }
    }

    private static Certificate ascend(TopologyProblem problem, long steps) {
        try (ParallelSearch<Topology> search = new ParallelSearch<>(new TestRun<>(problem).withSteps(steps))) {
            List<Certificate> found = new ArrayList<>();
            search.each(thread -> found.add(
                    new LagrangianAscent(problem, thread.effort()).ascend(thread.phase(Double.POSITIVE_INFINITY, 1))));
            return found.get(0);
        }
    }

    private static double optimum(TopologyProblem problem) {
        BalancedRouter router = new BalancedRouter(problem, 1e-7, () -> false);
        double best = Double.POSITIVE_INFINITY;
        for (Topology design : SmallTopologies.allowedBy(problem)) {
            best = Math.min(best, router.score(design, best));
        }
        return best;
    }
}
