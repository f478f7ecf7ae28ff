package org.waveplan.model.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waveplan.model.BadInputException;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.NodePath;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;

class TopologyProblemTest {
    private static final Nodes NODES = Nodes.named(List.of("a", "b", "c", "d"));
    private static final Topology RING = Topology.of(1, new int[] {1, 2, 3, 0});

    /** Three units from a to c, and four from b to c. */
    private final TopologyProblem problem =
            new TopologyProblem(new Traffic(NODES, new double[] {0, 0, 3, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0}), 1);

    @Test
    void theObjectiveIsTheBusiestLink() {
        Topology routed = RING.withRoutes(List.of(route(3, 0, 1, 2), route(1.5, 1, 2), route(2.5, 1, 2)));

        problem.validate(routed);
        assertThat(problem.objective(routed)).isEqualTo(7);
    }

    @Test
    void routesMustCarryEachDemandOnSimplePathsOfLinks() {
        assertInvalid(RING.withRoutes(List.of(route(3, 0, 1, 2))), "b -> c is 4.0 but 0.0");
        assertInvalid(RING.withRoutes(List.of(route(3, 0, 2), route(4, 1, 2))), "a -> c, which is no link");
        assertInvalid(RING.withRoutes(List.of(route(3, 0, 1, 2), route(4, 1, 2, 3, 0, 1, 2))), "repeats a node");
        assertInvalid(RING.withRoutes(List.of(route(3, 0, 1, 2), route(5, 1, 2), route(-1, 1, 2))), "volume -1");
        assertInvalid(RING.withRoutes(List.of(route(3, 0, 9))), "no node");
    }

    @Test
    void aTopologyWithoutRoutesMustReachEachDemand() {
        problem.validate(RING);
        assertInvalid(Topology.of(1, new int[] {1, 0, 3, 2}), "a -> c has no path");
    }

    @Test
    void aRetuningLimitCountsTheOldLinksGivenUp() {
        Topology other = Topology.of(1, new int[] {1, 3, 0, 2});

        problem.limitedBy(new Retuning(RING.links(), 3)).validate(other);
        assertThatThrownBy(
                        () -> problem.limitedBy(new Retuning(RING.links(), 2)).validate(other))
                .hasMessageContaining("retunes 3 links");
    }

    @Test
    void loopsParallelLinksAndUnevenDegreesAreRefused() {
        for (int[] heads : new int[][] {{0, 1, 0, 2, 1, 2}, {1, 1, 2, 2, 0, 0}, {1, 2, 0, 2, 0, 1, 0, 1}}) {
            assertThatThrownBy(() -> Topology.of(2, heads)).isInstanceOf(InvalidDesignException.class);
        }
    }

    @Test
    void trafficMustBeFiniteAndNotNegative() {
        for (double volume : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> Traffic.uniform(NODES, volume))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("a -> b");
        }
    }

    private void assertInvalid(Topology design, String reason) {
        assertThatThrownBy(() -> problem.validate(design))
                .isInstanceOf(InvalidDesignException.class)
                .hasMessageContaining(reason);
    }

    private static Route route(double volume, int... nodes) {
        return new Route(NodePath.of(nodes), volume);
    }
}
