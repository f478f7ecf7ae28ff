package org.waveplan.io.table;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.Grid.Separator;
import org.waveplan.model.BadInputException;

/**
 * A table and its shape.
 *
 * @param grid the table without its title
 * @param headed whether its first row has headings that {@link Heading} knows
 */
record Layout(Grid grid, Shape shape, boolean headed) {
    enum Shape {
        MATRIX,
        PAIRS,
        SITES,
        HOMES
    }

    private static final int SAMPLE = 40;

    static Layout of(Grid whole, Source source) {
        if (whole.rows() == 0) {
            throw new BadInputException("it is empty; give a matrix, a demand list, an edge list or a site list");
        }
        if (IntStream.range(0, whole.rows()).allMatch(row -> whole.width(row) == 1) && Cells.isText(whole.text(0, 0))) {
            throw whole.refusal(
                    0, "this text has one column only; separate the cells with commas, semicolons, tabs or spaces");
        }
        Optional<Shape> asked = askedShape(source);
        boolean list = asked.isEmpty() || asked.get() == Shape.PAIRS || asked.get() == Shape.SITES;
        if (list && !source.option("header").equals(Optional.of("no"))) {
            for (int row = 0; row < Math.min(whole.rows(), Titles.MAX_ROWS); row++) {
                if (!asked.equals(Optional.of(Shape.SITES)) && heads(whole, row, Heading.SOURCE, Heading.TARGET)) {
                    return new Layout(Titles.cut(whole, row, source), Shape.PAIRS, true);
                }
                if (heads(whole, row, Heading.LATITUDE, Heading.LONGITUDE)) {
                    return new Layout(Titles.cut(whole, row, source), Shape.SITES, true);
                }
            }
        }
        Grid grid = Titles.cut(whole, Titles.count(whole), source);
        return new Layout(grid, asked.orElseGet(() -> shapeOfBody(grid, source.need())), false);
    }

    Contents read(Source source) {
        return switch (shape) {
            case MATRIX -> Matrix.read(grid, source);
            case PAIRS -> new PairList(this, source).read();
            case SITES -> SiteList.read(this, source);
            case HOMES -> HomeList.read(grid, source);
        };
    }

    /** Returns what {@code --table} asks for, unless that must be meant for the command's other file. */
    private static Optional<Shape> askedShape(Source source) {
        Need need = source.need();
        if (need == Need.HOMES) {
            return Optional.of(Shape.HOMES);
        }
        return source.option("table").flatMap(kind -> switch (kind) {
            case "matrix" -> Optional.of(Shape.MATRIX).filter(shape -> !wantsLinks(need));
            case "demands" -> Optional.of(Shape.PAIRS).filter(shape -> !wantsLinks(need));
            case "edges" -> Optional.of(Shape.PAIRS).filter(shape -> need != Need.DEMANDS);
            default -> Optional.of(Shape.SITES).filter(shape -> need != Need.DEMANDS);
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
        if (!fitsBelow || one.column(grid, row) < 0 || other.column(grid, row) < 0) {
            return false;
        }
        boolean nodesXyz = grid.text(row, one.column(grid, row)).length() == 1
                && grid.rows() - row - 1 == grid.width(row)
                && Heading.NAME.column(grid, row) < 0;
        return !nodesXyz && !namesItsRows(grid, row);
    }

    /** Says whether the names in a row come again down the left side, as only those of a matrix do. */
    static boolean namesItsRows(Grid grid, int header) {
        Set<String> names = grid.filled(header).stream().filter(Cells::isText).collect(Collectors.toSet());
        int end = Math.min(grid.rows(), header + grid.width(header) + 3);
        long found = IntStream.range(header + 1, end)
                .filter(row -> Cells.isValue(grid.text(row, 1)))
                .mapToObj(row -> grid.text(row, 0))
                .distinct()
                .filter(names::contains)
                .count();
        return found > 1 && found >= names.size() - 1;
    }

    private static Shape shapeOfBody(Grid grid, Need need) {
        int rows = grid.rows();
        if (rows == 1 && grid.width(0) > 2 && grid.filled(0).stream().noneMatch(Cells::isValue)) {
            return Shape.MATRIX;
        }
        int from = rows == 1 ? 0 : 1;
        int to = Math.min(rows, from + SAMPLE);
        int width = IntStream.range(0, to).map(grid::width).max().orElse(0);
        long firstNames = names(grid, 0, from, to);
        if (2 * names(grid, 1, from, to) > to - from && (firstNames > 0 || rows > width)) {
            return Shape.PAIRS;
        }
        boolean sameWidths = IntStream.range(0, to).allMatch(row -> grid.width(row) == width);
        if (width > 3
                || width < 2
                || grid.isBlank(0, 0)
                || (rows <= width + 1 && !sameWidths)
                || namesItsRows(grid, 0)) {
            return Shape.MATRIX;
        }
        if (2 * firstNames <= to - from) {
            return shapeOfFewNumbers(grid, width, need);
        }
        if (rows <= width && (width == 3 || grid.filled(0).stream().allMatch(Cells::isValue))) {
            return Shape.MATRIX;
        }
        return width == 2 || need == Need.DEMANDS ? Shape.PAIRS : Shape.SITES;
    }

    private static long names(Grid grid, int column, int from, int to) {
        return IntStream.range(from, to)
                .filter(row -> !Cells.isValue(grid.text(row, column)))
                .count();
    }

    /** Two or three columns of numbers are a list of numbered nodes, unless there are about as many rows. */
    private static Shape shapeOfFewNumbers(Grid grid, int width, Need need) {
        int first = grid.filled(0).stream().anyMatch(Cells::isValue) ? 0 : 1;
        int rows = grid.rows() - first;
        if (rows > width + 1 || (width == 2 && (wantsLinks(need) || rows == 3))) {
            return Shape.PAIRS;
        }
        boolean numberedPairs = IntStream.range(first, grid.rows())
                .allMatch(row -> Words.isDigits(grid.text(row, 0))
                        && Words.isDigits(grid.text(row, 1))
                        && !grid.text(row, 0).equals(grid.text(row, 1)));
        if (!numberedPairs
                || (rows > 1 && grid.hasEmptyDiagonal(first, 0, Math.min(rows, width)))
                || (rows > width && grid.hasEmptyDiagonal(first + 1, 0, width))) {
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
}
