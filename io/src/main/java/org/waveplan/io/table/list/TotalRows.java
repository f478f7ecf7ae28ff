package org.waveplan.io.table.list;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Heading;
import org.waveplan.io.table.grid.Numbers;

/** Finds the totals and subtotals of a list. A row that could be data is totals only if it holds the sums. */
final class TotalRows {
    private static final double ROUNDING = 1e-3;

    private final Grid grid;
    private final int first;
    private final int[] keys;
    private final BitSet totals = new BitSet();
    private final Map<String, Boolean> labels = new HashMap<>();

    /** Takes the first row of data, and the columns that every such row fills. */
    TotalRows(Grid grid, int first, int[] keys) {
        this.grid = grid;
        this.first = first;
        this.keys = keys.clone();
    }

    BitSet find(Source source) {
        int last = grid.rows() - 1;
        if (last <= first) {
            return totals;
        }
        findSubtotals(last);
        if (!totals.isEmpty()) {
            source.note("left out the subtotals in "
                    + Words.some(totals.stream().mapToObj(grid::place).toList()));
        }
        int lastGroup = Math.max(first, totals.length());
        List<String> cells = grid.filled(last);
        boolean labelled =
                hasLabel(last) || (!couldBeData(last) && cells.stream().anyMatch(this::isLabel));
        boolean unnamed =
                IntStream.of(keys).allMatch(key -> grid.shown(last, key).isEmpty());
        if (!labelled && !(unnamed && cells.stream().allMatch(Cells::isValue))) {
            return totals;
        }
        boolean sums =
                (last - first > 1 || !couldBeData(last)) && (holdsSums(last, first) || holdsSums(last, lastGroup));
        if (sums || (labelled && !couldBeData(last) && cells.stream().allMatch(this::isLabelOrValue))) {
            source.note("left out the totals in " + grid.place(last)
                    + (sums ? "" : ", though they are not the sums of the rows above"));
            totals.set(last);
        }
        return totals;
    }

    /** One labelled row that is no sum shows that the label is a node's name. */
    private void findSubtotals(int end) {
        int group = first;
        boolean proven = false;
        for (int row = first; row < end; row++) {
            if (hasLabel(row)) {
                if (!holdsSums(row, group) && !(row == group && holdsSums(row, first))) {
                    totals.clear();
                    return;
                }
                proven |= row - group > 1 || !couldBeData(row);
                totals.set(row);
                group = row + 1;
            }
        }
        if (!proven) {
            totals.clear();
        }
    }

    private boolean hasLabel(int row) {
        for (int key : keys) {
            if (isLabel(grid.text(row, key))) {
                return true;
            }
        }
        return false;
    }

    /** A spreadsheet labels a subtotal as in {@code Oslo Total}. */
    private boolean isLabel(String cell) {
        return labels.computeIfAbsent(
                cell,
                text -> Cells.isTotal(text)
                        || (text.indexOf(' ') > 0
                                && (Cells.isTotal(text.substring(text.lastIndexOf(' ')))
                                        || Cells.isTotal(text.substring(0, text.indexOf(' '))))));
    }

    private boolean isLabelOrValue(String cell) {
        return isLabel(cell) || Cells.isValue(cell);
    }

    private boolean couldBeData(int row) {
        return IntStream.of(keys).noneMatch(key -> Cells.isVoid(grid.text(row, key)))
                && grid.filled(row).size() >= grid.filled(row - 1).size()
                && (keys.length == 1 || !IntStream.of(keys).allMatch(key -> isLabel(grid.text(row, key))));
    }

    /** Says whether a row's numbers add up the rows from {@code top} on. One may be something else, such as a mean. */
    private boolean holdsSums(int row, int top) {
        int[] columns = IntStream.range(0, Math.min(grid.width(row), Heading.MAX_COLUMNS))
                .filter(column -> Numbers.isNumber(grid.text(row, column)))
                .toArray();
        long sums = IntStream.of(columns)
                .filter(column -> isSum(row, top, column, '.') || isSum(row, top, column, ','))
                .count();
        return row > top && sums > 0 && 2 * sums >= columns.length;
    }

    private boolean isSum(int row, int top, int column, char mark) {
        double sum = IntStream.range(top, row)
                .filter(above -> !totals.get(above))
                .mapToDouble(above -> Numbers.under(mark, grid.text(above, column)))
                .filter(value -> !Double.isNaN(value))
                .sum();
        return sum != 0 && Math.abs(sum - Numbers.under(mark, grid.text(row, column))) <= ROUNDING * Math.abs(sum);
    }
}
