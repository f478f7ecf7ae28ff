package org.waveplan.io.table.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Dimension;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Heading;
import org.waveplan.io.table.grid.Numbers;

/**
 * The block of values in a matrix, without the names, units, totals, remarks and footnotes around it.
 *
 * @param columnNames the names above the block, or none
 * @param rowNames the names beside it, or none
 * @param top the block's first row in the grid
 * @param left its first column
 * @param trailing how many columns of other things follow its last one
 */
record MatrixFrame(
        Grid grid,
        List<String> columnNames,
        List<String> rowNames,
        int top,
        int left,
        int rows,
        int columns,
        int trailing) {
    private static final int MAX_FOOTNOTES = 30;

    static MatrixFrame of(Grid grid, Source source) {
        int end = aboveFootnotes(grid, source);
        boolean nodeCalledTotal = isNodeCalledTotal(grid, end);
        if (end > 2 && !nodeCalledTotal && Cells.isTotal(grid.filled(end - 1).get(0))) {
            source.note("left out the totals in " + grid.place(--end));
        }
        boolean textAtLeft = mostlyText(column(grid, 0, Math.min(1, end - 1), end));
        boolean header = hasHeader(grid, end, textAtLeft, source);
        int top = header ? 1 : 0;
        if (header
                && top < end
                && grid.filled(top).size() == 1
                && Heading.isKnown(grid.text(top, 0))
                && !row(grid, 0).contains(grid.text(top, 0))) {
            // The heading of the rows' names, on a line of its own.
            top++;
        }
        if (header
                && top < end
                && (Cells.areUnits(grid.filled(top))
                        || (textAtLeft
                                && grid.isBlank(top, 0)
                                && grid.filled(top).stream().noneMatch(Numbers::isNumber)))) {
            requireOneUnit(grid, top, grid.filled(top));
            source.note(grid.place(top) + " is taken for units: " + grid.quote(top++));
        }
        if (top == end) {
            throw grid.refusal(
                    0, "there are no rows of numbers; give a matrix, a demand list, an edge list or a site list");
        }
        int width = IntStream.range(top, end).map(grid::width).max().orElseThrow();
        List<String> cells = row(grid, 0);
        List<String> atRight = column(grid, width - 1, top, end);
        if (header
                && !textAtLeft
                && width == atRight.size() + 1
                && mostlyText(atRight)
                && cells.contains(atRight.get(0))) {
            List<String> names = cells.subList(0, Math.min(cells.size(), width - 1));
            return new MatrixFrame(grid, names, atRight, top, 0, end - top, names.size(), 1);
        }
        boolean named = textAtLeft || hasNumbersAsRowNames(grid, top, end, width);
        int left = named ? 1 : 0;
        List<String> rowNames = named ? column(grid, 0, top, end) : List.of();
        if (!header) {
            return new MatrixFrame(grid, List.of(), rowNames, top, left, end - top, width - left, 0);
        }
        boolean corner = named && (grid.isBlank(0, 0) || !lacksCorner(grid, cells, rowNames));
        List<String> names = cells.subList(corner ? 1 : 0, cells.size());
        MatrixFrame frame = new MatrixFrame(grid, names, rowNames, top, left, end - top, names.size(), 0);
        return nodeCalledTotal ? frame : frame.withoutTrailing(source);
    }

    /** Totals end in a grand total, where a node has the 0 of its diagonal. */
    private static boolean isNodeCalledTotal(Grid grid, int end) {
        int last = grid.width(0) - 1;
        return Cells.isTotal(grid.text(0, last))
                && grid.text(0, last).equals(grid.text(end - 1, 0))
                && Numbers.isZero(grid.text(end - 1, grid.width(end - 1) - 1))
                && grid.width(end - 1) == end
                && !grid.filled(end - 1).stream().skip(1).allMatch(Cells::isNothing);
    }

    static void requireOneUnit(Grid grid, int row, List<String> cells) {
        for (Dimension dimension : Dimension.values()) {
            if (cells.stream()
                            .map(dimension::unit)
                            .filter(unit -> !unit.isNaN())
                            .distinct()
                            .count()
                    > 1) {
                throw grid.refusal(
                        row,
                        "the matrix is in several units, "
                                + Words.some(cells.stream().distinct().toList()) + "; give all its numbers in one");
            }
        }
    }

    /** Returns the text above the rows' names and in the row of units, which may say what the matrix holds. */
    List<String> corner() {
        List<String> texts = new ArrayList<>();
        for (int row = 0; row < top; row++) {
            boolean isName = !columnNames.isEmpty() && row == 0 && columnNames.contains(Cells.name(grid.text(0, 0)));
            texts.add(row > 0 ? String.join(" ", grid.filled(row)) : left == 0 || isName ? "" : grid.text(0, 0));
        }
        return texts;
    }

    /** Drops last columns that are headed as totals, or that are surplus and hold no number. */
    private MatrixFrame withoutTrailing(Source source) {
        int kept = columns;
        while (kept > 1 && (Cells.isTotal(columnNames.get(kept - 1)) || (kept > rows && !hasNumbers(kept - 1)))) {
            String name = columnNames.get(--kept);
            requireOneUnit(grid, top, column(grid, left + kept, top, top + rows));
            source.note(
                    "left out the " + (Cells.isTotal(name) ? "totals in the " : "") + "column " + Words.quote(name));
        }
        return cut(rows, kept, columns - kept);
    }

    private boolean hasNumbers(int column) {
        return IntStream.range(0, rows).anyMatch(row -> Numbers.isNumber(text(row, column)));
    }

    /** Returns the block's upper left part, which this many more columns follow. */
    MatrixFrame cut(int keptRows, int keptColumns, int moreTrailing) {
        return new MatrixFrame(
                grid,
                columnNames.subList(0, Math.min(columnNames.size(), keptColumns)),
                rowNames.subList(0, Math.min(rowNames.size(), keptRows)),
                top,
                left,
                keptRows,
                keptColumns,
                trailing + moreTrailing);
    }

    /** Tables split at spaces, and those that R writes, start their header with the first name. */
    private static boolean lacksCorner(Grid grid, List<String> header, List<String> rowNames) {
        return grid.separator() != Grid.Separator.WORKBOOK
                && (rowNames.contains(header.get(0))
                        || IntStream.range(1, grid.rows()).allMatch(row -> grid.width(row) > header.size()));
    }

    /** A lone text at the end is a footnote, unless it names the last row of a triangle. */
    private static int aboveFootnotes(Grid grid, Source source) {
        int end = grid.rows();
        List<String> header = row(grid, 0);
        while (end > Math.max(2, grid.rows() - MAX_FOOTNOTES) && isFootnote(grid.filled(end - 1), header)) {
            end--;
        }
        if (end < grid.rows()) {
            source.note("left out the text from " + grid.place(end) + " on: "
                    + Words.quote(grid.filled(end).get(0)));
        }
        return end;
    }

    private static boolean isFootnote(List<String> cells, List<String> header) {
        String first = cells.get(0);
        return !Cells.isValue(first)
                && (cells.size() == 1 || (first.endsWith(":") && !Cells.isTotal(first)))
                && !header.contains(Cells.name(first));
    }

    private static boolean hasHeader(Grid grid, int end, boolean textAtLeft, Source source) {
        Optional<String> told = source.option("header");
        if (told.isPresent()) {
            return told.get().equals("yes");
        }
        List<String> cells = row(grid, 0);
        if (mostlyText(cells.subList(1, cells.size())) && (textAtLeft || !Numbers.isNumber(cells.get(0)))) {
            return true;
        }
        if (textAtLeft) {
            return cells.get(0).isEmpty() || (end == cells.size() && sharesNames(cells, column(grid, 0, 1, end)));
        }
        if (end == cells.size() + 1 && end > 2 && grid.width(1) >= cells.size() && areDistinct(cells)) {
            // Numbers as names, above the values only or without a corner.
            return grid.hasEmptyDiagonal(1, grid.width(1) - cells.size(), cells.size())
                    || (isSequence(cells) && !grid.hasEmptyDiagonal(0, 0, cells.size()));
        }
        return hasNumbersAsNames(grid, end, cells);
    }

    /** With numbers as names, only the corner tells the header from a first row whose diagonal cell is blank. */
    private static boolean hasNumbersAsNames(Grid grid, int end, List<String> cells) {
        String corner = cells.get(0);
        List<String> names =
                cells.stream().skip(1).filter(cell -> !Cells.isTotal(cell)).toList();
        List<String> rowNames = column(grid, 0, 1, end);
        if (Numbers.isNumber(corner) || names.size() < 2 || !areDistinct(names) || !sharesNames(names, rowNames)) {
            return false;
        }
        if (!IntStream.range(1, end).allMatch(step -> grid.text(step, step).equals(corner))) {
            return true;
        }
        if (!corner.isEmpty() || !names.stream().allMatch(Words::isDigits) || !rowNames.containsAll(names)) {
            return false;
        }
        if (!isSequence(names) || names.size() < 3) {
            throw grid.refusal(
                    0,
                    "the first row and column hold the same numbers, which may be the nodes' names"
                            + " or traffic; give --header yes if they are names, and --header no if not");
        }
        return true;
    }

    private static boolean sharesNames(List<String> above, List<String> beside) {
        return 2 * beside.stream().filter(Set.copyOf(above)::contains).count() > beside.size();
    }

    private static boolean hasNumbersAsRowNames(Grid grid, int top, int end, int width) {
        List<String> left = column(grid, 0, top, end);
        if (top == 0) {
            return width == left.size() + 1
                    && left.size() > 2
                    && areDistinct(left)
                    && grid.hasEmptyDiagonal(0, 1, left.size());
        }
        List<String> names =
                row(grid, 0).stream().filter(cell -> !Cells.isTotal(cell)).toList();
        return grid.isBlank(0, 0)
                || (names.size() > left.size() && !mostlyText(names))
                || (sharesNames(names, left) && width > left.size());
    }

    private static boolean isSequence(List<String> cells) {
        int first = cells.get(0).equals("0") ? 0 : 1;
        return IntStream.range(0, cells.size())
                .allMatch(index -> cells.get(index).equals(Integer.toString(first + index)));
    }

    private static boolean areDistinct(List<String> cells) {
        return !cells.contains("") && cells.stream().distinct().count() == cells.size();
    }

    private static boolean mostlyText(List<String> cells) {
        return 2 * cells.stream().filter(Cells::isText).count() > cells.size();
    }

    private static List<String> row(Grid grid, int row) {
        return IntStream.range(0, grid.width(row))
                .mapToObj(column -> Cells.name(grid.text(row, column)))
                .toList();
    }

    private static List<String> column(Grid grid, int column, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(row -> Cells.name(grid.text(row, column)))
                .toList();
    }

    /** Returns the number of a row's cells up to its last value. */
    int values(int row) {
        return grid.width(top + row) - left;
    }

    /** Returns the number of cells that a row spells out, blank or not. */
    int fields(int row) {
        return grid.fields(top + row) - left;
    }

    String text(int row, int column) {
        return grid.text(top + row, left + column);
    }

    Numbers numbers(Source source) {
        return new Numbers(
                grid,
                source,
                () -> IntStream.range(0, rows)
                        .flatMap(row ->
                                IntStream.range(0, values(row)).map(column -> grid.cell(top + row, left + column))));
    }
}
