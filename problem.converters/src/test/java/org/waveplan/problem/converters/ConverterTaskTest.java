package org.waveplan.problem.converters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waveplan.api.problem.Result;
import org.waveplan.model.BadInputException;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.testkit.ConverterInstances;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.TestRun;

class ConverterTaskTest {
    private static final ConverterProblem LINE = line("A", "B", "C", "D");

    @Test
    void aCountIsANumberOrARange() {
        assertEquals(new Counts(5, 5), Counts.parse("5"));
        assertEquals(new Counts(0, 10), Counts.parse("0..10"));
        for (String bad : List.of("-1", "3..1", "2..", "1.5", "99999999999", "")) {
            assertThrows(BadInputException.class, () -> Counts.parse(bad), bad);
        }
    }

    @Test
    void aStartIsMatchedByNameAndFittedToTheCount() {
        Result<ConverterProblem, Placement> earlier =
                Result.of(line("D", "C", "B", "A").withCount(2), Placement.of(0, 1));
        assertEquals(Placement.of(2, 3), new ConverterTask(LINE.withCount(2)).adopt(earlier));
        assertEquals(Placement.of(0, 2, 3), new ConverterTask(LINE.withCount(3)).adopt(earlier));
        assertEquals(Placement.of(1, 2), new ConverterTask(restricted(2)).adopt(earlier));
        ConverterTask elsewhere = new ConverterTask(line("W", "X", "Y", "Z").withCount(2));
        assertThrows(InvalidDesignException.class, () -> elsewhere.adopt(earlier));
    }

    @Test
    void theFirstBoundEquipsEveryAllowedSite() {
        assertEquals(LINE.objective(Placement.of(0, 1, 2)), new ConverterTask(restricted(2)).bound());
        assertEquals(LINE.objective(Placement.of(1)), new ConverterTask(restricted(1)).bound());
    }

    @Test
    void theSummaryNamesSitesAndWorstPairs() {
        StringWriter text = new StringWriter();
        new ConverterTask(restricted(2)).describe(Result.of(restricted(2), Placement.of(1, 2)), new PrintWriter(text));
        List<String> lines =
                text.toString().lines().map(line -> line.replaceAll(" +", " ")).toList();
        assertEquals("converters B (fixed), C", lines.get(0));
        assertEquals("share of full benefit 100.0%", lines.get(1));
        assertTrue(lines.get(11).startsWith("A -> D 3 ") || lines.get(11).startsWith("D -> A 3 "), lines.get(11));
        assertTrue(lines.get(7).contains("about the formula"));
        assertEquals(16, lines.size());
    }

    @Test
    void placementsAreRankedWhereTheBlockingUnderflows() {
        for (int seed = 0; seed < 5; seed++) {
            Network network = Instances.ringWithChords(8, 3, seed);
            ConverterProblem problem = new ConverterProblem(network, Instances.randomTraffic(8, seed), 20_000, 2);
            ConverterTask task = new ConverterTask(problem);
            Placement best = task.finish(Placement.of(0, 1), new TestRun<>(problem));

            assertEquals(0, task.conclude(Result.of(problem, best)).objective());
            BigDecimal least = ConverterInstances.allPlacements(problem).stream()
                    .map(each -> lostErlangs(problem, each))
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            assertEquals(
                    1,
                    lostErlangs(problem, best)
                            .divide(least, MathContext.DECIMAL64)
                            .doubleValue(),
                    1e-9);
        }
    }

    @Test
    void anUnderflowThatCannotBeRankedIsRefused() {
        Network network = Instances.ringWithChords(60, 30, 1);
        ConverterProblem problem = new ConverterProblem(network, Traffic.uniform(network.nodes(), 0.01), 5000, 5);
        ConverterTask task = new ConverterTask(problem);
        Placement any = task.finish(Placement.of(0, 1, 2, 3, 4), new TestRun<>(problem));

        assertThrows(BadInputException.class, () -> task.conclude(Result.of(problem, any)));
    }

    /** Adds up the failures of all segments in decimals, which do not underflow. */
    private static BigDecimal lostErlangs(ConverterProblem problem, Placement placement) {
        int size = problem.network().size();
        BigDecimal lost = BigDecimal.ZERO;
        for (int cell = 0; cell < size * size; cell++) {
            List<Integer> path = problem.routes().path(cell / size, cell % size);
            BigDecimal volume = BigDecimal.valueOf(problem.traffic().volume(cell / size, cell % size));
            double logFree = 0;
            for (int hop = 1; hop < path.size(); hop++) {
                logFree += Math.log1p(-problem.linkLoad(path.get(hop - 1), path.get(hop)));
                if (hop == path.size() - 1 || placement.contains(path.get(hop))) {
                    BigDecimal failure =
                            BigDecimal.valueOf(-Math.expm1(logFree)).pow(problem.wavelengths(), MathContext.DECIMAL64);
                    lost = lost.add(volume.multiply(failure), MathContext.DECIMAL64);
                    logFree = 0;
                }
            }
        }
        return lost;
    }

    private static ConverterProblem restricted(int count) {
        return new ConverterProblem(LINE.network(), LINE.traffic(), 4, count, List.of(0, 2), List.of(1));
    }

    private static ConverterProblem line(String... names) {
        Nodes nodes = Nodes.named(List.of(names));
        List<Link> links =
                List.of(new Link(0, 1), new Link(1, 0), new Link(1, 2), new Link(2, 1), new Link(2, 3), new Link(3, 2));
        return new ConverterProblem(new Network(nodes, links), Traffic.uniform(nodes, 0.3), 4, 0);
    }
}
