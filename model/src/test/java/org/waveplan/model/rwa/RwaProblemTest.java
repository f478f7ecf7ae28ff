package org.waveplan.model.rwa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waveplan.model.Demand;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.NodePath;
import org.waveplan.model.Nodes;

class RwaProblemTest {
    /** Two fibres from 0 to 1, one back, and one from 1 to 2. */
    private static final Network NETWORK =
            new Network(Nodes.numbered(3), List.of(new Link(0, 1), new Link(0, 1), new Link(1, 0), new Link(1, 2)));

    @Test
    void aWavelengthIsUsedOnceOnEachFibreAndDirection() {
        Lighting full = new Lighting(List.of(lit(4, 0, 1), lit(4, 0, 1, 2), lit(4, 1, 0)));
        Lighting over = new Lighting(List.of(lit(4, 0, 1), lit(4, 0, 1, 2), lit(4, 0, 1)));

        problemOf(full).validate(full);
        assertThat(problemOf(full).objective(full)).isEqualTo(5);
        assertThatThrownBy(() -> problemOf(over).validate(over)).hasMessageContainingAll("wavelength 4", "0 -> 1");
    }

    @Test
    void lightpathsFollowFibresAndTheDemands() {
        Lighting offFibre = new Lighting(List.of(lit(0, 0, 2)));

        assertThatThrownBy(() -> problemOf(offFibre).validate(offFibre)).hasMessageContaining("no fibre");
        assertThatThrownBy(() -> problemOf(offFibre).validate(new Lighting(List.of(lit(0, 0, 1)))))
                .hasMessageContaining("for 0 -> 2 runs 0 -> 1");
    }

    @Test
    void terminalsAreNotPassedThrough() {
        Lighting through = new Lighting(List.of(lit(0, 0, 1, 2)));

        assertThatThrownBy(() -> problemOf(through).withTransitNodes(1).validate(through))
                .hasMessageContaining("passes through 1");
    }

    private static RwaProblem problemOf(Lighting lighting) {
        return new RwaProblem(
                NETWORK,
                lighting.lightpaths().stream()
                        .map(each ->
                                new Demand(each.path().source(), each.path().target()))
                        .toList());
    }

    private static Lightpath lit(int wavelength, int... nodes) {
        return new Lightpath(NodePath.of(nodes), wavelength);
    }
}
