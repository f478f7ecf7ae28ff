package org.waveplan.search.rwa.greedy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.waveplan.model.Demand;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.rwa.RandomProblems;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.graph.PathFinder;
import org.waveplan.search.rwa.graph.TargetTree;

class RoutingTest {
    @Property(tries = 100, seed = "3", shrinking = ShrinkingMode.OFF)
    void yenFindsTheShortestOfAllPaths(@ForAll long seed) {
        RwaProblem problem = RandomProblems.of(6, 3, 20, 3, seed);
        ShortestRoutes shortest = new ShortestRoutes(new FibreGraph(problem));
        for (Demand demand : problem.demands()) {
            List<int[]> routes = shortest.between(demand.source(), demand.target(), 6);
            assertEquals(
                    RandomProblems.allPaths(problem, demand).stream()
                            .map(List::size)
                            .sorted()
                            .limit(6)
                            .toList(),
                    routes.stream().map(route -> route.length).toList());
            assertEquals(
                    routes.size(),
                    routes.stream().map(Arrays::toString).distinct().count());
        }
    }

    @Property(tries = 100, seed = "4", shrinking = ShrinkingMode.OFF)
    void searchingFromBothEndsAgreesWithTheTree(@ForAll long seed) {
        FibreGraph graph = new FibreGraph(RandomProblems.of(25, 10, 120, 30, seed));
        double[] lengths = new SplittableRandom(seed)
                .ints(graph.fibres(), 1, 9)
                .asDoubleStream()
                .toArray();
        PathFinder finder = new PathFinder(graph, lengths);
        TargetTree tree = new TargetTree(graph, lengths);
        for (int demand = 0; demand < graph.demands(); demand++) {
            int[] route = Objects.requireNonNull(finder.route(graph.source(demand), graph.target(demand)));
            tree.grow(graph.target(demand));
            assertEquals(
                    tree.distanceFrom(graph.source(demand)),
                    Arrays.stream(route).mapToDouble(fibre -> lengths[fibre]).sum());
        }
    }

    @Test
    void sdfrRoutesTheLightpathsOfSmallSwitchesFirst() {
        // Switch 3 has one neighbour, 1 and 2 have two, 0 has three. Terminal 4 hangs on 0, and 5 on 3.
        List<Link> links = Stream.of(
                        new Link(0, 1), new Link(0, 2), new Link(1, 2), new Link(0, 3), new Link(4, 0), new Link(5, 3))
                .flatMap(link -> Stream.of(link, link.reversed()))
                .toList();
        List<Demand> demands = List.of(new Demand(4, 0), new Demand(2, 0), new Demand(0, 1), new Demand(4, 5));
        RwaProblem problem = new RwaProblem(new Network(Nodes.numbered(6), links), demands).withTransitNodes(4);
        assertArrayEquals(new int[] {3, 2, 1, 0}, Sdfr.routingOrder(new FibreGraph(problem)));
    }
}
