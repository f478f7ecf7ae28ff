package org.waveplan.rwa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.waveplan.api.Solver;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Demand;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.NodePath;
import org.waveplan.model.Nodes;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.search.rwa.bound.PricedBound;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.TestRun;

class StrategiesTest {
    private static final List<Solver<RwaProblem, Lighting>> STRATEGIES =
            List.of(new SdfrStrategy(), new FirstFitStrategy(), new BestFitDecreasingStrategy(), new AutoStrategy());

    private static TestRun<RwaProblem, Lighting> run(RwaProblem problem) {
        return new TestRun<RwaProblem, Lighting>(problem).withSteps(2000);
    }

    private static RwaProblem allPairs(Network network) {
        List<Demand> demands = new ArrayList<>();
        for (int source = 0; source < network.size(); source++) {
            for (int step = 1; step < network.size(); step++) {
                demands.add(new Demand(source, (source + step) % network.size()));
            }
        }
        return new RwaProblem(network, demands);
    }

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void boundsAndLightingsEncloseTheOptimumAndAutoFindsIt(
            @ForAll long seed, @ForAll @IntRange(max = 2) int terminals) {
        RwaProblem problem = RandomProblems.of(4, terminals, 5, 7, seed);
        int optimum = RandomProblems.optimum(problem);
        for (Solver<RwaProblem, Lighting> strategy : STRATEGIES) {
            assertTrue(run(problem).solve(strategy).best().wavelengths() >= optimum);
        }
        TestRun<RwaProblem, Lighting> auto = run(problem).solve(new AutoStrategy());
        assertEquals(optimum, auto.best().wavelengths());
        int proven = PricedBound.provenBy(problem, auto.certificate().orElseThrow());
        assertTrue(1 <= auto.lowerBound() && auto.lowerBound() <= proven && proven <= optimum, "proven " + proven);
    }

    @Property(tries = 8, seed = "2", shrinking = ShrinkingMode.OFF)
    void autoIsNoWorseThanTheGreedyStrategiesBeyondOneWordOfWavelengths(@ForAll long seed) {
        RwaProblem problem = RandomProblems.of(12, 6, 25, 700, seed);
        int auto = run(problem).solve(new AutoStrategy()).best().wavelengths();
        for (Solver<RwaProblem, Lighting> strategy : STRATEGIES) {
            assertTrue(auto <= run(problem).solve(strategy).best().wavelengths());
        }
    }

    @Test
    void autoProvesTheKnownOptimumOfARing() {
        // All pairs on a ring of odd size n need (n * n - 1) / 8 wavelengths, with every fibre full.
        TestRun<RwaProblem, Lighting> run = run(allPairs(Instances.ringWithChords(13, 0, 1)))
                .withSteps(200_000)
                .solve(new AutoStrategy());
        assertEquals(21, run.lowerBound());
        assertEquals(21, run.best().wavelengths());
    }

    @Test
    void continuityCanCostMoreThanTheBound() {
        Network triangle = new Network(Nodes.numbered(3), List.of(new Link(0, 1), new Link(1, 2), new Link(2, 0)));
        RwaProblem problem = new RwaProblem(triangle, List.of(new Demand(0, 2), new Demand(1, 0), new Demand(2, 1)));
        TestRun<RwaProblem, Lighting> run = run(problem).solve(new AutoStrategy());
        assertEquals(2, run.lowerBound());
        assertEquals(3, run.best().wavelengths());
    }

    @Test
    void parallelFibresShareTheLoad() {
        Network pair = new Network(Nodes.numbered(2), Collections.nCopies(3, new Link(0, 1)));
        RwaProblem problem = new RwaProblem(pair, Collections.nCopies(200, new Demand(0, 1)));
        for (Solver<RwaProblem, Lighting> strategy : STRATEGIES) {
            assertEquals(67, run(problem).solve(strategy).best().wavelengths());
        }
        assertEquals(67, run(problem).solve(new AutoStrategy()).lowerBound());
    }

    @Test
    void noDemandsNeedNoWavelengths() {
        RwaProblem problem = new RwaProblem(Instances.ringWithChords(4, 0, 1), List.of());
        for (Solver<RwaProblem, Lighting> strategy : STRATEGIES) {
            assertEquals(0, run(problem).solve(strategy).best().wavelengths());
        }
    }

    @Test
    void aPairJoinedOnlyThroughATerminalIsNamed() {
        Network network =
                new Network(Nodes.named(List.of("Oslo", "Rome", "router")), List.of(new Link(0, 2), new Link(2, 1)));
        RwaProblem problem = new RwaProblem(network, List.of(new Demand(0, 1))).withTransitNodes(2);
        for (Solver<RwaProblem, Lighting> strategy : STRATEGIES) {
            String message = String.valueOf(
                    assertThrows(BadInputException.class, () -> run(problem).solve(strategy))
                            .getMessage());
            assertTrue(message.contains("Oslo -> Rome"), message);
        }
    }

    @Test
    void loadWeightAndAlternatePathsSendALightpathTheLongWay() {
        RwaProblem problem =
                new RwaProblem(Instances.ringWithChords(3, 0, 1), Collections.nCopies(2, new Demand(0, 1)));
        assertEquals(2, wavelengths(problem, new SdfrStrategy(), Map.of("loadWeight", 0.5)));
        assertEquals(1, wavelengths(problem, new SdfrStrategy(), Map.of("loadWeight", 1.5)));
        assertEquals(2, wavelengths(problem, new FirstFitStrategy(), Map.of("paths", 1)));
        assertEquals(1, wavelengths(problem, new FirstFitStrategy(), Map.of("paths", 2)));
    }

    private static int wavelengths(RwaProblem problem, Solver<RwaProblem, Lighting> strategy, Map<String, ?> values) {
        return run(problem).withParameters(values).solve(strategy).best().wavelengths();
    }

    @Test
    void autoRepeatsOnTwoThreads() {
        RwaProblem problem = allPairs(Instances.ringWithChords(30, 70, 3));
        List<Lighting> lightings = IntStream.range(0, 2)
                .mapToObj(again -> run(problem)
                        .withSteps(10_000)
                        .withThreads(2)
                        .solve(new AutoStrategy())
                        .best())
                .toList();
        assertEquals(lightings.get(0), lightings.get(1));
    }

    @Test
    void autoKeepsAGoodStartAndClosesItsGaps() {
        RwaProblem problem = allPairs(Instances.ringWithChords(30, 70, 5));
        Lighting good = run(problem).withSteps(20_000).solve(new AutoStrategy()).best();
        Lighting spread = new Lighting(good.lightpaths().stream()
                .map(each -> new Lightpath(each.path(), 1_000_000 * each.wavelength()))
                .toList());
        assertTrue(run(problem).withSteps(0).solve(new AutoStrategy()).best().wavelengths() > good.wavelengths());
        assertEquals(
                good,
                run(problem)
                        .withSteps(0)
                        .withStart(spread)
                        .solve(new AutoStrategy())
                        .best());
    }

    @Test
    void autoShortensALightingThatAlreadyMeetsTheBound() {
        RwaProblem problem =
                new RwaProblem(Instances.ringWithChords(5, 0, 1), List.of(new Demand(0, 1), new Demand(2, 4)));
        Lighting roundabout = new Lighting(
                List.of(new Lightpath(NodePath.of(0, 4, 3, 2, 1), 0), new Lightpath(NodePath.of(2, 3, 4), 0)));
        assertEquals(
                3,
                run(problem)
                        .withStart(roundabout)
                        .solve(new AutoStrategy())
                        .best()
                        .hops());
    }

    @Property(tries = 40, seed = "7", shrinking = ShrinkingMode.OFF)
    void autoEndsWithTheFewestHopsOnSmallCases(@ForAll long seed) {
        RwaProblem problem = RandomProblems.of(5, 1, 8, 6, seed);
        Lighting best = run(problem).solve(new AutoStrategy()).best();
        assertEquals(RandomProblems.fewestHops(problem, best.wavelengths()), best.hops());
    }

    @Test
    void aNestedRunStopsAtItsLimit() {
        RwaProblem problem = allPairs(Instances.ringWithChords(30, 70, 5));
        TestRun<RwaProblem, Lighting> outer = run(problem).withRwa("auto", new AutoStrategy());
        int greedy = outer.light(problem, 0, 1).orElseThrow().wavelengths();
        Lighting lit =
                outer.light(problem.withWavelengthLimit(greedy - 1), 100_000, 1).orElseThrow();
        assertEquals(greedy - 1, lit.wavelengths());
    }
}
