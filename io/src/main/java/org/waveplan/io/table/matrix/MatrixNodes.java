package org.waveplan.io.table.matrix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;

/**
 * Which node each row and column of a matrix stands for.
 *
 * @param names the nodes' names in the order of the rows, or none
 * @param firstRowNode the node of the first row; later rows follow on
 */
record MatrixNodes(List<String> names, int size, int firstRowNode, List<Integer> ofColumn) {
    static MatrixNodes of(MatrixFrame frame, Source source) {
        List<String> rows = frame.rowNames();
        List<String> columns = speltAsRows(frame, source);
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row).isEmpty()) {
                throw frame.grid().refusal(frame.top() + row, 0, "the row has no name; fill it in");
            }
        }
        Stream.concat(rows.stream(), columns.stream())
                .filter(Cells::isError)
                .findFirst()
                .ifPresent(name -> {
                    throw frame.grid()
                            .refusal(
                                    0,
                                    "the name " + Words.quote(name) + " is a spreadsheet's error; correct its formula");
                });
        for (int row = 0; row < rows.size(); row++) {
            frame.grid().requireSound(frame.top() + row, frame.left() - 1);
        }
        if (rows.isEmpty() || columns.isEmpty()) {
            return inOrder(rows.isEmpty() ? columns : rows, frame.rows(), 0, 0, frame.rows());
        }
        // A triangle without its diagonal has no row for one end node, and no column for the other.
        int count = rows.size();
        if (count == columns.size() && count > 1 && !columns.containsAll(rows)) {
            if (rows.subList(1, count).equals(columns.subList(0, count - 1))) {
                return inOrder(joined(rows, columns.get(count - 1)), count + 1, 0, 1, count);
            }
            if (columns.subList(1, count).equals(rows.subList(0, count - 1))) {
                return inOrder(joined(columns, rows.get(count - 1)), count + 1, 1, 0, count);
            }
        }
        return new MatrixNodes(rows, count, 0, match(frame, columns));
    }

    static MatrixNodes inOrder(List<String> names, int size, int firstRowNode, int firstColumnNode, int columns) {
        return new MatrixNodes(
                names,
                size,
                firstRowNode,
                IntStream.range(firstColumnNode, firstColumnNode + columns)
                        .boxed()
                        .toList());
    }

    /** Headings are often styled in capitals. A column takes a row's spelling if nothing else can be meant. */
    private static List<String> speltAsRows(MatrixFrame frame, Source source) {
        Set<String> rows = Set.copyOf(frame.rowNames());
        Set<String> columns = Set.copyOf(frame.columnNames());
        Map<String, List<String>> spellings = frame.rowNames().stream()
                .filter(name -> !columns.contains(name))
                .collect(Collectors.groupingBy(name -> name.toUpperCase(Locale.ROOT)));
        List<String> respelt = frame.columnNames().stream()
                .map(name -> {
                    List<String> options = spellings.getOrDefault(name.toUpperCase(Locale.ROOT), List.of());
                    return options.size() == 1 && !rows.contains(name) ? options.get(0) : name;
                })
                .toList();
        if (!respelt.equals(frame.columnNames())) {
            source.note("the columns' names differ from the rows' in letter case; the rows' spelling counts");
        }
        return respelt;
    }

    private static List<String> joined(List<String> names, String last) {
        List<String> all = new ArrayList<>(names);
        all.add(last);
        return all;
    }

    /** The k-th column with a repeated name is the k-th row with that name. */
    private static List<Integer> match(MatrixFrame frame, List<String> columns) {
        if (columns.size() < frame.columns()) {
            throw frame.grid()
                    .refusal(frame.top() - 1, "there are more columns of values than names; name every column");
        }
        Map<String, Queue<Integer>> unmatched = new HashMap<>();
        for (int row = 0; row < frame.rows(); row++) {
            unmatched
                    .computeIfAbsent(frame.rowNames().get(row), name -> new ArrayDeque<>(1))
                    .add(row);
        }
        List<Integer> ofColumn = new ArrayList<>();
        List<String> strayColumns = new ArrayList<>();
        for (int column = 0; column < frame.columns(); column++) {
            Queue<Integer> rows = unmatched.get(columns.get(column));
            if (rows == null || rows.isEmpty()) {
                strayColumns.add(columns.get(column));
            } else {
                ofColumn.add(rows.remove());
            }
        }
        List<String> strayRows = unmatched.values().stream()
                .flatMap(Queue::stream)
                .sorted()
                .map(frame.rowNames()::get)
                .toList();
        if (!strayRows.isEmpty() || !strayColumns.isEmpty()) {
            throw frame.grid()
                    .refusal(
                            frame.top() - 1,
                            "rows and columns must name the same nodes; correct or add these:"
                                    + Words.strays("no column for the row", strayRows, strayColumns)
                                    + Words.strays("no row for the column", strayColumns, strayRows));
        }
        return ofColumn;
    }
}
