package org.waveplan.problem.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.waveplan.model.Link;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Topology;
import org.waveplan.search.topology.PartialTopology;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.TestRun;

class RouteTaskTest {
    private static final Nodes NODES = Nodes.named(List.of("A", "B", "C", "D"));

    @Test
    void theFinalRoutingIsOptimalAndRepeatableWithoutAnyService() {
        Topology design = PartialTopology.random(16, 2, new SplittableRandom(1));
        RouteTask task = new RouteTask(Instances.randomTraffic(16, 1), design, false);
        TestRun<?, Topology> run = new TestRun<>(task.problem());

        Topology routed = task.finish(design, run);

        task.problem().validate(routed);
        assertThat(task.problem().objective(routed)).isCloseTo(run.lowerBound(), withinPercentage(1e-5));
        assertThat(task.finish(design, run)).isEqualTo(routed);
        assertThat(task.problem().objective(task.complete(design))).isCloseTo(run.lowerBound(), withinPercentage(1));
    }

    @Test
    void linksThatCutOffADemandAreProvenUnusable() {
        RouteTask task = new RouteTask(Traffic.uniform(NODES, 1), Topology.of(1, new int[] {1, 0, 3, 2}), false);

        assertThatThrownBy(task::bound)
                .isInstanceOfSatisfying(
                        NoDesignException.class,
                        none -> assertThat(none.proven()).isTrue())
                .hasMessageContaining("A -> C");
    }

    @Test
    void faultyLinksAreNamedByTheirNodes() {
        Path file = Path.of("links.csv");
        List<Link> path = List.of(new Link(0, 1), new Link(1, 2), new Link(2, 3));

        assertThatThrownBy(() -> GivenLinks.toTopology(path, NODES, file))
                .hasMessageStartingWith("links.csv: node A has 1 links out and 0 in");
        assertThatThrownBy(() -> GivenLinks.toTopology(List.of(new Link(2, 3), new Link(2, 3)), NODES, file))
                .hasMessageContaining("C -> D is listed twice");
    }
}
