package org.waveplan.io.table.grid;

import com.fasterxml.jackson.core.io.NumberInput;
import java.text.Normalizer;
import java.util.PrimitiveIterator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Grid.Separator;
import org.waveplan.model.BadInputException;

/**
 * Reads the numbers of one table. They share one decimal mark, which the first number that has only one reading
 * decides: {@code 1,5} and {@code 1.234,5} do, and {@code 1,234} does not.
 */
public final class Numbers {
    private static final char UNDECIDED = 0;
    private static final int MAX_LENGTH = 400;

    /** Up to this many digits fit a double exactly, so that one division by a power of ten rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] TENS = IntStream.rangeClosed(0, EXACT_DIGITS)
            .mapToDouble(power -> Math.pow(10, power))
            .toArray();
    private static final Pattern WITH_POINT = spelling("\\.", ",");
    private static final Pattern WITH_COMMA = spelling(",", "\\.");

    private final Grid grid;
    private final Source source;
    private final Supplier<IntStream> cells;
    private final UnaryOperator<String> withoutUnit;
    private char mark;
    private String reason = "--decimal says so";

    /** Prepares to read the given cells, which are searched only if a number has a mark. */
    public Numbers(Grid grid, Source source, Supplier<IntStream> cells) {
        this(grid, source, cells, UnaryOperator.identity());
    }

    /** Prepares to read cells in which a unit may follow the number. */
    public Numbers(Grid grid, Source source, Supplier<IntStream> cells, UnaryOperator<String> withoutUnit) {
        this.withoutUnit = withoutUnit;
        this.grid = grid;
        this.source = source;
        this.cells = cells;
        mark = source.option("decimal")
                .map(name -> name.equals("comma") ? ',' : '.')
                .orElse(UNDECIDED);
    }

    private static Pattern spelling(String decimal, String group) {
        String whole = "(?:\\d++|[1-9]\\d{0,2}(?:[ '" + group + "]\\d{3})++|[1-9]\\d?(?:" + group + "\\d\\d)+" + group
                + "\\d{3})";
        return Pattern.compile(
                "[-+]?(?:" + whole + "(?:" + decimal + "\\d*+)?|" + decimal + "\\d++)(?:[eE][-+]?\\d++)?");
    }

    /** Says whether a cell is a number under either decimal mark. */
    public static boolean isNumber(String cell) {
        int point = cell.indexOf('.');
        if (point < 0
                ? Words.isDigits(cell)
                : Words.isDigits(cell.substring(0, point)) && Words.isDigits(cell.substring(point + 1))) {
            return cell.length() <= MAX_LENGTH;
        }
        String text = plain(cell);
        return fits(WITH_POINT, text) || fits(WITH_COMMA, text);
    }

    /** Returns a cell's number under a decimal mark that is only being tried, or NaN. */
    public static double under(char mark, String cell) {
        String text = plain(cell);
        return fits(mark == ',' ? WITH_COMMA : WITH_POINT, text) ? parse(text, mark) : Double.NaN;
    }

    /** Says whether a cell is 0 however it is spelt. */
    public static boolean isZero(String cell) {
        return isNumber(cell)
                && cell.chars().takeWhile(c -> c != 'e' && c != 'E').noneMatch(c -> Character.digit(c, 10) > 0);
    }

    private static boolean fits(Pattern spelling, String text) {
        return text.length() <= MAX_LENGTH && spelling.matcher(text).matches();
    }

    /** Folds full-width digits, no-break spaces, typographic minus signs and apostrophes. */
    private static String plain(String cell) {
        return Words.normalize(cell, Normalizer.Form.NFKC).replace('−', '-').replace('’', '\'');
    }

    /** Reads a number that is 0 or more. */
    public double volume(int row, int column) {
        double volume = value(row, column);
        if (volume < 0) {
            throw grid.refusal(row, column, Words.quote(grid.text(row, column)) + " is negative; enter 0 or more");
        }
        return volume;
    }

    /** Reads a whole number that is 0 or more. */
    public int count(int row, int column) {
        double count = value(row, column);
        if (count < 0 || count != (int) count) {
            throw grid.refusal(row, column, Words.quote(grid.text(row, column)) + " is not a whole number, 0 or more");
        }
        return (int) count;
    }

    public double value(int row, int column) {
        int cell = grid.cell(row, column);
        if (grid.isBlank(cell)) {
            throw grid.refusal(
                    row,
                    column,
                    grid.shown(row, column).isEmpty()
                            ? "the cell is empty; enter a number"
                            : "the cell is merged with another; give each its own number");
        }
        grid.requireSound(row, column);
        double value = quickly(cell);
        if (Double.isNaN(value)) {
            value = carefully(cell);
        }
        if (Double.isInfinite(value)) {
            throw grid.refusal(row, column, Words.quote(grid.text(cell)) + " is too large; use a larger unit");
        }
        return value;
    }

    /** Reads the common spellings under the known decimal mark without allocating, and gives NaN for anything else. */
    private double quickly(int cell) {
        char[] chars = grid.chars();
        char decimal = grid.isTypedNumber(cell) ? '.' : mark;
        int start = grid.start(cell);
        int end = grid.end(cell);
        long digits = 0;
        int markAt = -1;
        int groupAt = -1;
        int at = start;
        for (; at < end; at++) {
            char c = chars[at];
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
            } else if (decimal == UNDECIDED || markAt >= 0 || at == start) {
                break;
            } else if (c == decimal) {
                markAt = at;
            } else if (isGroupMark(c) && (groupAt < 0 ? at - start <= 3 && chars[start] != '0' : at - groupAt == 4)) {
                groupAt = at;
            } else {
                break;
            }
        }
        if (groupAt >= 0 && (markAt < 0 ? at : markAt) - groupAt != 4) {
            return Double.NaN;
        }
        if (at == end && end - start <= EXACT_DIGITS) {
            return markAt < 0 ? (double) digits : digits / TENS[end - markAt - 1];
        }
        boolean wellFormed = at > start && end - start <= MAX_LENGTH && (at == end || isExponent(chars, at, end));
        if (!wellFormed || groupAt >= 0) {
            return Double.NaN;
        }
        return markAt < 0 || decimal == '.'
                ? NumberInput.parseDouble(chars, start, end - start, true)
                : NumberInput.parseDouble(grid.text(cell).replace(',', '.'), true);
    }

    private static boolean isGroupMark(char c) {
        return c == '.' || c == ',' || c == ' ' || c == '\'' || c == '\u00A0' || c == '\u202F';
    }

    private static boolean isExponent(char[] chars, int at, int end) {
        return end - at == 4
                && (chars[at] == 'e' || chars[at] == 'E')
                && (chars[at + 1] == '+' || chars[at + 1] == '-')
                && chars[at + 2] >= '0'
                && chars[at + 2] <= '9'
                && chars[at + 3] >= '0'
                && chars[at + 3] <= '9';
    }

    private String spelt(int cell) {
        return withoutUnit.apply(plain(grid.text(cell)));
    }

    private double carefully(int cell) {
        String text = spelt(cell);
        if (grid.isTypedNumber(cell)) {
            return Double.parseDouble(text);
        }
        if (mark == UNDECIDED && (text.contains(".") || text.contains(",")) && isNumber(text)) {
            decideMark(cell);
        }
        if (!fits(mark == ',' ? WITH_COMMA : WITH_POINT, text)) {
            throw new BadInputException(grid.placeOfCell(cell) + ": " + Words.quote(grid.text(cell))
                    + (isNumber(text)
                            ? " does not fit a decimal " + markName() + " (" + reason
                                    + "); spell all numbers alike, or correct --decimal"
                            : " is not a number; enter digits only, without a unit"));
        }
        return parse(text, mark);
    }

    private static double parse(String text, char mark) {
        StringBuilder bare = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == mark) {
                bare.append('.');
            } else if (".,' ".indexOf(c) < 0) {
                bare.append(c);
            }
        }
        return Double.parseDouble(bare.toString());
    }

    private void decideMark(int firstMarked) {
        for (PrimitiveIterator.OfInt all = cells.get().iterator(); all.hasNext(); ) {
            int cell = all.nextInt();
            if (hasMark(cell) && !grid.isTypedNumber(cell)) {
                String text = spelt(cell);
                boolean point = fits(WITH_POINT, text);
                if (point != fits(WITH_COMMA, text)) {
                    mark = point ? '.' : ',';
                    reason = grid.placeOfCell(cell) + " has " + Words.quote(text);
                    return;
                }
            }
        }
        assumeMark(firstMarked);
    }

    private boolean hasMark(int cell) {
        for (int at = grid.start(cell); at < grid.end(cell); at++) {
            char c = grid.chars()[at];
            if (c < '0' || c > '9') {
                return true;
            }
        }
        return false;
    }

    /** Every mark has three digits after it. Only the separator of the cells is left to go by. */
    private void assumeMark(int cell) {
        String text = spelt(cell);
        boolean point = text.contains(".");
        Separator separator = grid.separator();
        String doubt = grid.placeOfCell(cell) + ": the " + (point ? "point" : "comma") + " in " + Words.quote(text)
                + " may mark decimals or thousands";
        if (separator == Separator.SEMICOLON || (!point && separator != Separator.COMMA)) {
            throw new BadInputException(doubt + "; say which with --decimal point or --decimal comma");
        }
        mark = '.';
        reason = "assumed";
        if (!point || separator != Separator.COMMA) {
            source.note(doubt + ", and is taken for " + (point ? "decimals" : "thousands")
                    + "; if that is wrong, give --decimal comma");
        }
    }

    private String markName() {
        return mark == ',' ? "comma" : "point";
    }
}
