package org.waveplan.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.Grid.Separator;
import org.waveplan.model.BadInputException;

/**
 * Where a table stands in its grid, and what shape it has.
 *
 * @param top the table's first row, below any title
 * @param headed whether that row has headings that {@link Heading} knows
 */
record Layout(Grid grid, Shape shape, int top, boolean headed) {
    enum Shape {
        MATRIX,
        PAIRS,
        SITES,
        HOMES
    }

    private static final int MAX_TITLE_ROWS = 30;
    private static final int SAMPLE = 40;

    static Layout of(Grid grid, Source source) {
        if (grid.rows() == 0) {
            throw new BadInputException("it is empty; give a matrix, a demand list, an edge list or a site list");
        }
        if (source.need() == Need.HOMES) {
            return new Layout(grid, Shape.HOMES, belowTitle(grid), false);
        }
        Optional<Shape> asked = askedShape(source);
        if (!asked.equals(Optional.of(Shape.MATRIX)) && !source.option("header").equals(Optional.of("no"))) {
            for (int row = 0; row < Math.min(grid.rows(), MAX_TITLE_ROWS); row++) {
                if (!asked.equals(Optional.of(Shape.SITES)) && heads(grid, row, Heading.SOURCE, Heading.TARGET)) {
                    return new Layout(grid, Shape.PAIRS, row, true);
                }
                if (heads(grid, row, Heading.LATITUDE, Heading.LONGITUDE) && !namesMatrixNodes(grid, row)) {
                    return new Layout(grid, Shape.SITES, row, true);
                }
            }
        }
        int top = belowTitle(grid);
        return new Layout(grid, asked.orElseGet(() -> shapeOfBody(grid, top, source.need())), top, false);
    }

    /** Returns what {@code --table} asks for, unless that must be meant for the command's other file. */
    private static Optional<Shape> askedShape(Source source) {
        return source.option("table").flatMap(kind -> switch (kind) {
            case "matrix" -> Optional.of(Shape.MATRIX).filter(shape -> source.need() != Need.NETWORK);
            case "demands" -> Optional.of(Shape.PAIRS).filter(shape -> !wantsLinks(source.need()));
            case "edges" -> Optional.of(Shape.PAIRS).filter(shape -> source.need() != Need.DEMANDS);
            default -> Optional.of(Shape.SITES).filter(shape -> source.need() != Need.DEMANDS);
        });
    }

    static boolean wantsLinks(Need need) {
        return need == Need.NETWORK || need == Need.LINKS;
    }

    private static boolean heads(Grid grid, int row, Heading one, Heading other) {
        // Split at spaces, a title such as "Links from A to B" has headings too, but not the table's width.
        boolean fitsBelow = grid.separator() != Separator.SPACES
                || row + 1 == grid.rows()
                || grid.width(row) == grid.width(row + 1);
        return fitsBelow && one.column(grid, row) >= 0 && other.column(grid, row) >= 0;
    }

    /** Tells nodes named X and Y from coordinates: the matrix has a row for X, or as many rows as names. */
    private static boolean namesMatrixNodes(Grid grid, int row) {
        String name = grid.text(row, Heading.LONGITUDE.column(grid, row));
        boolean square = grid.rows() - row - 1 == grid.width(row) && Heading.NAME.column(grid, row) < 0;
        return name.length() == 1
                && (square
                        || IntStream.range(row + 1, grid.rows())
                                .anyMatch(below -> grid.text(below, 0).equals(name)));
    }

    private static int belowTitle(Grid grid) {
        int width = IntStream.range(0, Math.min(grid.rows(), MAX_TITLE_ROWS + SAMPLE))
                .filter(row -> hasValues(grid, row))
                .map(grid::width)
                .max()
                .orElse(0);
        int top = 0;
        while (top < Math.min(grid.rows() - 1, MAX_TITLE_ROWS) && isTitle(grid, top, width)) {
            top++;
        }
        return top;
    }

    /** Says whether a row ends in values and has nothing but values after two names. */
    private static boolean hasValues(Grid grid, int row) {
        int width = grid.width(row);
        return Cells.isValue(grid.text(row, width - 1))
                && IntStream.range(2, Math.min(width, SAMPLE))
                        .allMatch(column -> Cells.isValue(grid.text(row, column)));
    }

    /** Tells a title, export details or a heading over the headings from the first row of a table of this width. */
    private static boolean isTitle(Grid grid, int row, int width) {
        List<String> cells = grid.filled(row);
        if (Cells.isValue(cells.get(0))) {
            return false;
        }
        if (cells.size() == 1 || cells.get(0).endsWith(":")) {
            return true;
        }
        if (width < 3 || cells.stream().filter(Numbers::isNumber).count() > 1) {
            return false;
        }
        if (grid.width(row) < width - 1 || (cells.size() == 2 && width > 3 && !hasValues(grid, row))) {
            return true;
        }
        if (grid.separator() == Separator.SPACES && !hasValues(grid, row) && grid.width(row) > width + 1) {
            return true;
        }
        List<String> next = grid.filled(row + 1);
        return !hasValues(grid, row)
                && next.size() > 1
                && next.stream().allMatch(Cells::isText)
                && !isUnits(next)
                && row + 2 < grid.rows()
                && IntStream.range(row + 2, Math.min(grid.rows(), row + 8))
                        .anyMatch(below -> grid.width(below) >= width - 1 && hasValues(grid, below));
    }

    /** Says whether a row below the headings gives units: all in brackets, or one text over and over. */
    static boolean isUnits(List<String> cells) {
        return cells.stream().allMatch(Cells::isText)
                && (Cells.areBracketed(cells)
                        || (cells.size() > 2
                                && cells.stream().skip(1).distinct().count() == 1));
    }

    private static Shape shapeOfBody(Grid grid, int top, Need need) {
        int rows = grid.rows() - top;
        int from = rows == 1 ? top : top + 1;
        int to = Math.min(grid.rows(), from + SAMPLE);
        int width = IntStream.range(top, to).map(grid::width).max().orElse(0);
        long secondNames = IntStream.range(from, to)
                .filter(row -> Cells.isText(grid.text(row, 1)) && !Cells.isVoid(grid.text(row, 1)))
                .count();
        long firstNames = IntStream.range(from, to)
                .filter(row -> Cells.isText(grid.text(row, 0)))
                .count();
        if (2 * secondNames > to - from && (firstNames > 0 || rows > width)) {
            return Shape.PAIRS;
        }
        boolean sameWidths = IntStream.range(top, to).allMatch(row -> grid.width(row) == width);
        if (width > 3 || width < 2 || grid.isBlank(top, 0) || (rows <= width + 1 && !sameWidths)) {
            return Shape.MATRIX;
        }
        if (2 * firstNames > to - from) {
            return width == 2
                    ? Shape.PAIRS
                    : rows <= 3 ? Shape.MATRIX : need == Need.DEMANDS ? Shape.PAIRS : Shape.SITES;
        }
        return shapeOfFewNumbers(grid, top, width, need);
    }

    /** Two or three columns of numbers are a list of numbered nodes, unless there are about as many rows. */
    private static Shape shapeOfFewNumbers(Grid grid, int top, int width, Need need) {
        int first = grid.filled(top).stream().allMatch(Cells::isValue) ? top : top + 1;
        int rows = grid.rows() - first;
        if (rows > width + 1 || (wantsLinks(need) && width == 2)) {
            return Shape.PAIRS;
        }
        boolean emptyDiagonal = IntStream.range(0, Math.min(rows, width))
                .allMatch(step -> Cells.isNothing(grid.text(first + step, step)));
        boolean numberedPairs = IntStream.range(first, grid.rows())
                .allMatch(row -> Words.isDigits(grid.text(row, 0))
                        && Words.isDigits(grid.text(row, 1))
                        && !grid.text(row, 0).equals(grid.text(row, 1)));
        if (!numberedPairs || (emptyDiagonal && rows > 1)) {
            return Shape.MATRIX;
        }
        if (rows == width && !wantsLinks(need)) {
            throw grid.refusal(
                    first,
                    "these " + rows + " rows of " + width + " numbers may be a matrix with traffic on its"
                            + " diagonal, or a list; say which with --table matrix, --table demands or --table edges");
        }
        return Shape.PAIRS;
    }

    /** Tells the user about the rows above the table. */
    void noteTitle(Source source) {
        if (top > 0) {
            source.note("left out the title above " + grid.place(top) + ": "
                    + Words.quote(String.join(" ", grid.filled(0))));
        }
    }
}
