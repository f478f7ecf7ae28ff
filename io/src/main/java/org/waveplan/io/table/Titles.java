package org.waveplan.io.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Grid.Separator;
import org.waveplan.io.table.grid.Heading;
import org.waveplan.io.table.grid.Numbers;
import org.waveplan.io.table.matrix.Matrix;

/** Finds the rows above a table that has no known headings: a title, export details, a heading over the headings. */
final class Titles {
    static final int MAX_ROWS = 30;

    private static final int SAMPLE = 40;
    private static final int MAX_LIST_WIDTH = 3;
    private static final Pattern DETAIL = Pattern.compile("(?:exported|created|generated|updated|prepared)(?:on|at|by)?"
            + "|date|time|year|period|author|title|version|project|report|units?|scenario");

    private Titles() {}

    /** Returns the grid from a row on, and tells the user about the rows above. */
    static Grid cut(Grid grid, int top, Source source) {
        if (top > 0) {
            source.note("left out the title above " + grid.place(top) + ": "
                    + Words.some(IntStream.range(0, top).mapToObj(grid::quote).toList()));
        }
        return grid.from(top);
    }

    /** Returns a sheet's name and the text of each row above its table. */
    static List<String> texts(Grid grid, int top, String name) {
        return Stream.concat(
                        Stream.of(name), IntStream.range(0, top).mapToObj(row -> String.join(" ", grid.filled(row))))
                .toList();
    }

    /** Refuses a row above the headings that is one of the list's own, as after a careless sort. */
    static void requireNoPairs(Grid grid, int headings, int from, int to) {
        for (int row = 0; row < headings; row++) {
            long nodes = Stream.of(grid.text(row, from), grid.text(row, to))
                    .filter(cell -> !cell.isEmpty() && isNode(grid, cell, headings + 1, from, to))
                    .count();
            boolean full =
                    grid.filled(row).size() > 2 && grid.filled(row).stream().anyMatch(Numbers::isNumber);
            if (nodes == 2 || (nodes == 1 && full && grid.width(row) == grid.width(headings))) {
                throw grid.refusal(
                        row,
                        grid.quote(row)
                                + " stands above the headings, but names a node; move it below them, or remove it");
            }
        }
    }

    /** Refuses a title over a list without headings that is a row with a cell missing. */
    static void requireNoNode(Grid grid, int top) {
        for (int row = 0; row < top; row++) {
            if (grid.filled(row).size() <= grid.width(top)
                    && isNode(grid, grid.filled(row).get(0), top, 0, 1)) {
                throw grid.refusal(row, grid.quote(row) + " is no full row, but names a node; complete or remove it");
            }
        }
    }

    private static boolean isNode(Grid grid, String cell, int top, int from, int to) {
        return IntStream.range(top, grid.rows())
                .anyMatch(row ->
                        grid.text(row, from).equals(cell) || grid.text(row, to).equals(cell));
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
        if (Cells.isValue(first) || beginsTriangle(grid, row)) {
            return false;
        }
        if (cells.size() == 1
                || isWordsOverList(grid, row)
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
        return !hasValues(grid, row) && !Matrix.namesItsRows(grid, row) && (oddWidth || isHeader(grid, row + 1, width));
    }

    /** The first row of a lower triangle is as short as a title. Over a diagonal of zeros it has its own. */
    private static boolean beginsTriangle(Grid grid, int row) {
        int rows = grid.rows() - row;
        boolean diagonal = grid.width(row) == 2 && Cells.isValue(grid.text(row, 1));
        return rows > 2
                && (diagonal || (grid.width(row) == 1 && !Cells.isNothing(grid.text(row + 1, 1))))
                && IntStream.range(1, rows)
                        .allMatch(step -> grid.width(row + step) == grid.width(row) + step
                                && !Cells.isValue(grid.text(row + step, 0))
                                && Cells.isValue(grid.text(row + step, 1)));
    }

    /**
     * A title may split like a row of a list. It then names no node, and differs from the rows below: they have another
     * width, or only numbers.
     */
    private static boolean isWordsOverList(Grid grid, int row) {
        int end = Math.min(grid.rows(), row + SAMPLE);
        int width = grid.width(row + 1);
        if (end - row < 3
                || width > MAX_LIST_WIDTH
                || IntStream.range(row + 1, end).anyMatch(below -> grid.width(below) != width)
                || Matrix.namesItsRows(grid, row)
                || Stream.of(grid.text(row, 0), grid.text(row, 1))
                        .anyMatch(cell -> !Cells.isText(cell) || isNode(grid, cell, row + 1, 0, 1))) {
            return false;
        }
        boolean numbered = IntStream.range(row + 1, end).allMatch(below -> Numbers.isNumber(grid.text(below, 0)));
        boolean number = grid.filled(row).stream().anyMatch(Numbers::isNumber);
        boolean headings = grid.filled(row).stream().allMatch(Heading::isKnown);
        return grid.width(row) == width
                ? (numbered && number)
                        || (number && grid.filled(row + 1).stream().allMatch(Cells::isText) && hasValues(grid, row + 2))
                : !headings
                        && (grid.separator() == Separator.SPACES || grid.hasGapBelow(row))
                        && (number || !numbered || grid.hasGapBelow(row));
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
