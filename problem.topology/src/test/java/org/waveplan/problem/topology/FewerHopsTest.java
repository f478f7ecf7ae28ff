package org.waveplan.problem.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.testkit.TestRun;

class FewerHopsTest {
    /** A sends 50 to each of B and C, and D, E and F send 1 round a circle. */
    private static final TopologyProblem PROBLEM = problem();

    /** Optimal, with the circle the wrong way round. */
    private static final Topology LONG_WAY = Topology.of(2, new int[] {1, 2, 3, 5, 0, 4, 0, 5, 2, 3, 1, 4});

    @Test
    void theBusiestNodeIsNamedOnlyWhereItDecides() {
        assertThat(BusiestNodes.deciding(PROBLEM, 50).orElseThrow().explain())
                .anyMatch(line -> line.contains("A sends 100 over 2 lightpaths"))
                .anyMatch(line -> line.contains("groom"));
        assertThat(BusiestNodes.deciding(PROBLEM, 50.01)).isEmpty();
    }

    @Test
    void ofTheOptimalDesignsOneWithEveryDemandOnItsOwnLinkIsChosen() {
        assertThat(carried(FinalRouting.rough(PROBLEM, LONG_WAY))).isGreaterThan(105);

        Topology design = new TopologyTask(PROBLEM, Optional.empty(), 1).finish(LONG_WAY, new TestRun<>(PROBLEM));

        PROBLEM.validate(design);
        assertThat(PROBLEM.objective(design)).isCloseTo(50, withinPercentage(1e-7));
        assertThat(carried(design)).isCloseTo(103, withinPercentage(1e-6));
    }

    @Test
    void linksThatAnotherMeasureChoseStay() {
        TestRun<TopologyProblem, Topology> run = new TestRun<>(PROBLEM).withEvaluator((problem, design) -> 0, false);

        Topology design = new TopologyTask(PROBLEM, Optional.empty(), 1).finish(LONG_WAY, run);

        assertThat(design.withoutRoutes()).isEqualTo(LONG_WAY);
        assertThat(carried(design)).isCloseTo(106, withinPercentage(1e-6));
    }

    private static double carried(Topology design) {
        return Arrays.stream(design.loads()).sum();
    }

    private static TopologyProblem problem() {
        double[] volumes = new double[36];
        volumes[1] = 50;
        volumes[2] = 50;
        volumes[3 * 6 + 4] = 1;
        volumes[4 * 6 + 5] = 1;
        volumes[5 * 6 + 3] = 1;
        return new TopologyProblem(new Traffic(Nodes.named(List.of("A", "B", "C", "D", "E", "F")), volumes), 2);
    }
}
