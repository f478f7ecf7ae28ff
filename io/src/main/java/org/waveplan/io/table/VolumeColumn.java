package org.waveplan.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;

/** Finds the column of a list that has the volumes, given the two that name the ends. */
record VolumeColumn(ListRows rows, int from, int to) {
    private static final int SAMPLE = 20;

    /** Returns the column, or -1 if each row asks for 1. */
    int find(Source source) {
        if (!rows.headed()) {
            return byPosition(source);
        }
        Grid grid = rows.grid();
        Optional<String> told = source.option("column");
        if (told.isPresent()) {
            return IntStream.range(0, grid.width(0))
                    .filter(column -> Words.key(heading(column)).equals(Words.key(told.get())))
                    .findFirst()
                    .orElseThrow(() -> grid.refusal(
                            0,
                            "no column is headed " + Words.quote(told.get()) + "; give --column one of "
                                    + Words.some(grid.filled(0))));
        }
        List<Integer> numeric = withNumbers();
        List<Integer> headed = Heading.VOLUME.columns(grid, 0);
        List<Integer> candidates = headed.stream().filter(numeric::contains).toList();
        if (candidates.isEmpty()) {
            // A column headed "demand" may hold ids, beside the real volumes.
            candidates = numeric.isEmpty()
                            || headed.stream()
                                    .anyMatch(column ->
                                            !Words.key(heading(column)).equals("demand"))
                    ? headed
                    : numeric;
        }
        if (candidates.size() > 1) {
            throw grid.refusal(
                    0,
                    "the volumes may be in any of the columns "
                            + Words.some(candidates.stream().map(this::heading).toList())
                            + "; say which with --column");
        }
        if (candidates.isEmpty()) {
            source.note("no column has volumes, so each row is a demand of 1");
            return -1;
        }
        if (!headed.contains(candidates.get(0))) {
            source.note("the volumes are taken from the column " + Words.quote(heading(candidates.get(0))));
        }
        return candidates.get(0);
    }

    private int byPosition(Source source) {
        Grid grid = rows.grid();
        boolean volumes = false;
        for (int row = rows.first(); row < rows.end(); row++) {
            if (grid.width(row) > 3) {
                throw grid.refusal(
                        row,
                        "a list without headings has source, target and volume only, and this row has "
                                + grid.width(row) + " cells; add the headings source, target and volume");
            }
            volumes |= grid.width(row) == 3;
        }
        source.note("no headings, so read as a demand list: source, target"
                + (volumes ? ", volume" : ", each of volume 1"));
        return volumes ? 2 : -1;
    }

    /** Returns the columns with numbers, other than the ends, row numbers and lengths. */
    List<Integer> withNumbers() {
        return IntStream.range(0, rows.grid().width(0))
                .filter(column -> column != from && column != to)
                .filter(column -> !rows.headed()
                        || !(Heading.ID.matches(heading(column)) || Heading.LENGTH.matches(heading(column))))
                .filter(column -> rows.indexes()
                        .limit(SAMPLE)
                        .anyMatch(row -> Numbers.isNumber(rows.grid().text(row, column))))
                .boxed()
                .toList();
    }

    private String heading(int column) {
        return rows.grid().text(0, column);
    }
}
