package org.waveplan.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Grid.Separator;
import org.waveplan.io.table.grid.Heading;
import org.waveplan.io.table.list.ColumnNames;
import org.waveplan.io.table.list.HomeList;
import org.waveplan.io.table.list.PairList;
import org.waveplan.io.table.list.PlainTable;
import org.waveplan.io.table.list.SiteList;
import org.waveplan.io.table.matrix.FlatSeries;
import org.waveplan.io.table.matrix.Matrix;
import org.waveplan.model.BadInputException;

/**
 * A table and its shape.
 *
 * @param grid the table without its title
 * @param headed whether its first row has headings that {@link Heading} knows
 * @param titles the sheet's name, or nothing for a text, and then the rows above the table
 */
record Layout(Grid grid, Shape shape, boolean headed, List<String> titles) {
    enum Shape {
        MATRIX,
        SERIES,
        PAIRS,
        /** Pairs in a syntax that is written for networks. */
        GRAPH,
        SITES,
        HOMES,
        PLAIN
    }

    private static final int SAMPLE = 40;

    static Layout of(Grid whole, String name, Source source) {
        if (whole.rows() == 0) {
            throw new BadInputException("it is empty; give "
                    + (source.need() == Need.TABLE
                            ? "a table with the headings " + String.join(",", source.columns())
                            : "a matrix, a demand list, an edge list or a site list"));
        }
        if (source.need() == Need.TABLE) {
            return below(whole, wantedHeadings(whole, source), Shape.PLAIN, name, source);
        }
        if (IntStream.range(0, whole.rows()).allMatch(row -> whole.width(row) == 1) && Cells.isText(whole.text(0, 0))) {
            throw whole.refusal(
                    0,
                    "this text has one column only; separate the cells with commas, semicolons, tabs or spaces, or name"
                            + " the character with --separator");
        }
        Optional<Shape> asked = askedShape(source);
        boolean list = asked.isEmpty() || (asked.get() != Shape.MATRIX && asked.get() != Shape.HOMES);
        if (list && !source.option("header").equals(Optional.of("no"))) {
            for (int row = 0; row < Math.min(whole.rows(), Titles.MAX_ROWS); row++) {
                if (!asked.equals(Optional.of(Shape.SITES)) && heads(whole, row, Heading.SOURCE, Heading.TARGET)) {
                    if (source.peek("header").isEmpty() && PairList.onlySoundsLikeHeadings(whole, row)) {
                        source.note(
                                whole.place(row)
                                        + " is taken for data, since its names are like those below; if these are headings, give --header yes");
                        break;
                    }
                    return below(whole, row, Shape.PAIRS, name, source);
                }
                if (heads(whole, row, Heading.LATITUDE, Heading.LONGITUDE)) {
                    return below(whole, row, Shape.SITES, name, source);
                }
            }
        }
        return withoutKnownHeadings(whole, asked, name, source);
    }

    private static Layout below(Grid whole, int headings, Shape shape, String name, Source source) {
        if (shape == Shape.PAIRS) {
            Titles.requireNoPairs(
                    whole, headings, Heading.SOURCE.column(whole, headings), Heading.TARGET.column(whole, headings));
        }
        return new Layout(Titles.cut(whole, headings, source), shape, true, Titles.texts(whole, headings, name));
    }

    /** Returns the row that has most of the headings that the command wants. */
    private static int wantedHeadings(Grid grid, Source source) {
        return IntStream.range(0, Math.min(grid.rows(), Titles.MAX_ROWS))
                .boxed()
                .min(Comparator.comparing(row ->
                        -new ColumnNames(grid, row, source.columns()).found().size()))
                .orElseThrow();
    }

    private static Layout withoutKnownHeadings(Grid whole, Optional<Shape> asked, String name, Source source) {
        int top = Titles.count(whole);
        Grid untitled = Titles.cut(whole, top, source);
        Optional<Counts> counts = source.need() == Need.HOMES ? Optional.empty() : Counts.above(untitled, source);
        Grid grid = counts.map(found -> untitled.from(found.rows())).orElse(untitled);
        boolean series = asked.orElse(Shape.SERIES) == Shape.SERIES
                && !wantsLinks(source.need())
                && FlatSeries.of(grid, source).isPresent();
        Shape shape = series
                ? Shape.SERIES
                : asked.filter(told -> told != Shape.SERIES
                                && !(told == Shape.PAIRS
                                        && counts.isPresent()
                                        && counts.get().shape().equals(Optional.of(Shape.GRAPH))))
                        .or(() -> counts.flatMap(Counts::shape))
                        .orElseGet(() -> shapeOfBody(grid, source.need()));
        if (shape == Shape.PAIRS) {
            Titles.requireNoNode(whole, top);
        }
        return new Layout(grid, shape, false, Titles.texts(whole, top, name));
    }

    Contents read(Source source) {
        return switch (shape) {
            case MATRIX -> Matrix.read(grid, titles, source);
            case SERIES -> FlatSeries.of(grid, source).orElseThrow().read(titles, source);
            case PAIRS, GRAPH -> pairs(source).read();
            case SITES -> SiteList.read(grid, headed, source);
            case HOMES -> HomeList.read(grid, source);
            case PLAIN -> PlainTable.read(grid, source);
        };
    }

    PairList pairs(Source source) {
        return new PairList(grid, headed, shape == Shape.GRAPH, source);
    }

    /** Returns what {@code --table} asks for, unless that must be meant for the command's other file. */
    private static Optional<Shape> askedShape(Source source) {
        Need need = source.need();
        if (need == Need.HOMES) {
            return Optional.of(Shape.HOMES);
        }
        Optional<Shape> asked = source.peek("table").flatMap(kind -> switch (kind) {
            case "matrix" -> Optional.of(Shape.MATRIX).filter(shape -> !wantsLinks(need));
            case "series" -> Optional.of(Shape.SERIES).filter(shape -> !wantsLinks(need));
            case "demands" -> Optional.of(Shape.PAIRS).filter(shape -> !wantsLinks(need));
            case "distances" -> Optional.of(Shape.MATRIX).filter(shape -> need != Need.DEMANDS);
            case "edges" -> Optional.of(Shape.PAIRS).filter(shape -> need != Need.DEMANDS);
            default -> Optional.of(Shape.SITES).filter(shape -> need != Need.DEMANDS);
        });
        asked.filter(shape -> shape != Shape.SERIES).ifPresent(shape -> source.option("table"));
        return asked;
    }

    static boolean wantsLinks(Need need) {
        return need == Need.NETWORK || need == Need.LINKS;
    }

    private static boolean heads(Grid grid, int row, Heading one, Heading other) {
        // Split at spaces, a title such as "Links from A to B" has headings too, but not the table's width.
        boolean fitsBelow = grid.separator() != Separator.SPACES
                || row + 1 == grid.rows()
                || grid.width(row) == grid.width(row + 1)
                || Heading.areHeadings(grid.filled(row));
        if (!fitsBelow || one.column(grid, row) < 0 || other.column(grid, row) < 0) {
            return false;
        }
        boolean nodesXyz = grid.text(row, one.column(grid, row)).length() == 1
                && grid.rows() - row - 1 == grid.width(row)
                && Heading.NAME.column(grid, row) < 0;
        return !nodesXyz && !Matrix.namesItsRows(grid, row);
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
                || Matrix.namesItsRows(grid, 0)) {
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
