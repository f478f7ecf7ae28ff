package org.waveplan.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;

/**
 * The block of values in a matrix, without the names, units, totals and footnotes around it.
 *
 * @param columnNames the names above the block, or none
 * @param rowNames the names left of it, or none
 * @param top the block's first row in the grid
 * @param left its first column
 * @param totalsColumn whether totals follow its last column
 */
record MatrixFrame(
        Grid grid,
        List<String> columnNames,
        List<String> rowNames,
        int top,
        int left,
        int rows,
        int columns,
        boolean totalsColumn) {

    static MatrixFrame of(Layout layout, Source source) {
        Grid grid = layout.grid();
        int head = layout.top();
        int end = aboveFootnotes(grid, head, source);
        if (end - head > 2 && Cells.isTotal(grid.filled(end - 1).get(0))) {
            source.note("left out the totals in " + grid.place(--end));
        }
        boolean textAtLeft = mostlyText(column(grid, 0, Math.min(head + 1, end - 1), end));
        boolean header = hasHeader(grid, head, end, textAtLeft, source);
        int top = header ? head + 1 : head;
        if (header && top < end && Layout.isUnits(grid.filled(top))) {
            source.note("left out the units in " + grid.place(top++));
        }
        if (top == end) {
            throw grid.refusal(
                    head, "there are no rows of numbers; give a matrix, a demand list, an edge list or a site list");
        }
        int width = IntStream.range(top, end).map(grid::width).max().orElseThrow();
        boolean named = textAtLeft || hasNumbersAsRowNames(grid, head, top, end, width);
        int left = named ? 1 : 0;
        List<String> rowNames = named ? column(grid, 0, top, end) : List.of();
        if (!header) {
            return new MatrixFrame(grid, List.of(), rowNames, top, left, end - top, width - left, false);
        }
        List<String> cells = row(grid, head);
        boolean corner =
                named && (grid.isBlank(head, 0) || (cells.size() >= width && !lacksCorner(grid, cells, rowNames)));
        List<String> names = cells.subList(corner ? 1 : 0, cells.size());
        boolean totals = names.size() > 1 && Cells.isTotal(names.get(names.size() - 1));
        if (totals) {
            source.note("left out the totals in the last column");
            names = names.subList(0, names.size() - 1);
        }
        return new MatrixFrame(grid, names, rowNames, top, left, end - top, names.size(), totals);
    }

    /** Tables split at spaces, and those that R writes, start their header with the first name. */
    private static boolean lacksCorner(Grid grid, List<String> header, List<String> rowNames) {
        return grid.separator() != Grid.Separator.WORKBOOK
                && header.size() == rowNames.size()
                && rowNames.contains(header.get(0));
    }

    /** A lone text at the end is a footnote, unless it names the last row of a triangle. */
    private static int aboveFootnotes(Grid grid, int head, Source source) {
        int end = grid.rows();
        List<String> header = row(grid, head);
        while (end > head + 2 && isFootnote(grid.filled(end - 1), header)) {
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

    private static boolean hasHeader(Grid grid, int head, int end, boolean textAtLeft, Source source) {
        Optional<String> told = source.option("header");
        if (told.isPresent()) {
            return told.get().equals("yes");
        }
        List<String> cells = row(grid, head);
        List<String> rest = cells.subList(1, cells.size());
        if (mostlyText(rest) && (textAtLeft || !Numbers.isNumber(cells.get(0)))) {
            return true;
        }
        int rows = end - head;
        if (textAtLeft) {
            return cells.get(0).isEmpty();
        }
        if (rows == cells.size() + 1 && rows > 2 && grid.width(head + 1) >= cells.size()) {
            // Numbers as names, above the rows only or without a corner.
            return isSequence(cells)
                    || (areDistinct(cells) && column(grid, 0, head + 1, end).containsAll(cells));
        }
        return hasNumbersAsNames(grid, head, end, cells);
    }

    /** With numbers as names, only the corner tells the header from a first row whose diagonal cell is blank. */
    private static boolean hasNumbersAsNames(Grid grid, int head, int end, List<String> cells) {
        String corner = cells.get(0);
        List<String> names =
                cells.stream().skip(1).filter(cell -> !Cells.isTotal(cell)).toList();
        List<String> rowNames = column(grid, 0, head + 1, end);
        if (Numbers.isNumber(corner) || names.size() < 2 || !areDistinct(names)) {
            return false;
        }
        if (!Cells.isVoid(corner)) {
            return true;
        }
        if (names.size() != rowNames.size()
                || !names.stream()
                        .sorted()
                        .toList()
                        .equals(rowNames.stream().sorted().toList())) {
            return false;
        }
        boolean diagonalLikeCorner = IntStream.range(1, end - head)
                .allMatch(step -> grid.text(head + step, step).equals(corner));
        if (diagonalLikeCorner && !(corner.isEmpty() && isSequence(names))) {
            if (corner.isEmpty() && names.stream().allMatch(Words::isDigits)) {
                throw grid.refusal(
                        head,
                        "the first row and column hold the same numbers, which may be the nodes' names"
                                + " or traffic; give --header yes if they are names, and --header no if not");
            }
            return false;
        }
        return true;
    }

    private static boolean hasNumbersAsRowNames(Grid grid, int head, int top, int end, int width) {
        List<String> left = column(grid, 0, top, end);
        if (top == head) {
            return width == left.size() + 1 && left.size() > 2 && isSequence(left);
        }
        long names =
                row(grid, head).stream().filter(cell -> !Cells.isTotal(cell)).count();
        return grid.isBlank(head, 0) || names > left.size() || width > grid.width(head);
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
