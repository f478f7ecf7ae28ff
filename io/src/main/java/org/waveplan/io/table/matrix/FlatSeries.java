package org.waveplan.io.table.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Dimension;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Numbers;

/**
 * A series with one matrix a line: flattened row by row, or under headings that name the pairs, such as {@code A>B}.
 * A line may begin with its label.
 */
public final class FlatSeries {
    private static final int MAX_LABEL_CELLS = 3;

    /** From this many nodes on, a line of n × n numbers is too wide to be a row of a list. */
    private static final int WIDE = 3;

    private record Entry(int column, int from, int to) {}

    private final Grid grid;
    private final int top;
    private final int end;
    private final int left;
    private final int width;
    private final List<PairHeadings.Pair> pairs;

    private FlatSeries(Grid grid, Source source) {
        this.grid = grid;
        int last = grid.rows() - 1;
        end = last > 1 && Cells.isTotal(grid.filled(last).get(0)) ? last : last + 1;
        boolean words = end > 1 && isHeader(grid);
        pairs = words ? PairHeadings.of(grid) : List.of();
        boolean headed = end > 1 && source.peek("header").map("yes"::equals).orElse(words);
        boolean units = end > 2 && grid.filled(1).stream().noneMatch(Numbers::isNumber);
        top = !headed ? 0 : units ? 2 : 1;
        int cells = Math.max(grid.width(0), grid.width(top));
        int texts = (int) IntStream.range(0, MAX_LABEL_CELLS)
                .takeWhile(
                        column -> !Cells.isValue(grid.text(top, column)) && !Cells.isValue(grid.text(end - 1, column)))
                .count();
        left = !pairs.isEmpty() ? 0 : texts == 0 && side(cells - 1) > 0 ? 1 : texts;
        width = cells - left;
    }

    /** Returns the series, if the table is one by its shape or by {@code --table series}. */
    public static Optional<FlatSeries> of(Grid grid, Source source) {
        FlatSeries series = new FlatSeries(grid, source);
        boolean told = source.peek("table").equals(Optional.of("series"));
        boolean possible = !series.pairs.isEmpty() || side(series.width) > 0;
        return possible && !Matrix.namesItsRows(grid, 0) && (told || !series.pairs.isEmpty() || series.looksFlattened())
                ? Optional.of(series)
                : Optional.empty();
    }

    /** Returns n if this many values are n × n, of two nodes or more, and else 0. */
    private static int side(int values) {
        int side = (int) Math.round(Math.sqrt(Math.max(0, values)));
        return side > 1 && side * side == values ? side : 0;
    }

    /** Headings are words, or the numbers of the columns. */
    private static boolean isHeader(Grid grid) {
        List<String> cells = grid.filled(0);
        int first = cells.get(0).equals("0") ? 0 : 1;
        return (!Cells.isValue(cells.get(cells.size() - 1)) && !Cells.isValue(cells.get(cells.size() / 2)))
                || (cells.size() >= WIDE * WIDE
                        && IntStream.range(0, cells.size())
                                .allMatch(index -> cells.get(index).equals(Integer.toString(first + index))));
    }

    /** The empty diagonal tells: that of each line's matrix, or that of the whole table, if it is one matrix. */
    private boolean looksFlattened() {
        int side = side(width);
        int lines = end - top;
        if (side < WIDE && top > 0) {
            return false;
        }
        boolean emptyInEachLine = IntStream.range(top, end)
                .allMatch(row -> IntStream.range(0, side)
                        .allMatch(node -> Cells.isNothing(grid.text(row, left + node * (side + 1)))));
        boolean emptyInTable = lines > 1 && grid.hasEmptyDiagonal(top, left, Math.min(lines, width));
        if (Math.abs(lines - width) <= 1) {
            return emptyInEachLine && !emptyInTable;
        }
        return emptyInEachLine
                ? IntStream.range(top, end).anyMatch(row -> grid.width(row) > left + 2)
                : side >= WIDE
                        && !emptyInTable
                        && !(lines > 1 && grid.hasEmptyDiagonal(top, 0, Math.min(lines, width)))
                        && grid.width(end - 1) > left + width / 2
                        && (top == 0 || !Cells.isText(grid.text(0, left)));
    }

    public Contents read(List<String> titles, Source source) {
        source.option("table");
        source.option("header");
        Contents.Builder contents = new Contents.Builder(source::note);
        List<Entry> entries = pairs.isEmpty() ? rowByRow(contents, source) : byHeadings(contents);
        Set<Integer> taken = entries.stream().map(Entry::column).collect(Collectors.toSet());
        List<Integer> others = IntStream.range(0, left + width)
                .boxed()
                .filter(column -> !taken.contains(column))
                .toList();
        List<Integer> labels =
                pairs.isEmpty() ? others : others.stream().limit(1).toList();
        if (others.size() > labels.size()) {
            source.note("left out the columns "
                    + Words.some(others.stream()
                            .skip(1)
                            .map(column -> Words.quote(grid.text(0, column)))
                            .toList()));
        }
        if (top > 1) {
            MatrixFrame.requireOneUnit(grid, 1, grid.filled(1));
            source.note(grid.place(1) + " is taken for units: " + grid.quote(1));
        }
        if (end < grid.rows()) {
            source.note("left out the totals in " + grid.place(end));
        }
        double unit = new Caption(top > 1 ? grid.filled(1) : List.of(), titles).unit(Dimension.RATE);
        if (!Double.isNaN(unit)) {
            contents.volumeUnit(unit);
        }
        addLines(contents, entries, labels, source);
        return contents.build();
    }

    private List<Entry> rowByRow(Contents.Builder contents, Source source) {
        int side = side(width);
        contents.numberNodes(side);
        source.note("each line is read as a matrix of " + side + " × " + side + ", row by row"
                + (top > 0 ? "; left out the headings " + grid.quote(0) : ""));
        boolean transposed = source.option("rows").equals(Optional.of("target"));
        return IntStream.range(0, width)
                .mapToObj(index -> transposed
                        ? new Entry(left + index, index % side, index / side)
                        : new Entry(left + index, index / side, index % side))
                .toList();
    }

    private List<Entry> byHeadings(Contents.Builder contents) {
        Map<String, Integer> nodes = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        for (PairHeadings.Pair pair : pairs) {
            int from = nodes.computeIfAbsent(pair.from(), contents::addNode);
            entries.add(new Entry(pair.column(), from, nodes.computeIfAbsent(pair.to(), contents::addNode)));
        }
        return entries;
    }

    private void addLines(Contents.Builder contents, List<Entry> entries, List<Integer> labels, Source source) {
        Numbers numbers = new Numbers(
                grid,
                source,
                () -> IntStream.range(top, end)
                        .flatMap(row -> entries.stream().mapToInt(entry -> grid.cell(row, entry.column()))));
        for (int row = top; row < end; row++) {
            if (grid.width(row) > left + width || grid.fields(row) < left + width) {
                throw grid.refusal(
                        row,
                        "it has " + Words.count(grid.width(row), "cell") + ", and each line of the series needs "
                                + (left + width) + "; complete or remove the line");
            }
            int line = row;
            String label =
                    labels.stream().map(column -> grid.text(line, column)).collect(Collectors.joining(" "));
            contents.beginMatrix(label.isBlank() ? Integer.toString(row - top + 1) : label);
            for (Entry entry : entries) {
                if (entry.from() != entry.to() || !Cells.isVoid(grid.text(row, entry.column()))) {
                    contents.addDemand(entry.from(), entry.to(), numbers.volume(row, entry.column()));
                }
            }
        }
    }
}
