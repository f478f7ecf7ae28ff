package org.waveplan.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.Layout.Shape;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.model.BadInputException;

/**
 * The numbers that programs write above a table: the size of a matrix, or the numbers of nodes and of links. They are
 * counts only if they count the table.
 *
 * @param rows how many rows they take
 * @param shape what they show the table to be
 */
record Counts(int rows, Optional<Shape> shape) {
    private static final int MAX_DIGITS = 8;

    static Optional<Counts> above(Grid grid, Source source) {
        int top = grid.rows() > 2 && grid.width(0) == 1 && grid.width(1) == 1 ? 2 : 1;
        List<String> cells = IntStream.range(0, top)
                .boxed()
                .flatMap(row ->
                        IntStream.range(0, Math.min(grid.width(row), 3)).mapToObj(column -> grid.text(row, column)))
                .toList();
        if (grid.rows() - top < 2
                || cells.size() > 2
                || !cells.stream().allMatch(cell -> Words.isDigits(cell) && cell.length() <= MAX_DIGITS)
                || source.option("header").equals(Optional.of("no"))) {
            return Optional.empty();
        }
        int first = Integer.parseInt(cells.get(0));
        Optional<Counts> counts = cells.size() == 1
                ? ofOne(grid, first)
                : ofTwo(grid, top, first, Integer.parseInt(cells.get(1)), source);
        counts.ifPresent(found -> source.note("left out " + Words.quote(String.join(" ", cells)) + " in "
                + grid.place(0) + ", which counts what follows"));
        return counts;
    }

    private static Optional<Counts> ofOne(Grid grid, int count) {
        int rows = grid.rows() - 1;
        int widest = IntStream.rangeClosed(1, rows).map(grid::width).max().orElse(0);
        boolean triangle = IntStream.rangeClosed(1, rows).allMatch(row -> grid.width(row) == row + 1);
        if (triangle) {
            return Optional.empty();
        }
        if ((rows == count || rows == count + 1) && widest >= count && widest <= count + 1) {
            return Optional.of(new Counts(1, count == 3 ? Optional.empty() : Optional.of(Shape.MATRIX)));
        }
        int nodes = nodes(grid, 1);
        return (widest == 2 || widest == 3) && (count == rows || count == nodes)
                ? Optional.of(new Counts(1, Optional.of(Shape.PAIRS)))
                : Optional.empty();
    }

    private static Optional<Counts> ofTwo(Grid grid, int top, int nodes, int links, Source source) {
        int rows = grid.rows() - top;
        int width = grid.width(top);
        if (IntStream.range(top, grid.rows()).anyMatch(row -> grid.width(row) != width)) {
            return Optional.empty();
        }
        if (nodes == links && rows == links && width == links && (width > 3 || grid.hasEmptyDiagonal(top, 0, width))) {
            return Optional.of(new Counts(top, Optional.of(Shape.MATRIX)));
        }
        int found = nodes(grid, top);
        boolean counted = (rows == links || rows == 2 * links) && found <= nodes;
        boolean told = source.peek("header").isPresent();
        if (width == 2 && top == 1) {
            if (!told && counted && found == nodes && rows == links && rows > 2) {
                throw ask(grid, "may be a link, or the numbers of nodes and links");
            }
            return Optional.empty();
        }
        if (!counted && !told) {
            if (rows > width && (width == 3 || top == 2)) {
                throw ask(
                        grid,
                        "is shorter than the rows below, and does not count their " + Words.count(found, "node")
                                + " and " + Words.count(rows, "link"));
            }
            return Optional.empty();
        }
        if (counted && found < nodes) {
            source.note("left out " + Words.count(nodes - found, "node") + " that " + grid.place(0)
                    + " counts and no row names");
        }
        return Optional.of(new Counts(top, Optional.of(Shape.GRAPH)));
    }

    private static BadInputException ask(Grid grid, String doubt) {
        return grid.refusal(
                0, grid.quote(0) + " " + doubt + "; give --header yes to leave it out, or --header no if it is data");
    }

    private static int nodes(Grid grid, int top) {
        return (int) IntStream.range(top, grid.rows())
                .boxed()
                .flatMap(row -> Stream.of(grid.text(row, 0), grid.text(row, 1)))
                .distinct()
                .count();
    }
}
