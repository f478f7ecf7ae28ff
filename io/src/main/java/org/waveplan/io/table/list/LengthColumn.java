package org.waveplan.io.table.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Dimension;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Heading;
import org.waveplan.io.table.grid.Numbers;
import org.waveplan.model.BadInputException;

/** The lengths of a list's links. Most commands need none, so a fault in them costs the lengths and not the file. */
public final class LengthColumn {
    /** No link is as long as the equator, so a larger number is in some other unit. */
    private static final double MAX_KM = 40_000;

    private final ListRows rows;
    private final Grid grid;
    private final int column;
    private final double[] lengths;
    private int unitColumn = -1;

    /** Reads a column, or no lengths for -1. */
    public LengthColumn(ListRows rows, int column, Source source) {
        this.rows = rows;
        this.column = column;
        grid = rows.grid();
        lengths = new double[rows.size()];
        Arrays.fill(lengths, Double.NaN);
        try {
            if (column >= 0) {
                read(source);
            }
        } catch (BadInputException e) {
            source.note("left out the lengths: " + e.getMessage());
            Arrays.fill(lengths, Double.NaN);
        }
    }

    /** Returns the length in a row of data, counted from 0, or NaN. */
    public double km(int index) {
        return lengths[index];
    }

    List<Integer> columns() {
        return List.of(column, unitColumn);
    }

    /** Returns the column of an edge list, or -1. */
    static int find(ListRows rows, EndColumns ends) {
        if (rows.headed()) {
            // Beside a distance as the crow flies, the fibre's own length is the one that light travels.
            return rows.columns(Heading.LENGTH).stream()
                    .min(Comparator.comparing(
                            column -> !Heading.key(rows.heading(column)).matches("(?:fib|route|cable).*")))
                    .orElse(-1);
        }
        int third = ends.to() + 1;
        return rows.indexes().allMatch(row -> rows.grid().width(row) <= third + 1)
                        && rows.cells(third).map(Dimension.LENGTH::withoutUnit).anyMatch(Numbers::isNumber)
                ? third
                : -1;
    }

    private void read(Source source) {
        Measures measures = new Measures(rows, column, Dimension.LENGTH, source);
        unitColumn = measures.unitColumn();
        boolean unitless = measures.units().isEmpty();
        if (unitless
                && !(Heading.key(rows.heading(column)).equals(Words.key(rows.heading(column)))
                        && Cells.isVoid(rows.unit(column)))) {
            throw grid.refusal(0, column, "the unit of " + rows.describe(column) + " is unknown; use km, m or miles");
        }
        List<String> missing = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            int row = rows.row(index);
            if (Cells.isVoid(grid.text(row, column))) {
                missing.add(grid.place(row));
            } else {
                lengths[index] = measures.converted(row);
            }
            if (unitless && lengths[index] > MAX_KM) {
                throw grid.refusal(
                        row,
                        column,
                        Words.quote(grid.text(row, column))
                                + " is too long for km; head the column 'length (m)' if it is metres");
            }
        }
        if (!missing.isEmpty()) {
            source.note("no length is given in " + Words.some(missing));
        }
        if (unitless && !rows.headed()) {
            source.note("no headings, so read as an edge list: source, target, length in km");
        }
    }
}
