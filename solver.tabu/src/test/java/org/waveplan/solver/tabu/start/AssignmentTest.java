package org.waveplan.solver.tabu.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.waveplan.model.topology.Topology;
import org.waveplan.search.topology.RegularFamily;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.SmallTopologies;

class AssignmentTest {
    @Property(tries = 60, seed = "1")
    void theLinearAssignmentIsTheHeaviestOfAllTopologies(
            @ForAll @IntRange(min = 2, max = 6) int size, @ForAll long seed) {
        int degree = 1 + Math.floorMod(seed, size - 1);
        double[] weights = Instances.randomTraffic(size, seed).toArray();
        double heaviest = SmallTopologies.all(size, degree).stream()
                .mapToDouble(topology -> weight(topology, weights))
                .max()
                .orElseThrow();
        assertThat(weight(LinearAssignment.heaviest(size, degree, weights, () -> false), weights))
                .isEqualTo(heaviest);
    }

    @Property(tries = 10, seed = "1")
    void theQuadraticAssignmentFindsAGraphHiddenInTheWeights(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Topology graph = RegularFamily.KAUTZ.graph(12, 3);
        Topology hidden = QuadraticAssignment.place(graph, new double[144], random, () -> true);
        double[] weights = new double[144];
        Arrays.setAll(weights, cell -> random.nextDouble() + (hidden.link(cell / 12, cell % 12) < 0 ? 0 : 10));
        assertThat(QuadraticAssignment.place(graph, weights, random, () -> false))
                .isEqualTo(hidden);
    }

    @Test
    void aStoppedAssignmentStillGivesEveryNodeItsLinks() {
        int[] polls = {0};
        double[] weights = Instances.randomTraffic(9, 1).toArray();
        assertThat(LinearAssignment.heaviest(9, 3, weights, () -> ++polls[0] > 10)
                        .linkCount())
                .isEqualTo(27);
    }

    private static double weight(Topology topology, double[] weights) {
        return topology.links().stream()
                .mapToDouble(link -> weights[link.from() * topology.size() + link.to()])
                .sum();
    }
}
