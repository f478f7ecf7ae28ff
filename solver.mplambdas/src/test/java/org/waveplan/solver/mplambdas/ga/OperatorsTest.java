package org.waveplan.solver.mplambdas.ga;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.waveplan.model.backbone.Access;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.search.backbone.Ports;
import org.waveplan.solver.mplambdas.Problems;
import org.waveplan.solver.mplambdas.core.Core;

class OperatorsTest {
    private static String links(Core core, int firstNumber) {
        return core.pairs().stream()
                .map(link -> (link.first() + firstNumber) + "-" + (link.second() + firstNumber))
                .collect(Collectors.joining(" "));
    }

    private static Core coreOf(int oxcs, String digits) {
        return Problems.coreOf(
                oxcs, Long.parseLong(new StringBuilder(digits).reverse().toString(), 2));
    }

    @Test
    void decodesThePapersPrueferNumber() {
        int[] digits = "666585".chars().map(digit -> digit - '1').toArray();

        assertEquals("1-6 2-6 3-6 4-5 5-7 5-8 6-8", links(PrueferTree.decode(digits), 1));
        assertEquals("1-2 1-6 2-3 2-6 3-4 3-6 4-5 4-7 5-7 5-8 6-8", links(PrueferTree.twoConnected(digits), 1));
    }

    @Test
    void encodesThePapersGraph() {
        Core figure2 = new Core(6);
        List.of("01", "03", "12", "23", "24", "35", "45")
                .forEach(link -> figure2.add(link.charAt(0) - '0', link.charAt(1) - '0'));
        EdgeString string = EdgeString.encode(figure2);

        assertEquals("101001000110011", string.toString());
        assertEquals(figure2.pairs(), string.decode().pairs());
    }

    @Test
    void crossesThePapersStrings() {
        EdgeString one = EdgeString.encode(coreOf(5, "1100001101"));
        EdgeString other = EdgeString.encode(coreOf(5, "0110110011"));

        assertEquals("1100000011", one.crossedWith(other, 6).toString());
        assertEquals("0110111101", other.crossedWith(one, 6).toString());
    }

    @Test
    void mutatesAtTheGivenRate() {
        EdgeString empty = EdgeString.encode(new Core(100));

        assertEquals(495, empty.mutated(0.1, new SplittableRandom(1)).decode().links(), 60);
    }

    @Property(tries = 50, seed = "1")
    void everyPrueferNumberGivesATwoConnectedCore(@ForAll @IntRange(min = 3, max = 20) int oxcs, @ForAll long seed) {
        int[] digits = new SplittableRandom(seed).ints(oxcs - 2, 0, oxcs).toArray();

        assertEquals(oxcs - 1, PrueferTree.decode(digits).links());
        assertTrue(Problems.survivesAnyFailure(PrueferTree.twoConnected(digits)));
    }

    @Test
    void dropsForPortsAndConnectivityAndRepairsTheRest() {
        Feasibility tests = new Feasibility(new Ports(Problems.random(6, 1, 9, 5, 0.5, Access.EITHER, 1), 6));
        SplittableRandom random = new SplittableRandom(1);
        Core path = coreOf(6, "100001000100101");

        assertFalse(tests.admit(coreOf(6, "111100000000000"), random), "OXC 0 lacks a port");
        assertFalse(tests.admit(coreOf(6, "101011000110011"), random), "8 links of 7");
        assertTrue(tests.admit(coreOf(6, "101001000110011"), random));
        assertTrue(new Feasibility(new Ports(Problems.random(6, 1, 9, 9, 1, Access.EITHER, 1), 6)).admit(path, random));
        assertTrue(Problems.survivesAnyFailure(path));
    }

    @Property(tries = 100, seed = "1")
    void whatPassesIsFeasible(@ForAll long seed, @ForAll boolean trim) {
        BackboneProblem problem = Problems.random(15, 1, 9, 7, 0.4, Access.EITHER, 1);
        Feasibility tests = new Feasibility(new Ports(problem, 10));
        SplittableRandom random = new SplittableRandom(seed);
        Core core = Problems.coreOf(10, random.nextLong() & (trim ? -1 : random.nextLong()));

        boolean passed = trim ? tests.trim(core, random) : tests.admit(core, random);
        assertEquals(Problems.isFeasible(problem, core), passed);
    }
}
