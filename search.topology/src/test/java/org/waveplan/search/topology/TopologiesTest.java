package org.waveplan.search.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

class TopologiesTest {
    @Test
    void everyRegularGraphIsConnectedAndHasItsDegree() {
        for (int size = 2; size <= 27; size++) {
            for (int degree = 1; degree < size; degree++) {
                assertThat(RegularFamily.KAUTZ.has(size, degree) && RegularFamily.GEMNET.has(size, degree))
                        .isTrue();
                for (Topology graph : RegularFamily.all(size, degree)) {
                    assertThat(graph.linkCount()).isEqualTo(size * degree);
                    assertThat(graph.hopsFrom(0)).doesNotContain(-1);
                }
            }
        }
    }

    @Test
    void familiesHaveTheirKnownDiameters() {
        assertThat(diameter(RegularFamily.SHUFFLENET.graph(24, 2))).isEqualTo(5);
        assertThat(diameter(RegularFamily.SHUFFLENET.graph(18, 3))).isEqualTo(3);
        assertThat(diameter(RegularFamily.DE_BRUIJN.graph(27, 3))).isEqualTo(3);
        assertThat(diameter(RegularFamily.KAUTZ.graph(36, 3))).isEqualTo(3);
        assertThat(diameter(RegularFamily.MANHATTAN.graph(36, 2))).isEqualTo(6);
        assertThat(diameter(RegularFamily.GEMNET.graph(30, 2))).isEqualTo(5);
    }

    @Test
    void theLoopsOfADeBruijnGraphAreLinkedToEachOther() {
        assertThat(RegularFamily.DE_BRUIJN.graph(8, 2).heads())
                .containsExactly(1, 7, 2, 3, 4, 5, 6, 7, 0, 1, 2, 3, 4, 5, 0, 6);
    }

    @Test
    void aMissingSizeNamesTheNearest() {
        assertThatThrownBy(() -> RegularFamily.SHUFFLENET.graph(14, 2))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("sizes are 8 and 24");
        assertThatThrownBy(() -> RegularFamily.SHUFFLENET.graph(8, 3)).hasMessageContaining("size is 18");
        assertThatThrownBy(() -> RegularFamily.DE_BRUIJN.graph(14, 3)).hasMessageContaining("9 and 27");
        assertThatThrownBy(() -> RegularFamily.MANHATTAN.graph(14, 2)).hasMessageContaining("12 and 16");
        assertThatThrownBy(() -> RegularFamily.MANHATTAN.graph(16, 3)).hasMessageContaining("always 2");
    }

    @Test
    void everyTopologyOfFiveNodesCanBeDrawn() {
        SplittableRandom random = new SplittableRandom(1);
        Set<Topology> drawn = new HashSet<>();
        for (int draw = 0; draw < 10_000; draw++) {
            drawn.add(PartialTopology.random(5, 2, random));
        }
        assertThat(drawn).hasSize(216);
    }

    @Property(tries = 200, seed = "1")
    void anExchangeReplacesExactlyTwoLinks(@ForAll @IntRange(min = 2, max = 12) int size, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Topology before = PartialTopology.random(size, random.nextInt(1, size), random);
        assertThat(BranchExchange.mutate(before, random).links())
                .filteredOn(link -> !before.links().contains(link))
                .hasSize(size == 3 || before.degree() == size - 1 ? 0 : 2);
    }

    @Property(tries = 200, seed = "1")
    void partsAreJoinedJustWhenADemandHasNoPath(@ForAll @IntRange(min = 2, max = 12) int size, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] volumes = new double[size * size];
        Arrays.setAll(volumes, cell -> cell / size != cell % size && random.nextInt(4 * size) == 0 ? 1 : 0);
        TopologyProblem problem = new TopologyProblem(new Traffic(Nodes.numbered(size), volumes), 1);
        Topology rings = PartialTopology.random(size, 1, random);
        boolean valid = catchThrowable(() -> problem.validate(rings)) == null;
        Topology joined = Parts.join(problem, rings);
        problem.validate(joined);
        assertThat(Parts.serve(problem, rings)).isEqualTo(valid);
        assertThat(joined.equals(rings)).isEqualTo(valid);
    }

    private static int diameter(Topology graph) {
        return IntStream.range(0, graph.size())
                .flatMap(source -> Arrays.stream(graph.hopsFrom(source)))
                .max()
                .orElseThrow();
    }
}
