package org.waveplan.io.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.Grid.Separator;

/** Finds the rows above a table that has no known headings: a title, export details, a heading over the headings. */
final class Titles {
    static final int MAX_ROWS = 30;

    private static final int SAMPLE = 40;
    private static final Pattern DETAIL = Pattern.compile("(?:exported|created|generated|updated|prepared)(?:on|at|by)?"
            + "|date|time|year|period|author|title|version|project|report|units?|scenario");

    private Titles() {}

    /** Returns the grid from a row on, and tells the user about the rows above. */
    static Grid cut(Grid grid, int top, Source source) {
        if (top > 0) {
            source.note("left out the title above " + grid.place(top) + ": "
                    + Words.quote(String.join(" ", grid.filled(0))));
        }
        return grid.from(top);
    }

    static int count(Grid grid) {
        int width = IntStream.range(0, Math.min(grid.rows(), MAX_ROWS + SAMPLE))
                .filter(row -> hasValues(grid, row))
                .map(grid::width)
                .max()
                .orElse(0);
        int top = 0;
        while (top < Math.min(grid.rows() - 1, MAX_ROWS) && isTitle(grid, top, width)) {
            top++;
        }
        return top;
    }

    /** Says whether a row ends in a value and has nothing but values after two names. */
    private static boolean hasValues(Grid grid, int row) {
        int width = grid.width(row);
        return Cells.isValue(grid.text(row, width - 1))
                && IntStream.range(2, Math.min(width, SAMPLE))
                        .allMatch(column -> Cells.isValue(grid.text(row, column)));
    }

    /** Judges a row above a table whose rows of values have this width. */
    private static boolean isTitle(Grid grid, int row, int width) {
        List<String> cells = grid.filled(row);
        String first = cells.get(0);
        if (Cells.isValue(first)) {
            return false;
        }
        if (cells.size() == 1
                || first.endsWith(":")
                || (cells.size() == 2 && DETAIL.matcher(Words.key(first)).matches())) {
            return true;
        }
        if (width < 3 || cells.stream().filter(Numbers::isNumber).count() > 1) {
            return false;
        }
        if (grid.width(row) < width - 1) {
            return true;
        }
        boolean oddWidth = (cells.size() == 2 && width > 4)
                || (grid.separator() == Separator.SPACES && grid.width(row) > width + 1);
        return !hasValues(grid, row) && !Layout.namesItsRows(grid, row) && (oddWidth || isHeader(grid, row + 1, width));
    }

    /** Says whether a row is all names, over rows of values. */
    private static boolean isHeader(Grid grid, int row, int width) {
        List<String> cells = grid.filled(row);
        return cells.size() >= Math.max(2, width - 1)
                && cells.stream().allMatch(Cells::isText)
                && !Cells.areUnits(cells)
                && IntStream.range(row + 1, Math.min(grid.rows(), row + 4)).anyMatch(below -> hasValues(grid, below));
    }
}
