package org.waveplan.io.table.list;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Heading;
import org.waveplan.io.table.grid.Numbers;
import org.waveplan.io.table.list.Directions.Way;

/** Reads the rows of a list as demands. Columns that mean nothing here are handed on to the command. */
final class DemandList {
    private final ListRows rows;
    private final Grid grid;
    private final Source source;
    private final List<Integer> wanted;
    private final List<Integer> volumeColumns;
    private final int countColumn;
    private final Numbers counts;
    private final Optional<Directions> directions;
    private final Set<Integer> used = new HashSet<>();
    private int dashes;
    private int reversed;

    DemandList(ListRows rows, EndColumns ends, Source source) {
        this.rows = rows;
        this.source = source;
        grid = rows.grid();
        wanted = rows.headed() ? new ColumnNames(grid, 0, source.columns()).found() : List.of();
        volumeColumns = new VolumeColumn(rows, ends, wanted).find(source);
        used.addAll(List.of(ends.from(), ends.to()));
        used.addAll(volumeColumns);
        countColumn = CountColumn.ofDemands(
                rows,
                volumeColumns.isEmpty() ? -1 : volumeColumns.get(0),
                Stream.concat(used.stream(), wanted.stream()).toList(),
                source);
        counts = rows.numbers(source, countColumn);
        directions = Directions.of(rows).filter(found -> !wanted.contains(found.column()));
        used.addAll(List.of(countColumn, directions.map(Directions::column).orElse(-1)));
    }

    void addTo(Contents.Builder contents, ListNodes nodes) {
        int[] from = new int[rows.size()];
        int[] to = new int[rows.size()];
        for (int index = 0; index < rows.size(); index++) {
            from[index] = nodes.from(rows.row(index));
            to[index] = nodes.to(rows.row(index));
        }
        TimeColumn times = TimeColumn.of(
                rows, from, to, Stream.concat(used.stream(), wanted.stream()).toList(), source);
        used.add(times.column());
        Volumes volumes = new Volumes(rows, volumeColumns, source);
        used.addAll(volumes.unitColumns());
        volumes.declareUnit(contents);
        for (int column : volumeColumns.isEmpty() ? List.of(-1) : volumeColumns) {
            times.groups().forEach((time, indexes) -> {
                if (times.column() >= 0 || volumeColumns.size() > 1) {
                    contents.beginMatrix((volumeColumns.size() > 1 ? rows.heading(column) + " " : "") + time);
                }
                IntStream.of(indexes)
                        .forEach(index -> add(contents, index, from[index], to[index], volume(volumes, index, column)));
            });
        }
        if (dashes > 0) {
            source.note("a dash counts as no traffic, in " + Words.count(dashes, "row"));
        }
        if (reversed > 0) {
            source.note("the column " + rows.describe(directions.orElseThrow().column()) + " adds the reverse of "
                    + Words.count(reversed, "demand"));
        }
        List<Integer> further = rows.columnsBesides(used);
        if (!rows.headed()) {
            rows.noteColumnsBesides(used, source);
        } else if (!further.isEmpty()) {
            contents.rows(new PlainTable(rows, further, source));
        }
    }

    /** Returns NaN for a row that asks for 1. */
    private double volume(Volumes volumes, int index, int column) {
        int row = rows.row(index);
        if (grid.endsInDigit(row, column)) {
            return volumes.of(row, column);
        }
        if (column < 0 || (Cells.isVoid(grid.text(row, column)) && statesItsSize(row))) {
            return Double.NaN;
        }
        if (Cells.isDash(grid.text(row, column))) {
            dashes++;
            return 0;
        }
        return volumes.of(row, column);
    }

    private boolean statesItsSize(int row) {
        return wanted.stream()
                .anyMatch(column -> Numbers.isNumber(grid.text(row, column))
                        && Stream.of(Heading.LABEL, Heading.REACH, Heading.PROTECTION)
                                .noneMatch(other -> other.matches(rows.heading(column))));
    }

    private void add(Contents.Builder contents, int index, int from, int to, double volume) {
        int row = rows.row(index);
        Way way = directions.isPresent() ? directions.get().of(row) : Way.FORWARD;
        int count = countColumn < 0 ? 1 : counts.count(row, countColumn);
        for (int copy = 0; copy < count && volume != 0; copy++) {
            contents.addDemand(way == Way.BACKWARD ? to : from, way == Way.BACKWARD ? from : to, volume, index);
            if (way == Way.BOTH) {
                contents.addReverse();
                reversed++;
            }
        }
    }
}
