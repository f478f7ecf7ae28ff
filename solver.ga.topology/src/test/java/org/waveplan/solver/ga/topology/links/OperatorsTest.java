package org.waveplan.solver.ga.topology.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.waveplan.model.Link;
import org.waveplan.model.topology.Topology;
import org.waveplan.search.topology.PartialTopology;
import org.waveplan.testkit.SmallTopologies;

class OperatorsTest {
    @Test
    void theCrossoverCanGiveTheChildrenOfThePapersExample() {
        // The paper's h links its last node to itself; here that link and the one from node 3 to 4 have traded heads.
        Topology g = Topology.of(2, new int[] {1, 2, 2, 3, 3, 4, 0, 4, 0, 1});
        Topology h = Topology.of(2, new int[] {2, 3, 0, 2, 0, 4, 1, 4, 1, 3});
        SplittableRandom random = new SplittableRandom(1);
        assertThat(Stream.generate(() -> CycleCrossover.mate(g, h, random)).limit(50))
                .contains(List.of(
                        Topology.of(2, new int[] {2, 3, 0, 2, 3, 4, 1, 4, 0, 1}),
                        Topology.of(2, new int[] {1, 2, 2, 3, 0, 4, 0, 4, 1, 3})));
    }

    @Property(tries = 300, seed = "1")
    void childrenShareOutTheirParentsLinks(@ForAll @IntRange(min = 2, max = 12) int size, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int degree = random.nextInt(1, size);
        Topology mother = PartialTopology.random(size, degree, random);
        Topology father = PartialTopology.random(size, degree, random);
        List<Topology> children = CycleCrossover.mate(mother, father, random);
        assertThat(links(children)).containsExactlyInAnyOrderElementsOf(links(List.of(mother, father)));
        assertThat(children.get(0).equals(mother)).isEqualTo(mother.equals(father));
    }

    @Test
    void theGraphCountIsThePapersTableAndWithoutLoopsThatOfEnumeration() {
        assertThat(IntStream.rangeClosed(2, 8)
                        .map(size -> GraphCount.withLoops(size).intValueExact()))
                .containsExactly(1, 6, 90, 2040, 67950, 3110940, 187530840);
        for (int size = 3; size <= 6; size++) {
            assertThat(GraphCount.withoutLoops(size))
                    .isEqualTo(SmallTopologies.all(size, 2).size());
        }
        assertThat(GraphCount.withoutLoops(8)).isEqualTo(22_040_361);
    }

    @Test
    void theStopRuleWaitsUntilTheMeanHasCeasedToFall() {
        MovingAverageStop stop = new MovingAverageStop(0.05, 0.001);
        int generation = 0;
        while (!stop.settledAfter(Math.max(100, 200 - generation) + 5 * (generation % 2))) {
            generation++;
        }
        assertThat(generation).isBetween(150, 250);
    }

    private static List<Link> links(List<Topology> topologies) {
        return topologies.stream()
                .flatMap(topology -> topology.links().stream())
                .toList();
    }
}
