package org.waveplan.io.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;

/** Reads a list with two nodes a row, as demands or as edges. */
final class PairList {
    private static final Set<String> LETTER_HEADINGS = Set.of("u v", "a z", "i j", "s t", "s d");
    private static final Pattern WHOLE_WITH_POINT = Pattern.compile("\\d{1,9}\\.0++|\\d\\.\\d{1,20}[eE]\\+?\\d{1,2}");

    private final Grid grid;
    private final Source source;
    private final Layout layout;
    private final int fromColumn;
    private final int toColumn;
    private final ListRows rows;
    private final VolumeColumn volumeColumn;
    private final boolean wholeNumbers;
    private final BitSet usedOnce = new BitSet();
    private final BitSet usedTwice = new BitSet();
    private final Contents.Builder contents;
    private final Map<String, Integer> nodes = new LinkedHashMap<>();

    PairList(Layout layout, Source source) {
        this.layout = layout;
        this.source = source;
        grid = layout.grid();
        contents = new Contents.Builder(source::note);
        fromColumn = layout.headed() ? Heading.SOURCE.column(grid, 0) : 0;
        toColumn = layout.headed() ? Heading.TARGET.column(grid, 0) : 1;
        rows = ListRows.of(grid, layout.headed() || hasUnknownHeadings(grid, source), fromColumn, toColumn, source);
        volumeColumn = new VolumeColumn(rows, fromColumn, toColumn);
        wholeNumbers = rows.indexes()
                .allMatch(row -> isWholeNumber(grid.text(row, fromColumn)) && isWholeNumber(grid.text(row, toColumn)));
    }

    /** Headings in other words show by their names never coming again, over numbers. */
    private static boolean hasUnknownHeadings(Grid grid, Source source) {
        Optional<String> told = source.option("header");
        if (told.isPresent() || 1 == grid.rows()) {
            return told.equals(Optional.of("yes"));
        }
        List<String> first = List.of(grid.text(0, 0), grid.text(0, 1));
        if (!first.stream().allMatch(Cells::isText)
                || IntStream.range(1, grid.rows())
                        .anyMatch(row -> first.contains(grid.text(row, 0)) || first.contains(grid.text(row, 1)))) {
            return false;
        }
        if (Heading.TARGET.matches(first.get(0))
                || Heading.SOURCE.matches(first.get(1))
                || first.stream().anyMatch(Heading.VOLUME::matches)) {
            throw grid.refusal(
                    0,
                    "the headings " + Words.some(grid.filled(0))
                            + " do not name both ends; head two columns source and target");
        }
        boolean headings = LETTER_HEADINGS.contains(String.join(" ", first).toLowerCase(Locale.ROOT))
                || IntStream.range(0, grid.width(0))
                        .anyMatch(
                                column -> Cells.isText(grid.text(0, column)) && Numbers.isNumber(grid.text(1, column)));
        if (headings && !Numbers.isNumber(grid.text(0, 2))) {
            source.note(grid.place(0)
                    + " is taken for headings, of source and target first; if it is data, give --header no");
            return true;
        }
        if (!Numbers.isNumber(grid.text(0, 2))) {
            source.note(grid.place(0) + " is taken for data, though " + Words.some(first)
                    + " appear nowhere else; if these are headings, give --header yes");
        }
        return false;
    }

    /** Says whether the rows are demands rather than edges. */
    boolean holdsDemands() {
        Optional<String> told = source.option("table");
        boolean volumes = has(Heading.VOLUME);
        boolean edgeColumns = has(Heading.DIRECTED) || has(Heading.FIBRES) || has(Heading.LENGTH);
        return switch (source.need()) {
            case LINKS -> false;
            case NETWORK -> volumes && !edgeColumns && !told.equals(Optional.of("edges"));
            case DEMANDS ->
                volumes
                        || !(has(Heading.FIBRES) || has(Heading.LENGTH))
                        || told.equals(Optional.of("demands"))
                        || source.option("column").isPresent();
            default ->
                told.map("demands"::equals)
                        .orElseGet(() -> !has(Heading.DIRECTED)
                                && (volumes
                                        || (!edgeColumns
                                                && !volumeColumn.withNumbers().isEmpty())));
        };
    }

    private boolean has(Heading heading) {
        return rows.column(heading) >= 0;
    }

    Contents read() {
        if (holdsDemands()) {
            readDemands();
        } else {
            readEdges();
        }
        Lookalikes.note(nodes.keySet(), name -> usedTwice.get(nodes.getOrDefault(name, 0)) ? 2 : 1, source);
        return contents.build();
    }

    private void readDemands() {
        int column = volumeColumn.find(source);
        Numbers numbers = rows.numbers(source, column);
        int dashes = 0;
        for (int row = rows.first(); row < rows.end(); row++) {
            int from = node(row, fromColumn);
            int to = node(row, toColumn);
            if (column >= 0 && Cells.isDash(grid.text(row, column))) {
                dashes++;
            } else {
                contents.addDemand(from, to, column < 0 ? 1 : numbers.volume(row, column));
            }
        }
        if (dashes > 0) {
            source.note("a dash counts as no traffic, in " + Words.count(dashes, "row"));
        }
    }

    private void readEdges() {
        int[] from = new int[rows.end() - rows.first()];
        int[] to = new int[from.length];
        for (int edge = 0; edge < from.length; edge++) {
            from[edge] = node(rows.first() + edge, fromColumn);
            to[edge] = node(rows.first() + edge, toColumn);
        }
        int directedColumn = source.option("edges").isPresent() ? -1 : rows.column(Heading.DIRECTED);
        int fibresColumn = source.need() == Need.LINKS ? -1 : rows.column(Heading.FIBRES);
        boolean allDirected = directedColumn < 0 && isDirected(from, to);
        Numbers numbers = rows.numbers(source, fibresColumn);
        for (int edge = 0; edge < from.length; edge++) {
            int row = rows.first() + edge;
            boolean directed = directedColumn < 0 ? allDirected : isYes(row, directedColumn);
            for (int left = fibresColumn < 0 ? 1 : numbers.count(row, fibresColumn); left > 0; left--) {
                contents.addEdge(from[edge], to[edge], directed);
            }
        }
        if (!layout.headed() && rows.indexes().anyMatch(row -> grid.width(row) > 2)) {
            source.note("read as an edge list, so only the first two columns count");
        }
    }

    private boolean isYes(int row, int column) {
        return switch (Words.key(grid.text(row, column))) {
            case "yes", "true", "1" -> true;
            case "no", "false", "0" -> false;
            default -> throw grid.refusal(row, column, Words.quote(grid.text(row, column)) + " must be yes or no");
        };
    }

    private boolean isDirected(int[] from, int[] to) {
        Optional<String> told = source.option("edges");
        if (told.isPresent() || source.need() == Need.LINKS) {
            return !told.equals(Optional.of("undirected"));
        }
        long[] forward = sortedPairs(from, to);
        long[] backward = sortedPairs(to, from);
        if (forward.length > 0 && Arrays.equals(forward, backward)) {
            source.note("every link is listed in both directions, so a row is one fibre; if it is a fibre each way,"
                    + " give --edges undirected");
            return true;
        }
        if (Arrays.stream(forward).anyMatch(pair -> Arrays.binarySearch(backward, pair) >= 0)) {
            source.note("a row is a fibre each way, so links listed in both directions are parallel; if a row is one"
                    + " fibre, give --edges directed");
        }
        return false;
    }

    private static long[] sortedPairs(int[] from, int[] to) {
        return IntStream.range(0, from.length)
                .filter(edge -> from[edge] != to[edge])
                .mapToLong(edge -> ((long) from[edge] << Integer.SIZE) | to[edge])
                .sorted()
                .toArray();
    }

    private int node(int row, int column) {
        String name = rows.name(row, column);
        if (wholeNumbers && !Words.isDigits(name)) {
            name = Integer.toString((int) Double.parseDouble(name));
        }
        int node = nodes.computeIfAbsent(name, contents::addNode);
        (usedOnce.get(node) ? usedTwice : usedOnce).set(node);
        return node;
    }

    /** Numeric libraries write node 12 as 12.0 or 1.2e+01. */
    private static boolean isWholeNumber(String name) {
        return Words.isDigits(name)
                || (WHOLE_WITH_POINT.matcher(name).matches()
                        && Double.parseDouble(name) == (int) Double.parseDouble(name));
    }
}
