package org.waveplan.model.groom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Certificate;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Link;
import org.waveplan.model.NodePath;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Route;

class GroomProblemTest {
    private static final Nodes NODES = Nodes.named(List.of("a", "b", "c"));
    private static final Traffic TRAFFIC = new Traffic(NODES, new double[] {0, 6, 4, 0, 0, 6, 0, 0, 0});
    private static final GroomProblem PROBLEM = new GroomProblem(List.of(TRAFFIC), 10, false);
    private static final List<Trunk> CHAIN = List.of(new Trunk(0, 1, 1), new Trunk(1, 2, 1));
    private static final List<Route> ROUTES = List.of(route(6, 0, 1), route(6, 1, 2), route(4, 0, 1, 2));
    private static final Grooming DESIGN = new Grooming(CHAIN, List.of(ROUTES));

    private static Route route(double volume, int... nodes) {
        return new Route(NodePath.of(nodes), volume);
    }

    private static void assertRefused(GroomProblem problem, Grooming design, String reason) {
        assertThatThrownBy(() -> problem.validate(design))
                .isInstanceOf(InvalidDesignException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void acceptsLightpathsThatAreExactlyFull() {
        PROBLEM.validate(DESIGN);
        assertThat(PROBLEM.objective(DESIGN)).isEqualTo(2);
        assertThat(PROBLEM.provenBy(Certificate.EMPTY)).isEqualTo(2);
    }

    @Test
    void refusesEachBrokenRule() {
        assertRefused(new GroomProblem(List.of(TRAFFIC), 9.99, false), DESIGN, "a -> b carries 10.0");
        assertRefused(PROBLEM, new Grooming(CHAIN, List.of(ROUTES.subList(0, 2))), "demand a -> c");
        assertRefused(PROBLEM, new Grooming(CHAIN.subList(0, 1), List.of(ROUTES)), "has room for 0");
        assertRefused(PROBLEM, new Grooming(CHAIN, List.of(ROUTES, ROUTES)), "2 matrices");
        assertRefused(PROBLEM, new Grooming(List.of(new Trunk(0, 1, 0)), List.of(ROUTES)), "0 lightpaths");
        assertRefused(PROBLEM, new Grooming(List.of(new Trunk(0, 3, 1)), List.of(ROUTES)), "not two nodes");
        assertRefused(PROBLEM.restrictedTo(List.of(new Link(0, 1))), DESIGN, "b -> c is out of reach");
        assertRefused(PROBLEM.growing(List.of(new Trunk(0, 1, 3)), OptionalInt.of(1)), DESIGN, "takes down 2");
    }

    @Test
    void aDuplexLightpathCarriesBothWays() {
        Grooming turned = new Grooming(List.of(new Trunk(1, 0, 1), new Trunk(2, 1, 1)), List.of(ROUTES));
        new GroomProblem(List.of(TRAFFIC), 10, true)
                .growing(CHAIN, OptionalInt.of(0))
                .validate(turned);
        assertRefused(PROBLEM, turned, "has room for 0");
    }

    @Test
    void ranksByLightpathsAndThenByTransit() {
        List<Trunk> three = List.of(new Trunk(0, 1, 1), new Trunk(1, 2, 1), new Trunk(0, 2, 1));
        Grooming direct = new Grooming(three, List.of(List.of(route(6, 0, 1), route(6, 1, 2), route(4, 0, 2))));
        assertThat(PROBLEM.rank(direct))
                .isGreaterThan(PROBLEM.rank(DESIGN))
                .isLessThan(PROBLEM.rank(new Grooming(three, List.of(ROUTES))));
    }

    @Test
    void countsSecondTripsLongChainsAndConnection() {
        Traffic uniform = Traffic.uniform(Nodes.numbered(5), 1);
        // Each node fills one lightpath, but L of them hold 4 L and must carry 40 - L.
        assertThat(new GroomProblem(List.of(uniform), 4, false).provenBy(Certificate.EMPTY))
                .isEqualTo(8);
        assertThat(new GroomProblem(List.of(uniform), 1000, true).provenBy(Certificate.EMPTY))
                .isEqualTo(4);
        // On a line the 20 demands make 40 hops, and a duplex lightpath holds 2 of them.
        List<Link> line = List.of(new Link(0, 1), new Link(1, 2), new Link(2, 3), new Link(3, 4));
        assertThat(new GroomProblem(List.of(uniform), 1, true)
                        .restrictedTo(line)
                        .provenBy(Certificate.EMPTY))
                .isEqualTo(20);
    }

    @Test
    void refusesACertificateThatDoesNotFit() {
        Certificate zero = Certificate.of("potentials", new double[9]);
        assertThat(PROBLEM.provenBy(zero)).isEqualTo(2);
        for (Certificate misfit : List.of(
                Certificate.of("potentials", new double[8]),
                Certificate.of("potentials", new double[12]),
                Certificate.of("potentials", 1e300, 0, 0, 0, 0, 0, 0, 0, 0),
                zero.with("cuts", 1, 0, 0).with("cutPrices", -1),
                zero.with("cuts", 1, 0),
                zero.with("changePrice", 1),
                zero.with("prices", 1))) {
            assertThatThrownBy(() -> PROBLEM.provenBy(misfit)).isInstanceOf(InvalidDesignException.class);
        }
    }

    @Test
    void refusesACapacityInAnotherUnit() {
        assertThatThrownBy(() -> new GroomProblem(List.of(TRAFFIC), 1e-9, false))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("unit");
    }
}
