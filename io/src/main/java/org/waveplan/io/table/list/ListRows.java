package org.waveplan.io.table.list;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Dimension;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Heading;
import org.waveplan.io.table.grid.Numbers;

/** The rows of a list that hold data: below the headings and their units, and without totals. */
public final class ListRows {
    private static final int SAMPLE = 20;

    private final Grid grid;
    private final boolean headed;
    private final boolean hasUnits;
    private final int[] rows;

    private ListRows(Grid grid, boolean headed, boolean hasUnits, int[] rows) {
        this.grid = grid;
        this.headed = headed;
        this.hasUnits = hasUnits;
        this.rows = rows;
    }

    /** Finds the rows of a list, each of which fills the key columns: its two ends, or its name. */
    public static ListRows of(Grid grid, boolean headed, Source source, int... keys) {
        ListRows rows = orNone(grid, headed, source, keys);
        if (rows.size() == 0) {
            throw grid.refusal(0, "the list has headings but no rows; check the export");
        }
        return rows;
    }

    static ListRows orNone(Grid grid, boolean headed, Source source, int... keys) {
        boolean units = headed && grid.rows() > 1 && isUnits(grid, keys);
        if (units) {
            source.note(grid.place(1) + " is taken for units: " + grid.quote(1));
        }
        int first = units ? 2 : headed ? 1 : 0;
        BitSet totals = new TotalRows(grid, first, keys).find(source);
        int[] data = IntStream.range(first, grid.rows())
                .filter(row -> !totals.get(row))
                .toArray();
        ListRows rows = new ListRows(grid, headed, units, data);
        if (headed) {
            rows.indexes().forEach(rows::requireUnderHeadings);
        }
        return rows;
    }

    private static boolean isUnits(Grid grid, int[] keys) {
        List<String> cells = grid.filled(1);
        return cells.stream().noneMatch(Numbers::isNumber)
                && (Cells.areBracketed(cells)
                        || IntStream.of(keys).allMatch(key -> Cells.isVoid(grid.text(1, key)))
                        || IntStream.range(0, grid.width(1)).anyMatch(column -> isUnitOverNumber(grid, column)));
    }

    private static boolean isUnitOverNumber(Grid grid, int column) {
        return grid.rows() > 2
                && Numbers.isNumber(grid.text(2, column))
                && grid.text(1, column).length() > 1
                && Stream.of(Dimension.values()).anyMatch(kind -> !Double.isNaN(kind.unit(grid.text(1, column))));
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

    Grid grid() {
        return grid;
    }

    boolean headed() {
        return headed;
    }

    public int size() {
        return rows.length;
    }

    /** Returns the grid's row for a row of data, counted from 0. */
    public int row(int index) {
        return rows[index];
    }

    /** Returns the grid's rows that hold data. */
    public IntStream indexes() {
        return IntStream.of(rows);
    }

    /** Returns the first column that bears this heading, or -1. */
    public int column(Heading heading) {
        return headed ? heading.column(grid, 0) : -1;
    }

    public List<Integer> columns(Heading heading) {
        return headed ? heading.columns(grid, 0) : List.of();
    }

    boolean has(Heading heading) {
        return column(heading) >= 0;
    }

    /** Returns the column that an option names, by its heading. */
    int columnNamed(String name, String option) {
        return IntStream.range(0, headed ? grid.width(0) : 0)
                .boxed()
                .filter(column -> Words.key(heading(column)).equals(Words.key(name))
                        || Heading.key(heading(column)).equals(Words.key(name)))
                .min(Comparator.comparing(column -> !Words.key(heading(column)).equals(Words.key(name))))
                .orElseThrow(() -> grid.refusal(
                        0,
                        "no column is headed " + Words.quote(name) + "; give --" + option + " one of "
                                + Words.some(grid.filled(0))));
    }

    String heading(int column) {
        return headed ? grid.text(0, column) : "";
    }

    /** Returns a column's heading for a message, or its number if it has none. */
    String describe(int column) {
        return heading(column).isEmpty() ? Integer.toString(column + 1) : Words.quote(heading(column));
    }

    /** Returns a column's cell in the row of units, or nothing. */
    String unit(int column) {
        return hasUnits ? grid.text(1, column) : "";
    }

    Stream<String> cells(int column) {
        return indexes().mapToObj(row -> grid.text(row, column));
    }

    boolean hasNumbers(int column) {
        return cells(column).filter(cell -> !cell.isEmpty()).limit(SAMPLE).anyMatch(Numbers::isNumber);
    }

    /** Returns the columns that hold anything, other than these. */
    List<Integer> columnsBesides(Collection<Integer> used) {
        BitSet filled = new BitSet();
        for (int row : rows) {
            for (int column = filled.nextClearBit(0); column < grid.width(row); column++) {
                if (!grid.isBlank(row, column)) {
                    filled.set(column);
                }
            }
        }
        return filled.stream().boxed().filter(column -> !used.contains(column)).toList();
    }

    /** Tells the user of the columns that hold anything, other than these. */
    public void noteColumnsBesides(Collection<Integer> used, Source source) {
        List<String> unused = columnsBesides(used).stream().map(this::describe).toList();
        if (!unused.isEmpty()) {
            source.note("left out the column" + (unused.size() > 1 ? "s " : " ") + Words.some(unused));
        }
    }

    /** Returns the numbers of these columns. */
    public Numbers numbers(Source source, int... columns) {
        return numbers(source, UnaryOperator.identity(), columns);
    }

    Numbers numbers(Source source, UnaryOperator<String> withoutUnit, int... columns) {
        return new Numbers(
                grid,
                source,
                () -> indexes().flatMap(row -> IntStream.of(columns).map(column -> grid.cell(row, column))),
                withoutUnit);
    }

    /** Returns a cell as a name, which a merged cell shares with the rows that it spans. */
    String text(int row, int column) {
        grid.requireSound(row, column);
        String text = grid.shown(row, column);
        if (Cells.isError(text)) {
            throw grid.refusal(row, column, Words.quote(text) + " is a spreadsheet's error; correct its formula");
        }
        return Cells.name(text);
    }

    public String name(int row, int column) {
        String name = text(row, column);
        if (name.isEmpty() || Cells.isDash(grid.text(row, column))) {
            throw grid.refusal(
                    row, column, "a node's name is missing; fill it in, or remove the row " + grid.quote(row));
        }
        return name;
    }
}
