package org.waveplan.problem.converters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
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
        assertEquals("share of full benefit 100.0%", lines.get(3));
        assertTrue(lines.get(6).startsWith("A -> D 3 ") || lines.get(6).startsWith("D -> A 3 "), lines.get(6));
        assertEquals(11, lines.size());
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
