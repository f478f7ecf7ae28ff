package org.waveplan.solver.ga.topology.flows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.waveplan.model.Link;
import org.waveplan.model.NodePath;
import org.waveplan.model.topology.Route;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.genetic.Individual;
import org.waveplan.search.topology.PartialTopology;
import org.waveplan.testkit.Instances;

class RepairTest {
    @Property(tries = 100, seed = "1")
    void anyMatricesBecomeAValidDesignWithOneHopWhereThereIsALink(
            @ForAll @IntRange(min = 2, max = 9) int size, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        TopologyProblem problem = new TopologyProblem(Instances.randomTraffic(size, seed), random.nextInt(1, size));
        List<Link> pairs = IntStream.range(0, size * size)
                .mapToObj(cell -> new Link(cell / size, cell % size))
                .toList();
        List<Link> demands = pairs.stream()
                .filter(pair -> problem.traffic().volume(pair.from(), pair.to()) > 0)
                .toList();
        List<List<Route>> noise = Stream.generate(() -> pairs.stream()
                        .map(pair -> new Route(NodePath.of(pair.from(), pair.to()), random.nextDouble(-10, 10)))
                        .toList())
                .limit(demands.size())
                .toList();
        List<Link> links = pairs.stream().filter(pair -> random.nextBoolean()).toList();
        Topology parent = PartialTopology.random(size, problem.degree(), random);

        Individual<Member> repaired =
                new Repair(problem, demands, () -> false).apply(new Member(links, noise, parent, seed));

        Topology design = repaired.genome().design();
        problem.validate(design);
        assertThat(repaired.cost()).isCloseTo(problem.objective(design), within(1e-9));
        assertThat(design.routes().orElseThrow())
                .allMatch(route -> route.path().hops() == 1
                        || design.link(route.path().source(), route.path().target()) < 0);
    }

    @Test
    void cyclesDeadEndsAndMissingLinksAreDroppedAndAnExcessLeavesTheBusierPath() {
        Topology topology = Topology.of(2, new int[] {1, 2, 0, 3, 1, 3, 0, 2});
        LinkLoads loads = new LinkLoads(topology);
        loads.add(new Route(NodePath.of(0, 1), 100));
        List<Route> pieces = List.of(
                new Route(NodePath.of(0, 1, 3), 4),
                new Route(NodePath.of(0, 2, 3), 4),
                new Route(NodePath.of(0, 1, 0), 9),
                new Route(NodePath.of(0, 3), 9));
        assertThat(new ConservedFlow(topology, loads).of(pieces, 0, 3, 5))
                .containsExactly(new Route(NodePath.of(0, 2, 3), 4), new Route(NodePath.of(0, 1, 3), 1));
    }
}
