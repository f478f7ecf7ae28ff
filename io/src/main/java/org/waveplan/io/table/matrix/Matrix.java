package org.waveplan.io.table.matrix;

import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Dimension;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Grid.Separator;
import org.waveplan.io.table.grid.Numbers;
import org.waveplan.model.BadInputException;

/** Reads a matrix: as traffic, or as links if those are needed or it is said to hold distances. */
public final class Matrix {
    /** How the values of a row line up with the columns. */
    private enum Fill {
        /** Each value stands in its column. */
        ALIGNED,
        /** Rows end at or just before the diagonal. */
        LOWER,
        /** Rows start at or just after the diagonal, pushed to the left. */
        UPPER,
        /** Rows split at spaces have lost their blank diagonal cell. */
        NO_DIAGONAL
    }

    private final Source source;
    private final MatrixFrame frame;
    private final Grid grid;
    private final Numbers numbers;
    private final Fill fill;
    private final Caption caption;
    private final boolean links;
    private int blanks;
    private int above;
    private int below;

    private Matrix(MatrixFrame frame, List<String> titles, Source source) {
        caption = new Caption(frame.corner(), titles);
        links = MatrixLinks.areWanted(caption, source);
        this.source = source;
        this.frame = frame;
        grid = frame.grid();
        numbers = frame.numbers(source);
        fill = fill(frame);
    }

    /** Reads the matrix under these titles, which may say what it holds and which way it runs. */
    public static Contents read(Grid grid, List<String> titles, Source source) {
        return new Matrix(Totals.cutFrom(MatrixFrame.of(grid, source), source), titles, source).read();
    }

    /** Says whether a matrix's corner or titles call it one of distances. */
    public static boolean holdsDistances(Grid grid, List<String> titles) {
        return new Caption(List.of(grid.text(0, 0)), titles).saysDistances();
    }

    /** Says whether the names in a row come again down the left side, as only those of a matrix do. */
    public static boolean namesItsRows(Grid grid, int header) {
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

    private static Fill fill(MatrixFrame frame) {
        int rows = frame.rows();
        for (int less = 0; less <= 1 && rows > 1 && frame.trailing() == 0; less++) {
            int missing = less;
            if (rowsHave(frame, row -> row + 1 - missing)) {
                return Fill.LOWER;
            }
            if (rowsHave(frame, row -> rows - row - missing)
                    && IntStream.range(0, rows).allMatch(row -> frame.fields(row) == frame.values(row))) {
                return Fill.UPPER;
            }
        }
        boolean lostDiagonal = frame.grid().separator() == Separator.SPACES
                && frame.columnNames().size() == rows
                && rowsHave(frame, row -> rows - 1);
        return lostDiagonal ? Fill.NO_DIAGONAL : Fill.ALIGNED;
    }

    private static boolean rowsHave(MatrixFrame frame, IntUnaryOperator values) {
        return IntStream.range(0, frame.rows()).allMatch(row -> frame.values(row) == values.applyAsInt(row));
    }

    private Contents read() {
        MatrixNodes nodes = nodes();
        requireSquare(nodes);
        Contents.Builder contents = new Contents.Builder(source::note);
        nodes.names().forEach(contents::addNode);
        contents.numberNodes(nodes.size());
        boolean transposed = caption.rowsAreTargets(source, this::isSymmetric, grid);
        int[] ofColumn = nodes.ofColumn().stream().mapToInt(Integer::intValue).toArray();
        for (int row = 0; row < frame.rows(); row++) {
            addRow(contents, row, nodes.firstRowNode() + row, ofColumn, transposed);
        }
        long triangle = (long) nodes.size() * (nodes.size() - 1) / 2;
        if (links) {
            return new MatrixLinks(contents.build(), caption, source).read();
        }
        if (!Double.isNaN(caption.unit(Dimension.RATE))) {
            contents.volumeUnit(caption.unit(Dimension.RATE));
        }
        if ((above == 0) != (below == 0) && (fill != Fill.ALIGNED || blanks >= triangle)) {
            source.note("only one triangle is filled, so traffic runs one way only; --bidirectional adds the reverse");
        } else if (blanks > 0) {
            source.note(Words.count(blanks, "blank or dashed cell") + " off the diagonal counted as 0");
        }
        return contents.build();
    }

    private void addRow(Contents.Builder contents, int row, int from, int[] ofColumn, boolean transposed) {
        int shift = fill == Fill.UPPER ? ofColumn.length - frame.values(row) : 0;
        int count = fill == Fill.ALIGNED ? ofColumn.length : frame.values(row);
        for (int index = 0; index < count; index++) {
            int to = ofColumn[fill == Fill.NO_DIAGONAL && index >= row ? index + 1 : index + shift];
            double volume = volume(row, index, from == to);
            if (volume > 0) {
                contents.addDemand(transposed ? to : from, transposed ? from : to, volume);
                above += from < to ? 1 : 0;
                below += from > to ? 1 : 0;
            }
        }
    }

    private MatrixNodes nodes() {
        int rows = frame.rows();
        if (frame.rowNames().isEmpty() && rows > 1 && frame.columnNames().size() != rows) {
            // An unnamed triangle whose long edge is not empty has been written without the diagonal.
            boolean lower = fill == Fill.LOWER;
            boolean upper = fill == Fill.UPPER || (fill == Fill.ALIGNED && isUpperInPlace());
            if ((lower || upper)
                    && !IntStream.range(0, rows)
                            .allMatch(row -> Cells.isNothing(frame.text(row, fill == Fill.UPPER ? 0 : row)))) {
                source.note("the triangle has no diagonal of zeros, so its " + rows + " rows stand for " + (rows + 1)
                        + " nodes");
                return MatrixNodes.inOrder(frame.columnNames(), rows + 1, lower ? 1 : 0, lower ? 0 : 1, rows);
            }
        }
        return MatrixNodes.of(frame, source);
    }

    private boolean isUpperInPlace() {
        return frame.columns() == frame.rows()
                && IntStream.range(0, frame.rows())
                        .allMatch(row -> IntStream.range(0, row)
                                .allMatch(column -> grid.isBlank(frame.top() + row, frame.left() + column)));
    }

    private void requireSquare(MatrixNodes nodes) {
        int columns = nodes.ofColumn().size();
        if (!frame.columnNames().isEmpty() && nodes.names().size() != nodes.size()) {
            throw notSquare(frame.columns());
        }
        if (fill != Fill.ALIGNED) {
            return;
        }
        int expected = columns + frame.trailing();
        // Editors drop the separator before a last cell that is blank.
        boolean blankDiagonal = frame.text(0, 0).isEmpty();
        for (int row = 0; row < frame.rows(); row++) {
            boolean tooShort = frame.fields(row) < (blankDiagonal && row == columns - 1 ? columns - 1 : columns);
            if (tooShort || frame.values(row) > expected) {
                if (frame.columnNames().isEmpty() && rowsHave(frame, any -> frame.columns())) {
                    throw notSquare(frame.columns());
                }
                throw grid.refusal(
                        frame.top() + row,
                        "the row has " + Words.count(frame.values(row), "value") + ", and a matrix of "
                                + Words.count(frame.rows(), "row") + " needs " + columns
                                + "; complete the matrix, and put a number that holds the separator in quotes");
            }
        }
        if (frame.columnNames().isEmpty() && frame.rows() > frame.columns() + 1) {
            throw notSquare(frame.columns());
        }
    }

    private BadInputException notSquare(int columns) {
        return grid.refusal(
                frame.top(),
                "the matrix has " + Words.count(frame.rows(), "row") + " and "
                        + Words.count(columns, "column")
                        + " of values, and must be square; if it is a list, head its columns"
                        + " source, target and volume, or give --table demands or --table edges");
    }

    private boolean isSymmetric() {
        return frame.rowNames().equals(frame.columnNames())
                && IntStream.range(0, frame.rows())
                        .allMatch(row -> IntStream.range(0, row)
                                .allMatch(column -> frame.text(row, column).equals(frame.text(column, row))));
    }

    private double volume(int row, int index, boolean diagonal) {
        int cell = grid.cell(frame.top() + row, frame.left() + index);
        if (grid.isBlank(cell) || !Character.isDigit(grid.chars()[grid.start(cell)])) {
            String text = grid.text(cell);
            boolean merged = text.isEmpty() && !Cells.isNothing(grid.shown(frame.top() + row, frame.left() + index));
            boolean noLink = links && (Cells.isVoid(text) || Cells.isInfinite(text));
            if (!merged && (noLink || (diagonal ? Cells.isVoid(text) : text.isEmpty() || Cells.isDash(text)))) {
                blanks += diagonal ? 0 : 1;
                return 0;
            }
        }
        return numbers.volume(frame.top() + row, frame.left() + index);
    }
}
