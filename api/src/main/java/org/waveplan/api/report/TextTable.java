package org.waveplan.api.report;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of text in left-aligned columns. */
public final class TextTable {
    private static final MathContext SHOWN_DIGITS = new MathContext(8);
    private static final double SMALLEST_PLAIN = 1e-5;

    private final List<List<String>> rows = new ArrayList<>();

    /** Shows a figure to eight digits, without trailing zeros. */
    public static String figure(double value) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        BigDecimal rounded = new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros();
        return Math.abs(value) < SMALLEST_PLAIN ? rounded.toString() : rounded.toPlainString();
    }

    /** Adds a row; a {@code Double} is shown as a {@link #figure}. */
    public TextTable row(Object... cells) {
        rows.add(Arrays.stream(cells)
                .map(cell -> cell instanceof Double number ? figure(number) : cell.toString())
                .toList());
        return this;
    }

    public void print(PrintWriter out) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], width(row.get(column)));
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                line.append(row.get(column)).append(" ".repeat(widths[column] - width(row.get(column)) + 2));
            }
            out.println(line.toString().stripTrailing());
        }
    }

    /** Terminals give East Asian characters two columns. */
    private static int width(String text) {
        return text.codePoints()
                .map(point -> point >= 0x2E80 && point <= 0xD7A3 ? 2 : 1)
                .sum();
    }
}
