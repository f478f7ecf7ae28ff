package org.waveplan.io.table.workbook;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveplan.io.syntax.Limits;
import org.waveplan.io.table.grid.Grid;

/** A sheet's merged cells and formulas of text. It takes a second pass, made only if a blank cell raises the question. */
final class SheetMarkup implements Grid.Merges {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");
    private static final int LETTERS = 26;

    /** A range this wide is a banner, and no cell of a table. */
    private static final int MAX_WIDTH = 100;

    private record Range(int top, int left, int bottom) {}

    private final Parts parts;
    private final String sheetId;
    private final Set<String> textFormulas = new HashSet<>();

    /** The ranges by each of their columns, and then by their top line. */
    private final Map<Integer, NavigableMap<Integer, Range>> ranges = new HashMap<>();

    private long mergedColumns;
    private boolean scanned;

    SheetMarkup(Parts parts, String sheetId) {
        this.parts = parts;
        this.sheetId = sheetId;
    }

    /** Says whether the formula in a cell, such as {@code B2}, has been calculated and gave text. */
    boolean gaveText(String address) {
        scan();
        return textFormulas.contains(address);
    }

    @Override
    public long origin(int line, int column) {
        scan();
        Map.Entry<Integer, Range> above =
                ranges.getOrDefault(column, Collections.emptyNavigableMap()).floorEntry(line);
        return above == null || above.getValue().bottom() < line
                ? 0
                : Grid.Merges.address(above.getValue().top(), above.getValue().left());
    }

    private void scan() {
        if (scanned) {
            return;
        }
        scanned = true;
        parts.scanSheet(sheetId, element -> {
            if (element.getLocalName().equals("c")
                    && Parts.attribute(element, "t").equals("str")) {
                textFormulas.add(Parts.attribute(element, "r"));
            } else if (element.getLocalName().equals("mergeCell")) {
                merge(RANGE.matcher(Parts.attribute(element, "ref")));
            }
        });
    }

    private void merge(Matcher corners) {
        if (corners.matches()) {
            Range range = new Range(
                    Integer.parseInt(corners.group(2)), column(corners.group(1)), Integer.parseInt(corners.group(4)));
            for (int column = range.left();
                    column <= Math.min(column(corners.group(3)), range.left() + MAX_WIDTH);
                    column++) {
                Limits.ITEMS.check(++mergedColumns);
                ranges.computeIfAbsent(column, any -> new TreeMap<>()).put(range.top(), range);
            }
        }
    }

    private static int column(String letters) {
        return letters.chars().reduce(0, (number, letter) -> LETTERS * number + letter - 'A' + 1) - 1;
    }
}
