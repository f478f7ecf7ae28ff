package org.waveplan.problem.rwa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waveplan.api.problem.Bound;
import org.waveplan.api.problem.Result;
import org.waveplan.model.Demand;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.NodePath;
import org.waveplan.model.Nodes;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;

class RwaTaskTest {
    private static final RwaProblem LINE = new RwaProblem(
            new Network(Nodes.named(List.of("A", "B", "C")), List.of(new Link(0, 1), new Link(1, 2))),
            List.of(new Demand(0, 2), new Demand(0, 1)));
    private static final Lighting ON_FOUR =
            new Lighting(List.of(new Lightpath(NodePath.of(0, 1, 2), 0), new Lightpath(NodePath.of(0, 1), 3)));
    private static final Result<RwaProblem, Lighting> RESULT =
            Result.of(LINE, ON_FOUR).withBound(Bound.stated(2));

    @Test
    void aMissedLimitIsProvenOnlyBelowTheBound() {
        assertThat(new RwaTask(LINE.withWavelengthLimit(4)).conclude(RESULT)).isSameAs(RESULT);
        for (int limit = 1; limit <= 3; limit++) {
            RwaTask task = new RwaTask(LINE.withWavelengthLimit(limit));
            boolean belowBound = limit < 2;
            assertThatThrownBy(() -> task.conclude(RESULT))
                    .isInstanceOfSatisfying(
                            NoDesignException.class,
                            none -> assertThat(none.proven()).isEqualTo(belowBound))
                    .hasMessageContaining("needs 4 and the lower bound is 2");
        }
    }

    @Test
    void aStartIsMatchedByNamesAndEnds() {
        Network reversed = new Network(Nodes.named(List.of("C", "B", "A")), List.of(new Link(2, 1), new Link(1, 0)));

        assertThat(new RwaTask(new RwaProblem(reversed, List.of(new Demand(2, 1))))
                        .adopt(RESULT)
                        .lightpaths())
                .containsExactly(new Lightpath(NodePath.of(2, 1), 3));
    }

    @Test
    void addedDemandsFillFreeWavelengthsBeforeTheyOpenOne() {
        RwaProblem grown = new RwaProblem(
                LINE.network(), List.of(new Demand(1, 2), new Demand(0, 1), new Demand(0, 2), new Demand(0, 2)));

        assertThat(new RwaTask(grown).adopt(RESULT).lightpaths())
                .containsExactly(
                        new Lightpath(NodePath.of(1, 2), 1),
                        new Lightpath(NodePath.of(0, 1), 1),
                        new Lightpath(NodePath.of(0, 1, 2), 0),
                        new Lightpath(NodePath.of(0, 1, 2), 2));
    }

    @Test
    void aStartOnAFibreThatHasGoneIsRefusedWithAddedDemandsToo() {
        Network shortcut = new Network(LINE.network().nodes(), List.of(new Link(0, 2), new Link(2, 1)));
        RwaTask task = new RwaTask(new RwaProblem(shortcut, List.of(new Demand(0, 2), new Demand(2, 1))));

        assertThatThrownBy(() -> task.adopt(RESULT)).hasMessageContaining("A -> B, which is no fibre");
    }
}
