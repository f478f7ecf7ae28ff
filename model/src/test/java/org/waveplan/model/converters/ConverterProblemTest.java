package org.waveplan.model.converters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.waveplan.model.BadInputException;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;

class ConverterProblemTest {
    private static final Nodes THREE = Nodes.named(List.of("A", "B", "C"));
    private static final Network LINE = network(THREE, 0, 1, 1, 2);

    @Test
    void aConverterSplitsARouteIntoSegments() {
        ConverterProblem problem = new ConverterProblem(LINE, endToEnd(1), 2, 1);
        assertEquals(0.5, problem.linkLoad(0, 1));
        assertEquals(0.75 * 0.75, problem.objective(Placement.of(0)), 1e-15);
        assertEquals(1 - 0.75 * 0.75, problem.objective(Placement.of(1)), 1e-15);
        assertEquals(0.25, problem.blockingTo(2, Placement.of(1))[1], 1e-15);
    }

    @Test
    void tinyProbabilitiesKeepTheirDigits() {
        ConverterProblem problem = new ConverterProblem(LINE, endToEnd(9.6), 96, 1);
        assertEquals(1, problem.objective(Placement.of(1)) / 2e-96, 1e-12);
        assertEquals(1, problem.objective(Placement.of()) / Math.pow(0.19, 96), 1e-12);
    }

    @Test
    void tiesGoToTheSmallestSequenceOfNodes() {
        Network ring = network(Nodes.numbered(6), 0, 2, 2, 3, 3, 5, 5, 4, 4, 1, 1, 0);
        FixedRoutes routes = new FixedRoutes(ring);
        assertEquals(List.of(0, 1, 4, 5), routes.path(0, 5));
        assertEquals(List.of(5, 3, 2, 0), routes.path(5, 0));
    }

    @Test
    void anOverloadNamesTheLinkAndALoadThatWorks() {
        assertRefused(
                "A -> B has a load of 1 per wavelength, and the blocking model needs less than 1; "
                        + "the largest load that works is 1.499 a pair, or use 4 wavelengths",
                () -> new ConverterProblem(LINE, Traffic.uniform(THREE, 1.5), 3, 0));
        assertTrue(new ConverterProblem(LINE, Traffic.uniform(THREE, 1.499), 3, 0).linkLoad(0, 1) < 1);
        assertRefused("scaled by 0.2857", () -> new ConverterProblem(LINE, endToEnd(7), 2, 0));
    }

    @Test
    void impossibleInstancesAreRefused() {
        assertRefused("A -> C, but no fibres", () -> new ConverterProblem(network(THREE, 0, 1), endToEnd(1), 2, 0));
        assertRefused("no calls", () -> new ConverterProblem(LINE, endToEnd(0), 2, 0));
        assertRefused("0 wavelengths", () -> new ConverterProblem(LINE, endToEnd(1), 0, 0));
        assertRefused("from 1 to 2", () -> new ConverterProblem(LINE, endToEnd(1), 2, 3, List.of(1), List.of(0)));
    }

    @Test
    void aPlacementKeepsToCandidatesAndFixedSites() {
        ConverterProblem problem = new ConverterProblem(LINE, endToEnd(1), 2, 1, List.of(1), List.of(0));
        problem.validate(Placement.of(0));
        problem.withCount(2).validate(Placement.of(0, 1));
        assertThrows(InvalidDesignException.class, () -> problem.validate(Placement.of(1)));
        assertThrows(InvalidDesignException.class, () -> problem.validate(Placement.of(0, 1)));
        assertThrows(InvalidDesignException.class, () -> problem.withCount(2).validate(Placement.of(0, 2)));
        assertThrows(InvalidDesignException.class, () -> problem.withCount(2).validate(Placement.of(0, 3)));
    }

    private static void assertRefused(String reason, Executable posing) {
        String message =
                String.valueOf(assertThrows(BadInputException.class, posing).getMessage());
        assertTrue(message.contains(reason), message);
    }

    private static Traffic endToEnd(double load) {
        return new Traffic(THREE, new double[] {0, 0, load, 0, 0, 0, 0, 0, 0});
    }

    private static Network network(Nodes nodes, int... ends) {
        return new Network(
                nodes,
                IntStream.range(0, ends.length / 2)
                        .mapToObj(edge -> new Link(ends[2 * edge], ends[2 * edge + 1]))
                        .flatMap(link -> Stream.of(link, link.reversed()))
                        .toList());
    }
}
