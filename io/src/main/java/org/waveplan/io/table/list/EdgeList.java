package org.waveplan.io.table.list;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Grid.Separator;
import org.waveplan.io.table.grid.Heading;
import org.waveplan.io.table.grid.Numbers;
import org.waveplan.io.table.list.Directions.Way;

/** Reads the rows of a list as links, with their lengths, ids, counts and directions. */
final class EdgeList {
    private final ListRows rows;
    private final Grid grid;
    private final EndColumns ends;
    private final Source source;
    private final Set<Integer> used = new HashSet<>();

    EdgeList(ListRows rows, EndColumns ends, Source source) {
        this.rows = rows;
        this.ends = ends;
        this.source = source;
        grid = rows.grid();
        used.addAll(List.of(ends.from(), ends.to()));
    }

    void addTo(Contents.Builder contents, ListNodes nodes) {
        boolean logical = source.need() == Need.LINKS;
        int countColumn = logical ? -1 : CountColumn.ofLinks(rows, source);
        Optional<Directions> directions = source.peek("edges").isPresent() ? Optional.empty() : Directions.of(rows);
        int idColumn = idColumn();
        used.addAll(List.of(
                countColumn, idColumn, directions.map(Directions::column).orElse(-1)));
        LengthColumn lengths = new LengthColumn(rows, logical ? -1 : LengthColumn.find(rows, ends), source);
        used.addAll(lengths.columns());
        Numbers counts = rows.numbers(source, countColumn);
        List<String> dark = new ArrayList<>();
        boolean anyOneWay = false;
        for (int index = 0; index < rows.size(); index++) {
            int row = rows.row(index);
            int from = nodes.from(row);
            int to = nodes.to(row);
            Way way = directions.isPresent() ? directions.get().of(row) : logical ? Way.FORWARD : Way.BOTH;
            anyOneWay |= way != Way.BOTH;
            int count = countColumn < 0 ? 1 : counts.count(row, countColumn);
            if (count == 0) {
                dark.add(grid.place(row));
            }
            for (int copy = 0; copy < count; copy++) {
                contents.addEdge(
                        way == Way.BACKWARD ? to : from,
                        way == Way.BACKWARD ? from : to,
                        way != Way.BOTH,
                        lengths.km(index),
                        CountColumn.numbered(grid.text(row, idColumn), copy));
            }
        }
        // Exports that call every link bidirectional still list each from both of its ends.
        if (!logical && !anyOneWay && (directions.isEmpty() || !rows.has(Heading.ONE_WAY))) {
            contents.leaveDirectionOpen();
        }
        if (!dark.isEmpty()) {
            source.note("left out " + Words.count(dark.size(), "link") + " with 0 fibres, in " + Words.some(dark));
        }
        if (!rows.headed()) {
            requireTwoNodesARow(nodes);
        }
        rows.noteColumnsBesides(used, source);
    }

    /** Prefers a code to a running number. */
    private int idColumn() {
        return rows.columns(Heading.LABEL).stream()
                .filter(column -> !used.contains(column))
                .min(Comparator.comparing(rows::hasNumbers))
                .orElse(rows.headed() || ends.from() == 0 ? -1 : 0);
    }

    /** Paths, lists of neighbours, and names that were split at their spaces all begin like a link. */
    private void requireTwoNodesARow(ListNodes nodes) {
        IntSummaryStatistics widths = rows.indexes().map(grid::width).summaryStatistics();
        boolean ragged = widths.getMin() != widths.getMax();
        int extra = ends.to() + 1;
        boolean allNodes = rows.indexes()
                .allMatch(row -> IntStream.range(extra, grid.width(row))
                        .allMatch(column -> nodes.isNode(grid.text(row, column))));
        rows.indexes()
                .filter(row -> grid.width(row) > extra)
                .filter(row -> Cells.isText(grid.text(row, extra))
                        ? nodes.isNode(grid.text(row, extra))
                                || (ragged
                                        && grid.separator() == Separator.SPACES
                                        && Character.isUpperCase(
                                                grid.text(row, extra).charAt(0)))
                        : ragged && allNodes && widths.getMax() > extra + 1)
                .findFirst()
                .ifPresent(row -> {
                    throw grid.refusal(
                            row,
                            grid.quote(row)
                                    + " seems to name more than two nodes; give one link a row, with quotes around"
                                    + " a name that holds the separator, or head the columns source, target and so on");
                });
    }
}
