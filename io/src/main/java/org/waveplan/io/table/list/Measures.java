package org.waveplan.io.table.list;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Dimension;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Heading;
import org.waveplan.io.table.grid.Numbers;

/**
 * A column of lengths or rates. A number's unit stands behind it, in a column of units, in the row of units or in the
 * heading, and the first of these counts.
 */
final class Measures {
    private final ListRows rows;
    private final Grid grid;
    private final int column;
    private final Dimension dimension;
    private final Numbers numbers;
    private final int unitColumn;
    private final double headingUnit;
    private final Map<String, Double> units = new HashMap<>();

    Measures(ListRows rows, int column, Dimension dimension, Source source) {
        this(rows, column, dimension, rows.numbers(source, dimension::withoutUnit, column));
    }

    /** Takes numbers that overlook a unit behind them. */
    Measures(ListRows rows, int column, Dimension dimension, Numbers numbers) {
        this.rows = rows;
        this.column = column;
        this.dimension = dimension;
        this.numbers = numbers;
        grid = rows.grid();
        // Of several columns of units, each follows its numbers.
        unitColumn = rows.columns(Heading.UNIT).stream()
                .filter(other -> rows.cells(other).anyMatch(cell -> !Double.isNaN(named(cell))))
                .min(Comparator.comparing(other -> other != column + 1))
                .orElse(-1);
        double below = dimension.unit(rows.unit(column));
        headingUnit = Double.isNaN(below) ? dimension.unitWithin(rows.heading(column)) : below;
    }

    /** Returns the column that gives each row's unit, or -1. */
    int unitColumn() {
        return unitColumn;
    }

    private double named(String cell) {
        return units.computeIfAbsent(cell, dimension::unit);
    }

    boolean hasUnitBehind(int row) {
        return !Double.isNaN(unitBehind(row));
    }

    private double unitBehind(int row) {
        return grid.endsInDigit(row, column) ? Double.NaN : dimension.unitBehind(grid.text(row, column));
    }

    /** Returns a row's unit in km or Gb/s, or NaN if the file does not say. */
    double unit(int row) {
        double behind = unitBehind(row);
        if (!Double.isNaN(behind)) {
            return behind;
        }
        String cell = unitColumn < 0 ? "" : grid.shown(row, unitColumn);
        if (!cell.isEmpty() && Double.isNaN(named(cell))) {
            throw grid.refusal(
                    row, unitColumn, Words.quote(cell) + " is no unit that can be converted; use " + examples());
        }
        return cell.isEmpty() ? headingUnit : named(cell);
    }

    private String examples() {
        return dimension == Dimension.LENGTH ? "km, m or miles" : "Mb/s, Gb/s or Tb/s";
    }

    /** Returns the units of the rows that hold more than 0. A row without one is refused beside several others. */
    Set<Double> units() {
        Set<Double> found = new HashSet<>();
        int bare = -1;
        for (int index = 0; index < rows.size(); index++) {
            int row = rows.row(index);
            double unit = grid.isBlank(row, column) ? Double.NaN : unit(row);
            if (!Double.isNaN(unit)) {
                found.add(unit);
            } else if (bare < 0 && !Cells.isNothing(grid.text(row, column))) {
                bare = row;
            }
        }
        if (bare >= 0 && found.stream().anyMatch(unit -> unit != 1)) {
            throw grid.refusal(
                    bare,
                    column,
                    Words.quote(grid.text(bare, column)) + " has no unit, as other rows have; add " + examples());
        }
        return found;
    }

    /** Returns a row's number as it is written. */
    double written(int row) {
        return numbers.volume(row, column);
    }

    /** Returns a row's number in km or Gb/s. */
    double converted(int row) {
        double value = Dimension.convert(written(row), unit(row));
        if (Double.isInfinite(value)) {
            throw grid.refusal(row, column, Words.quote(grid.text(row, column)) + " is too large; check its unit");
        }
        return value;
    }
}
