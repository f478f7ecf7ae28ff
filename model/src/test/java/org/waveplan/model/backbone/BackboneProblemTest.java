package org.waveplan.model.backbone;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Demand;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Lightpath;
import org.waveplan.model.NodePath;
import org.waveplan.model.Nodes;

class BackboneProblemTest {
    private static final Nodes ROUTERS = Nodes.named(List.of("a", "b", "c"));
    private static final List<Demand> DEMANDS = List.of(new Demand(0, 1), new Demand(0, 1), new Demand(2, 1));
    private static final List<OxcPair> RING = pairs(0, 1, 1, 2, 2, 3, 3, 4, 4, 0);
    private static final List<OxcPair> HOMES = pairs(0, 1, 2, 3, 4, 0);
    private static final BackboneProblem EITHER = problem(4, 1, Access.EITHER);
    private static final Backbone VALID = onRing(lit(0, 1, 2), lit(1, 1, 2), lit(0, 4, 3));

    private static BackboneProblem problem(int ports, double connectivity, Access access) {
        return new BackboneProblem(ROUTERS, DEMANDS, 2, ports, connectivity, access);
    }

    private static List<OxcPair> pairs(int... ends) {
        return IntStream.range(0, ends.length / 2)
                .mapToObj(pair -> new OxcPair(ends[2 * pair], ends[2 * pair + 1]))
                .toList();
    }

    private static Lightpath lit(int wavelength, int... oxcs) {
        return new Lightpath(NodePath.of(oxcs), wavelength);
    }

    private static Backbone onRing(Lightpath... lightpaths) {
        return new Backbone(5, RING, HOMES, List.of(lightpaths));
    }

    private static Backbone withLinks(int... ends) {
        return new Backbone(5, pairs(ends), HOMES, VALID.lightpaths());
    }

    private static void assertRefused(String reason, BackboneProblem problem, Backbone design) {
        String message = String.valueOf(assertThrows(InvalidDesignException.class, () -> problem.validate(design))
                .getMessage());
        assertTrue(message.contains(reason), message);
    }

    @Test
    void homesGoRoundRobin() {
        assertEquals(HOMES, EITHER.homesOn(5));
        assertDoesNotThrow(() -> EITHER.validate(VALID));
        assertRefused("router c is homed on", EITHER.withHomes(pairs(0, 1, 2, 3, 4, 1)), VALID);
    }

    @Test
    void coreKeepsToItsLimits() {
        assertRefused("OXC 0 needs 4 ports", problem(3, 1, Access.EITHER), VALID);
        assertRefused("allows 4", problem(4, 0.49, Access.EITHER), VALID);
        assertDoesNotThrow(() -> problem(4, 0.5, Access.EITHER).validate(VALID));
        assertRefused("not 6", EITHER.withOxcs(6), VALID);
        assertRefused("linked twice", EITHER, withLinks(0, 1, 1, 2, 2, 3, 3, 4, 4, 0, 2, 1));
        assertRefused("not two of", EITHER, withLinks(0, 1, 1, 2, 2, 3, 3, 4, 4, 5));
        assertRefused("without OXC 2", problem(9, 1, Access.EITHER), withLinks(0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 4, 2));
    }

    @Test
    void lightpathsFollowLinksBetweenHomes() {
        assertRefused("not linked", EITHER, onRing(lit(0, 0, 2), lit(1, 1, 2), lit(0, 4, 3)));
        assertRefused("not one of its homes", EITHER, onRing(lit(0, 2), lit(1, 1, 2), lit(0, 4, 3)));
        assertRefused("beyond the 2", EITHER, onRing(lit(2, 1, 2), lit(1, 1, 2), lit(0, 4, 3)));
        assertRefused("2 lightpaths for 3", EITHER, onRing(lit(0, 1, 2), lit(1, 1, 2)));
    }

    @Test
    void wavelengthsClashOnCoreAndAccessFibres() {
        assertRefused("OXCs 1 and 2", EITHER, onRing(lit(0, 1, 2), lit(0, 0, 1, 2, 3), lit(1, 4, 3)));
        assertRefused("router b and OXC 2", EITHER, onRing(lit(0, 1, 2), lit(1, 1, 2), lit(0, 4, 3, 2)));
    }

    @Test
    void alternatingAccessTakesTurns() {
        BackboneProblem alternate = problem(4, 1, Access.ALTERNATE);
        assertRefused("whose turn", alternate, VALID);
        assertDoesNotThrow(() -> alternate.validate(onRing(lit(0, 0, 1, 2), lit(1, 1, 2, 3), lit(1, 4, 3, 2))));
    }

    @Test
    void wavelengthsOutrankLinksOnlyAtFixedSize() {
        Backbone oneWavelength = new Backbone(5, pairs(0, 1, 1, 2, 2, 3, 3, 4, 4, 0, 1, 3), HOMES, List.of(lit(0, 1)));
        assertTrue(EITHER.rank(VALID) < EITHER.rank(oneWavelength));
        assertTrue(EITHER.withOxcs(5).rank(VALID) > EITHER.withOxcs(5).rank(oneWavelength));
        assertEquals(5, EITHER.withOxcs(5).objective(VALID));
    }

    @Test
    void nonsenseIsBadInput() {
        assertThrows(BadInputException.class, () -> problem(0, 1, Access.EITHER));
        assertThrows(BadInputException.class, () -> problem(4, Double.NaN, Access.EITHER));
        assertThrows(BadInputException.class, () -> EITHER.withHomes(pairs(0, 1, 2, 2, 3, 4)));
        assertThrows(BadInputException.class, () -> EITHER.withHomes(HOMES).withOxcs(4));
    }
}
