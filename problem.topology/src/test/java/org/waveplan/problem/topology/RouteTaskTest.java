package org.waveplan.problem.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.waveplan.model.Certificate;
import org.waveplan.model.Link;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Route;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.problem.topology.routing.RouteKind;
import org.waveplan.problem.topology.routing.RouteProblem;
import org.waveplan.problem.topology.routing.UnequalRouteTask;
import org.waveplan.search.topology.PartialTopology;
import org.waveplan.search.topology.bound.TopologyBounds;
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

        assertThatThrownBy(() -> GivenLinks.checked(List.of(new Link(2, 3), new Link(2, 3)), NODES, file))
                .hasMessageContaining("C -> D is listed twice");
    }

    @Test
    void thePricesProveTheBoundOnTheseLinksOnly() {
        Topology design = PartialTopology.random(9, 2, new SplittableRandom(1));
        RouteTask task = new RouteTask(Instances.randomTraffic(9, 1), design, false);
        TestRun<?, Topology> run = new TestRun<>(task.problem());
        task.finish(design, run);
        Certificate prices = run.certificate().orElseThrow();
        TopologyProblem anyLinks = new TopologyProblem(task.problem().traffic(), 2);

        assertThat(new TopologyKind().provenBy(task.problem(), prices)).isEqualTo(run.lowerBound());
        assertThat(new TopologyKind().provenBy(anyLinks, prices))
                .isEqualTo(TopologyBounds.lowerBound(anyLinks))
                .isLessThan(run.lowerBound());
    }

    @Test
    void parallelLinksShareTheLoadOfUnequalDegrees() {
        // A sends 12 to C: over two parallel links, and through B.
        double[] volumes = new double[16];
        volumes[2] = 12;
        List<Link> links = List.of(new Link(1, 2), new Link(0, 2), new Link(0, 1), new Link(0, 2), new Link(3, 0));
        UnequalRouteTask task = new UnequalRouteTask(new Traffic(NODES, volumes), links);
        TestRun<RouteProblem, List<Route>> run = new TestRun<>(task.problem());

        List<Route> routes = task.finish(task.initial().orElseThrow(), run);

        task.problem().validate(routes);
        assertThat(task.problem().objective(routes)).isCloseTo(4, withinPercentage(1e-6));
        assertThat(new RouteKind().provenBy(task.problem(), run.certificate().orElseThrow()))
                .isCloseTo(4, withinPercentage(1e-6));
        assertThatThrownBy(() -> new RouteProblem(task.problem().traffic(), links.subList(1, 5)).validate(routes))
                .hasMessageContaining("B -> C, which is no link");
        assertThatThrownBy(() -> new UnequalRouteTask(Traffic.uniform(NODES, 1), links))
                .isInstanceOf(NoDesignException.class)
                .hasMessageContaining("A -> D");
    }
}
