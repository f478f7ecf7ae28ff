package org.waveplan.io.table.list;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Heading;

/**
 * Finds the columns that a command asks for by name, in a row of headings.
 *
 * @param wanted all the names that the command asks for, none of which is another's synonym
 */
public record ColumnNames(Grid grid, int row, List<String> wanted) {
    private static final Map<String, List<Heading>> SYNONYMS = Map.ofEntries(
            Map.entry("source", List.of(Heading.SOURCE)),
            Map.entry("target", List.of(Heading.TARGET)),
            Map.entry("id", List.of(Heading.LABEL)),
            Map.entry("name", List.of(Heading.MODE, Heading.LABEL)),
            Map.entry("gbps", List.of(Heading.RATE, Heading.VOLUME, Heading.CAPACITY)),
            Map.entry("slots", List.of(Heading.SLOTS)),
            Map.entry("reach", List.of(Heading.REACH)),
            Map.entry("protection", List.of(Heading.PROTECTION)),
            Map.entry("risk", List.of(Heading.RISK)),
            Map.entry("first", List.of(Heading.FIRST_SLOT)),
            Map.entry("count", List.of(Heading.SLOTS, Heading.QUANTITY)),
            Map.entry("arrival", List.of(Heading.ARRIVAL)),
            Map.entry("holding", List.of(Heading.HOLDING)));

    /** Returns the column of this name or of a synonym, or -1. */
    int column(String name) {
        List<Integer> exact = headed(name);
        if (!exact.isEmpty()) {
            return exact.get(0);
        }
        return SYNONYMS.getOrDefault(name, List.of()).stream()
                .flatMap(heading -> heading.columns(grid, row).stream())
                .filter(column ->
                        wanted.stream().noneMatch(other -> headed(other).contains(column)))
                // "Start" is a source only where nothing else is, and a slot otherwise.
                .min(Comparator.comparing(
                        column -> name.equals("source") && Heading.FIRST_SLOT.matches(grid.text(row, column))))
                .orElse(-1);
    }

    private List<Integer> headed(String name) {
        return IntStream.range(0, Math.min(grid.width(row), Heading.MAX_COLUMNS))
                .filter(column -> Heading.key(grid.text(row, column)).equals(Words.key(name)))
                .boxed()
                .toList();
    }

    /** Returns the columns of the wanted names that the row has. */
    public List<Integer> found() {
        return wanted.stream()
                .map(this::column)
                .filter(column -> column >= 0)
                .distinct()
                .toList();
    }

    void requireEachOnce() {
        for (String name : wanted) {
            if (headed(name).size() > 1) {
                throw grid.refusal(row, "several columns are headed " + Words.quote(name) + "; keep one");
            }
        }
    }
}
