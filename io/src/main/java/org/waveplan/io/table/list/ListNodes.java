package org.waveplan.io.table.list;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;

/** The nodes of a list with two a row, numbered as they first appear. */
final class ListNodes {
    private static final Pattern WHOLE_WITH_POINT = Pattern.compile("\\d{1,9}\\.0++|\\d\\.\\d{1,20}[eE]\\+?\\d{1,2}");

    private final ListRows rows;
    private final EndColumns ends;
    private final Contents.Builder contents;
    private final boolean wholeNumbers;
    private final Map<String, Integer> nodes = new LinkedHashMap<>();
    private final BitSet usedOnce = new BitSet();
    private final BitSet usedTwice = new BitSet();

    ListNodes(ListRows rows, EndColumns ends, Contents.Builder contents) {
        this.rows = rows;
        this.ends = ends;
        this.contents = contents;
        wholeNumbers = areWholeNumbers(rows, ends.from()) && areWholeNumbers(rows, ends.to());
    }

    /** Numeric libraries write node 12 as 12.0 or 1.2e+01. */
    static boolean areWholeNumbers(ListRows rows, int column) {
        return rows.cells(column)
                .allMatch(name -> Words.isDigits(name)
                        || (WHOLE_WITH_POINT.matcher(name).matches()
                                && Double.parseDouble(name) == (int) Double.parseDouble(name)));
    }

    static String asDigits(String wholeNumber) {
        return Words.isDigits(wholeNumber) ? wholeNumber : Integer.toString((int) Double.parseDouble(wholeNumber));
    }

    int from(int row) {
        return node(row, ends.from());
    }

    int to(int row) {
        return node(row, ends.to());
    }

    boolean isNode(String name) {
        return nodes.containsKey(name);
    }

    private int node(int row, int column) {
        rows.grid().requireSound(row, column);
        // A cell that spells a known node needs none of the checks and tidying of a name.
        String cell = rows.grid().text(row, column);
        Integer node = nodes.get(cell);
        if (node == null || cell.startsWith("'")) {
            String name = rows.name(row, column);
            node = nodes.computeIfAbsent(wholeNumbers ? asDigits(name) : name, contents::addNode);
        }
        (usedOnce.get(node) ? usedTwice : usedOnce).set(node);
        return node;
    }

    void noteLookalikes(Source source) {
        Lookalikes.note(nodes.keySet(), name -> !usedTwice.get(nodes.getOrDefault(name, 0)), source);
    }
}
