package org.waveplan.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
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
    private final Contents.Builder contents;
    private final Map<String, Integer> nodes = new LinkedHashMap<>();

    PairList(Layout layout, Source source) {
        this.layout = layout;
        this.source = source;
        grid = layout.grid();
        contents = new Contents.Builder(source::note);
        fromColumn = layout.headed() ? Heading.SOURCE.column(grid, layout.top()) : 0;
        toColumn = layout.headed() ? Heading.TARGET.column(grid, layout.top()) : 1;
        rows = ListRows.of(layout, layout.headed() || hasUnknownHeadings(layout, source), fromColumn, toColumn, source);
    }

    /** Headings in other words show by their names never coming again, over numbers. */
    private static boolean hasUnknownHeadings(Layout layout, Source source) {
        Grid grid = layout.grid();
        int top = layout.top();
        Optional<String> told = source.option("header");
        if (told.isPresent() || top + 1 == grid.rows()) {
            return told.equals(Optional.of("yes"));
        }
        List<String> first = List.of(grid.text(top, 0), grid.text(top, 1));
        if (!first.stream().allMatch(Cells::isText)
                || IntStream.range(top + 1, grid.rows())
                        .anyMatch(row -> first.contains(grid.text(row, 0)) || first.contains(grid.text(row, 1)))) {
            return false;
        }
        boolean headings = LETTER_HEADINGS.contains(String.join(" ", first).toLowerCase(Locale.ROOT))
                || IntStream.range(0, grid.width(top))
                        .anyMatch(column ->
                                Cells.isText(grid.text(top, column)) && Numbers.isNumber(grid.text(top + 1, column)));
        if (headings && !Numbers.isNumber(grid.text(top, 2))) {
            source.note(grid.place(top)
                    + " is taken for headings, of source and target first; if it is data, give --header no");
            return true;
        }
        if (!Numbers.isNumber(grid.text(top, 2))) {
            source.note(grid.place(top) + " is taken for data, though " + Words.some(first)
                    + " appear nowhere else; if these are headings, give --header yes");
        }
        return false;
    }

    /** Says whether the rows are demands rather than edges. */
    boolean holdsDemands() {
        Optional<String> told = source.option("table");
        boolean volumes = rows.header() >= 0
                && !Heading.VOLUME.columns(grid, rows.header()).isEmpty();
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
                                && (volumes || (!edgeColumns && !numberColumns().isEmpty())));
        };
    }

    private boolean has(Heading heading) {
        return heading.column(grid, rows.header()) >= 0;
    }

    Contents read() {
        if (holdsDemands()) {
            readDemands();
        } else {
            readEdges();
        }
        noteLookalikes();
        return contents.build();
    }

    private void readDemands() {
        int column = volumeColumn();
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

    /** Returns the column of volumes, or -1 if each row asks for 1. */
    private int volumeColumn() {
        if (rows.header() < 0) {
            int widest = rows.indexes()
                    .boxed()
                    .max((one, other) -> grid.width(one) - grid.width(other))
                    .orElseThrow();
            if (grid.width(widest) > 3) {
                throw grid.refusal(
                        widest,
                        "a list without headings has source, target and volume only, and this row has "
                                + grid.width(widest) + " cells; add the headings source, target and volume");
            }
            source.note("no headings, so read as a demand list: source, target"
                    + (grid.width(widest) == 3 ? ", volume" : ", each of volume 1"));
            return grid.width(widest) == 3 ? 2 : -1;
        }
        Optional<String> told = source.option("column");
        if (told.isPresent()) {
            return IntStream.range(0, grid.width(rows.header()))
                    .filter(column -> Words.key(heading(column)).equals(Words.key(told.get())))
                    .findFirst()
                    .orElseThrow(() -> grid.refusal(
                            rows.header(),
                            "no column is headed " + Words.quote(told.get()) + "; give --column one of "
                                    + Words.some(grid.filled(rows.header()))));
        }
        List<Integer> numeric = numberColumns();
        List<Integer> headed = Heading.VOLUME.columns(grid, rows.header());
        List<Integer> both = headed.stream().filter(numeric::contains).toList();
        List<Integer> candidates = !both.isEmpty() ? both : !numeric.isEmpty() && headed.size() != 1 ? numeric : headed;
        if (candidates.size() > 1) {
            throw grid.refusal(
                    rows.header(),
                    "the volumes may be in any of the columns "
                            + Words.some(candidates.stream().map(this::heading).toList())
                            + "; say which with --column");
        }
        if (candidates.isEmpty()) {
            source.note("no column has volumes, so each row is a demand of 1");
            return -1;
        }
        if (!headed.contains(candidates.get(0))) {
            source.note("the volumes are taken from the column " + Words.quote(heading(candidates.get(0))));
        }
        return candidates.get(0);
    }

    private String heading(int column) {
        return grid.text(rows.header(), column);
    }

    /** Returns the columns with numbers, other than the ends, row numbers and lengths. */
    private List<Integer> numberColumns() {
        return IntStream.range(0, grid.width(rows.header() < 0 ? rows.first() : rows.header()))
                .filter(column -> column != fromColumn && column != toColumn)
                .filter(column -> rows.header() < 0
                        || !(Heading.ID.matches(heading(column)) || Heading.LENGTH.matches(heading(column))))
                .filter(column -> rows.indexes().limit(20).anyMatch(row -> Numbers.isNumber(grid.text(row, column))))
                .boxed()
                .toList();
    }

    private void readEdges() {
        int[] from = new int[rows.end() - rows.first()];
        int[] to = new int[from.length];
        for (int edge = 0; edge < from.length; edge++) {
            from[edge] = node(rows.first() + edge, fromColumn);
            to[edge] = node(rows.first() + edge, toColumn);
        }
        int directedColumn = source.option("edges").isPresent() ? -1 : Heading.DIRECTED.column(grid, rows.header());
        int fibresColumn = source.need() == Need.LINKS ? -1 : Heading.FIBRES.column(grid, rows.header());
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
        // Numeric libraries write node 12 as 12.0 or 1.2e+01.
        if (name.indexOf('.') > 0 && WHOLE_WITH_POINT.matcher(name).matches()) {
            double number = Double.parseDouble(name);
            name = number == (int) number ? Integer.toString((int) number) : name;
        }
        return nodes.computeIfAbsent(name, contents::addNode);
    }

    /** A list declares no nodes, so a slip in a name makes a new one. */
    private void noteLookalikes() {
        Map<String, String> byKey = new HashMap<>();
        List<String> lookalikes = new ArrayList<>();
        for (String name : nodes.keySet()) {
            String other = byKey.putIfAbsent(Words.key(name), name);
            if (other != null) {
                lookalikes.add(Words.quote(other) + " and " + Words.quote(name));
            }
        }
        if (!lookalikes.isEmpty()) {
            source.note("these names look alike but are different nodes; spell them the same if they are one: "
                    + Words.some(lookalikes));
        }
    }
}
