package org.waveplan.io.table.list;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Rows;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Dimension;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Numbers;

/** Columns whose meaning the command knows. A reach is handed over in km, and a rate in Gb/s. */
public final class PlainTable implements Rows {
    private final ListRows rows;
    private final Grid grid;
    private final int[] columns;
    private final ColumnNames names;
    private final Numbers numbers;
    private final Map<Integer, Measures> measures = new HashMap<>();
    private final BitSet numberedNodes = new BitSet();
    private final int reach;

    /** Offers these columns of a list. */
    PlainTable(ListRows rows, List<Integer> offered, Source source) {
        this.rows = rows;
        grid = rows.grid();
        names = new ColumnNames(grid, 0, source.columns());
        names.requireEachOnce();
        List<Integer> labels = Stream.of("source", "target", "id", "name", "risk")
                .map(names::column)
                .toList();
        numbers = rows.numbers(
                source,
                cell -> Dimension.LENGTH.withoutUnit(Dimension.RATE.withoutUnit(cell)),
                names.found().stream()
                        .filter(column -> !labels.contains(column))
                        .mapToInt(Integer::intValue)
                        .toArray());
        reach = measured("reach", Dimension.LENGTH, source);
        measured("gbps", Dimension.RATE, source);
        List<Integer> units =
                measures.values().stream().map(Measures::unitColumn).toList();
        columns = offered.stream()
                .filter(column -> !units.contains(column))
                .mapToInt(Integer::intValue)
                .toArray();
        Stream.of("source", "target")
                .map(names::column)
                .filter(column -> offered.contains(column) && ListNodes.areWholeNumbers(rows, column))
                .forEach(numberedNodes::set);
    }

    private int measured(String name, Dimension dimension, Source source) {
        int column = source.columns().contains(name) ? names.column(name) : -1;
        if (column >= 0) {
            Measures found = new Measures(rows, column, dimension, numbers);
            measures.put(column, found);
            if (found.units().stream().anyMatch(unit -> unit != 1)) {
                source.note("the column " + rows.describe(column) + " is converted to "
                        + (dimension == Dimension.LENGTH ? "km" : "Gb/s"));
            }
        }
        return column;
    }

    /** Reads a table whose first row holds the headings. It may have no other rows. */
    public static Contents read(Grid grid, Source source) {
        ColumnNames names = new ColumnNames(grid, 0, source.columns());
        int[] ends = Stream.of("source", "target")
                .mapToInt(names::column)
                .filter(column -> column >= 0)
                .toArray();
        int first = names.found().stream().findFirst().orElse(0);
        ListRows rows = ListRows.orNone(grid, true, source, ends.length > 0 ? ends : new int[] {first});
        Set<Integer> offered = new TreeSet<>(rows.columnsBesides(List.of()));
        IntStream.range(0, grid.width(0))
                .filter(column -> !grid.isBlank(0, column))
                .forEach(offered::add);
        return Contents.of(new PlainTable(rows, List.copyOf(offered), source));
    }

    @Override
    public List<String> headings() {
        return IntStream.of(columns)
                .mapToObj(column -> rows.heading(column).isEmpty() ? rows.describe(column) : rows.heading(column))
                .toList();
    }

    @Override
    public int column(String name) {
        return Math.max(-1, Arrays.binarySearch(columns, names.column(name)));
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public String text(int row, int column) {
        int at = columns[column];
        String text = rows.text(rows.row(row), at);
        if (at == reach && (Cells.isDash(text) || Cells.isInfinite(text))) {
            return "";
        }
        return numberedNodes.get(at) ? ListNodes.asDigits(text) : text;
    }

    @Override
    public double number(int row, int column) {
        int line = rows.row(row);
        int at = columns[column];
        Measures measured = measures.get(at);

        // The numbers overlook any unit, so one that is not this column's must be caught here.
        if (!grid.endsInDigit(line, at)
                && !Numbers.isNumber(grid.text(line, at))
                && !grid.isBlank(line, at)
                && (measured == null || !measured.hasUnitBehind(line))) {
            grid.requireSound(line, at);
            throw grid.refusal(
                    line, at, Words.quote(grid.text(line, at)) + " is not a number; enter digits only, without a unit");
        }
        return measured == null ? numbers.value(line, at) : measured.converted(line);
    }

    @Override
    public String place(int row, int column) {
        return column < 0 ? grid.place(rows.row(row)) : grid.place(rows.row(row), columns[column]);
    }
}
