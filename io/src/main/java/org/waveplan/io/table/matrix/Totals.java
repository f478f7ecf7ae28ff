package org.waveplan.io.table.matrix;

import java.util.stream.IntStream;
import org.waveplan.api.format.Source;
import org.waveplan.io.table.grid.Numbers;

/** Finds the totals of a matrix that have no label, or an unknown one, by their being the sums. */
final class Totals {
    private static final double ROUNDING = 1e-3;

    private final MatrixFrame frame;
    private final Numbers numbers;
    private final int rows;
    private final int columns;

    private Totals(MatrixFrame frame, Source source) {
        this.frame = frame;
        numbers = frame.numbers(source);
        rows = frame.rows();
        columns = Math.max(
                frame.columns(),
                IntStream.range(0, rows).map(frame::values).max().orElse(0) - frame.trailing());
    }

    static MatrixFrame cutFrom(MatrixFrame frame, Source source) {
        Totals totals = new Totals(frame, source);
        int rows = totals.rows;
        int columns = totals.columns;
        // A grand total stands in the last corner, where a matrix without totals has its diagonal.
        if (Math.min(rows, columns) < 3
                || Math.abs(rows - columns) > 1
                || (rows == columns && totals.value(rows - 1, rows - 1) == 0)) {
            return frame;
        }
        boolean lastRow = rows >= columns && totals.areSums(false);
        boolean lastColumn = columns >= rows && totals.areSums(true);
        int size = lastRow ? rows - 1 : rows;
        if (!(lastRow || lastColumn) || size != (lastColumn ? columns - 1 : columns)) {
            return frame;
        }
        source.note("left out the last " + (!lastColumn ? "row" : lastRow ? "row and column" : "column")
                + ", as the totals of the others");
        return frame.cut(size, size, lastColumn ? 1 : 0);
    }

    private boolean areSums(boolean alongRows) {
        int last = (alongRows ? columns : rows) - 1;
        boolean severalTerms = false;
        for (int line = 0; line < (alongRows ? rows : columns); line++) {
            double sum = 0;
            int terms = 0;
            for (int step = 0; step < last; step++) {
                double value = alongRows ? value(line, step) : value(step, line);
                sum += value;
                terms += value > 0 ? 1 : 0;
            }
            double total = alongRows ? value(line, last) : value(last, line);
            if (Math.abs(sum - total) > ROUNDING * total) {
                return false;
            }
            severalTerms |= terms > 1;
        }
        return severalTerms;
    }

    private double value(int row, int column) {
        return Numbers.isNumber(frame.text(row, column)) ? numbers.value(frame.top() + row, frame.left() + column) : 0;
    }
}
