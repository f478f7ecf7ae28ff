package org.waveplan.io.table;

import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;

/**
 * The rows of a list that hold data: below the headings and their units, and above any totals.
 */
record ListRows(Grid grid, boolean headed, int first, int end) {
    /** Finds the rows of a list in which two columns name the ends or, for sites, give the position. */
    static ListRows of(Grid grid, boolean headed, int one, int other, Source source) {
        int first = headed ? 1 : 0;
        int end = grid.rows();
        if (headed && first < end && isUnits(grid, first, one, other)) {
            source.note("left out the units in " + grid.place(first++));
        }
        if (first < end && isTotals(grid, end - 1, one, other)) {
            source.note("left out the totals in " + grid.place(--end));
        }
        if (first == end) {
            throw grid.refusal(0, "the list has headings but no rows; check the export");
        }
        ListRows rows = new ListRows(grid, headed, first, end);
        if (headed) {
            rows.indexes().forEach(rows::requireUnderHeadings);
        }
        return rows;
    }

    private static boolean isUnits(Grid grid, int row, int one, int other) {
        List<String> cells = grid.filled(row);
        return cells.stream().noneMatch(Numbers::isNumber)
                && (Cells.areBracketed(cells)
                        || (Cells.isVoid(grid.text(row, one)) && Cells.isVoid(grid.text(row, other))));
    }

    private static boolean isTotals(Grid grid, int row, int one, int other) {
        List<String> cells = grid.filled(row);
        return cells.stream().anyMatch(Cells::isTotal)
                ? cells.stream().allMatch(cell -> Cells.isTotal(cell) || Cells.isValue(cell))
                : cells.stream().allMatch(Cells::isValue) && grid.isBlank(row, one) && grid.isBlank(row, other);
    }

    /** An unquoted comma in a name or a number shifts cells to the right, which must not pass. */
    private void requireUnderHeadings(int row) {
        if (grid.width(row) > grid.fields(0)) {
            throw grid.refusal(
                    row,
                    "it has " + grid.width(row) + " cells under " + grid.width(0)
                            + " headings; put a name or a number that holds the separator in quotes");
        }
        if (grid.text(row, 0).equals(grid.text(0, 0)) && grid.filled(row).equals(grid.filled(0))) {
            throw grid.refusal(row, "the headings come again, as when two lists are joined; remove this row");
        }
    }

    /** Returns the first column that bears this heading, or -1. */
    int column(Heading heading) {
        return headed ? heading.column(grid, 0) : -1;
    }

    IntStream indexes() {
        return IntStream.range(first, end);
    }

    /** Returns the numbers of these columns. */
    Numbers numbers(Source source, int... columns) {
        return new Numbers(
                grid,
                source,
                () -> indexes().flatMap(row -> IntStream.of(columns).map(column -> grid.cell(row, column))));
    }

    String name(int row, int column) {
        if (grid.isBlank(row, column)) {
            throw grid.refusal(
                    row,
                    column,
                    "a node's name is missing; fill it in, or remove the row "
                            + Words.quote(String.join(" ", grid.filled(row))));
        }
        return Cells.name(grid.text(row, column));
    }
}
