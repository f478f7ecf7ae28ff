package org.waveplan.search.rwa.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.waveplan.model.Certificate;
import org.waveplan.model.Demand;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.rwa.RandomProblems;
import org.waveplan.search.rwa.graph.DemandPairs;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.greedy.Colouring;
import org.waveplan.testkit.TestRun;

class PricedBoundTest {
    /** The links are out of order, and two of them are parallel. */
    private static final RwaProblem FORK = new RwaProblem(
            new Network(Nodes.numbered(3), List.of(new Link(1, 2), new Link(0, 1), new Link(0, 1))),
            Collections.nCopies(5, new Demand(0, 2)));

    private static int provenBy(double... prices) {
        return PricedBound.provenBy(FORK, Certificate.of("prices", prices));
    }

    @Test
    void pricesFollowTheOrderOfTheLinks() {
        assertEquals(5, provenBy(1, 0, 0));
        assertEquals(3, provenBy(0, 1, 1));
        assertEquals(0, provenBy(0, 1, 0));
    }

    @Test
    void extremePricesProveNoMore() {
        assertEquals(4, provenBy(Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE));
        assertEquals(5, provenBy(Double.MIN_VALUE, 0, 0));
        assertEquals(0, provenBy(0, 0, 0));
        assertThrows(InvalidDesignException.class, () -> provenBy(1, -1, 1));
        assertThrows(InvalidDesignException.class, () -> provenBy(1, 1));
    }

    @Property(tries = 60, seed = "8", shrinking = ShrinkingMode.OFF)
    void noPricesProveMoreThanTheOptimum(@ForAll long seed) {
        RwaProblem problem = RandomProblems.of(4, 2, 5, 6, seed);
        double[] prices = new SplittableRandom(seed)
                .ints(problem.network().links().size(), 0, 3)
                .asDoubleStream()
                .toArray();
        assertTrue(PricedBound.provenBy(problem, Certificate.of("prices", prices)) <= RandomProblems.optimum(problem));
    }

    @Property(tries = 60, seed = "9", shrinking = ShrinkingMode.OFF)
    void thePricesOfEachCutProveIt(@ForAll long seed) {
        RwaProblem problem = RandomProblems.of(9, 3, 20, 90, seed);
        FibreGraph graph = new FibreGraph(problem);
        double[] lengths = new SplittableRandom(seed).doubles(graph.fibres()).toArray();
        for (PricedBound cut :
                List.of(NodeCutBound.of(graph), BallCutBound.of(new DemandPairs(graph), lengths, () -> false))) {
            TestRun<RwaProblem, Lighting> run = new TestRun<>(problem);
            cut.reportTo(run);
            assertTrue(run.lowerBound() > 0);
            assertTrue(PricedBound.provenBy(problem, run.certificate().orElseThrow()) >= run.lowerBound());
        }
    }

    @Property(tries = 30, seed = "10", shrinking = ShrinkingMode.OFF)
    void theRoutesOfTreesAreValidAndCarryTheirLoad(@ForAll long seed) {
        RwaProblem problem = RandomProblems.of(9, 3, 20, 90, seed);
        FibreGraph graph = new FibreGraph(problem);
        Flow trees = new TreeFlow(new DemandPairs(graph));
        for (int sweep = 0; sweep < 3; sweep++) {
            trees.sweep(4, () -> false);
        }
        int[][] routes = trees.routes().orElseThrow();
        int[] load = new int[graph.fibres()];
        Arrays.stream(routes).flatMapToInt(Arrays::stream).forEach(fibre -> load[fibre]++);
        assertEquals(Arrays.stream(load).max().orElseThrow(), trees.peakLoad());
        problem.validate(Colouring.of(graph, routes, () -> false).orElseThrow().toLighting());
    }
}
