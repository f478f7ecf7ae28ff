package org.waveplan.io.table.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.waveplan.io.syntax.Limits;
import org.waveplan.io.syntax.Words;
import org.waveplan.model.BadInputException;

/**
 * The rows of a table that are not empty, as trimmed cells. All cells share one character array, so that millions of
 * them cost no objects. A cell is addressed by the number that {@link #cell} gives.
 */
public final class Grid {
    /** What separated the cells. It hints at the decimal mark, and says whether a cell can be left blank. */
    public enum Separator {
        COMMA,
        SEMICOLON,
        OTHER,
        SPACES,
        WORKBOOK
    }

    /** The merged cells of a workbook. Lines count from 1 and columns from 0, as on the sheet. */
    public interface Merges {
        /** Returns where the value of a merged cell stands, as by {@link #address}, or 0 if the cell is on its own. */
        long origin(int line, int column);

        static long address(int line, int column) {
            return ((long) line << Integer.SIZE) | column;
        }
    }

    /** The number of every blank cell beyond the end of a row. */
    private static final int ABSENT = 0;

    private final Separator separator;
    private char[] chars;
    private int[] ends = new int[256];
    private final BitSet typedNumbers = new BitSet();
    private Map<Integer, String> flaws = new HashMap<>();
    private Merges merges = (line, column) -> 0;
    private int cells = 1;
    private long fieldsSeen;

    private int[] firstCells = new int[64];
    private int[] widths = new int[64];
    private int[] lines = new int[64];
    private int rows;
    private int rowStart = 1;
    private int margin = Integer.MAX_VALUE;

    public Grid(Separator separator, int expectedChars) {
        this.separator = separator;
        chars = new char[expectedChars];
    }

    /** Returns a finished grid's rows from this one on, with the margin that they leave. */
    public Grid from(int top) {
        Grid part = new Grid(separator, 0);
        part.chars = chars;
        part.ends = ends;
        part.typedNumbers.or(typedNumbers);
        part.flaws = flaws;
        part.merges = merges;
        part.rows = rows - top;
        part.firstCells = Arrays.copyOfRange(firstCells, top, rows + 1);
        part.widths = Arrays.copyOfRange(widths, top, rows);
        part.lines = Arrays.copyOfRange(lines, top, rows);
        for (int row = top; row < rows; row++) {
            part.margin = Math.min(part.margin, firstFilled(firstCells[row], firstCells[row + 1]) - firstCells[row]);
        }
        return part;
    }

    private int firstFilled(int from, int to) {
        while (from < to && isBlank(from)) {
            from++;
        }
        return from;
    }

    /** Appends a cell to the row being built. */
    public void add(char[] text, int from, int to) {
        while (from < to && isPadding(text[from])) {
            from++;
        }
        while (from < to && isPadding(text[to - 1])) {
            to--;
        }
        Limits.CELLS.check(++fieldsSeen);
        int start = ends[cells - 1];
        if (start + to - from > chars.length) {
            Limits.TABLE_TEXT.check(start + to - from);
            chars = Arrays.copyOf(chars, start + start / 2 + to - from);
        }
        if (cells == ends.length) {
            ends = Arrays.copyOf(ends, 2 * cells);
        }
        System.arraycopy(text, from, chars, start, to - from);
        ends[cells++] = start + to - from;
    }

    public void add(String text) {
        add(text.toCharArray(), 0, text.length());
    }

    /** Appends a workbook's number, whose decimal mark is a point whatever the text around it uses. */
    public void addTypedNumber(String number) {
        typedNumbers.set(cells);
        add(number);
    }

    /** Returns the number of the cell that was appended last. */
    public int lastCell() {
        return cells - 1;
    }

    /** Marks a cell whose text is not what the user means. The flaw, with its remedy, follows that text in a refusal. */
    public void markFlawed(int cell, String flaw) {
        flaws.put(cell, flaw);
    }

    public void merge(Merges mergedCells) {
        merges = mergedCells;
    }

    /** Ends the row being built, and forgets it if it is empty. */
    public void endRow(int line) {
        int first = firstFilled(rowStart, cells);
        if (first == cells) {
            cells = rowStart;
            return;
        }
        if (rows + 1 == lines.length) {
            firstCells = Arrays.copyOf(firstCells, 2 * rows);
            widths = Arrays.copyOf(widths, 2 * rows);
            lines = Arrays.copyOf(lines, 2 * rows);
        }
        int end = cells;
        while (isBlank(end - 1)) {
            end--;
        }
        margin = Math.min(margin, first - rowStart);
        firstCells[rows] = rowStart;
        widths[rows] = end - rowStart;
        lines[rows++] = line;
        firstCells[rows] = cells;
        rowStart = cells;
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\u200B'));
    }

    public Separator separator() {
        return separator;
    }

    public int rows() {
        return rows;
    }

    /** Returns the columns up to a row's last cell that is not blank. Columns left of the table do not count. */
    public int width(int row) {
        return widths[row] - margin;
    }

    /** Returns the columns that a row spells out, blank or not. A workbook's rows never end. */
    public int fields(int row) {
        return separator == Separator.WORKBOOK ? Integer.MAX_VALUE : firstCells[row + 1] - firstCells[row] - margin;
    }

    public int cell(int row, int column) {
        return column >= 0 && column < width(row) ? firstCells[row] + margin + column : ABSENT;
    }

    public char[] chars() {
        return chars;
    }

    public int start(int cell) {
        return cell == ABSENT ? 0 : ends[cell - 1];
    }

    public int end(int cell) {
        return ends[cell];
    }

    public boolean isBlank(int cell) {
        return start(cell) == end(cell);
    }

    public boolean isBlank(int row, int column) {
        return isBlank(cell(row, column));
    }

    /** Says, without making its text, that a cell is neither blank nor a dash and has no unit behind it. */
    public boolean endsInDigit(int row, int column) {
        int cell = cell(row, column);
        return !isBlank(cell) && Character.isDigit(chars[end(cell) - 1]);
    }

    public boolean isTypedNumber(int cell) {
        return typedNumbers.get(cell);
    }

    public String text(int cell) {
        return new String(chars, start(cell), end(cell) - start(cell));
    }

    public String text(int row, int column) {
        return text(cell(row, column));
    }

    /** Returns a cell's text or, if it is merged into another, that one's. */
    public String shown(int row, int column) {
        long origin = isBlank(row, column) && column >= 0 ? merges.origin(lines[row], margin + column) : 0;
        if (origin == 0) {
            return text(row, column);
        }
        int originRow = Arrays.binarySearch(lines, 0, rows, (int) (origin >> Integer.SIZE));
        return originRow < 0 ? "" : text(originRow, (int) origin - margin);
    }

    /** Refuses a cell that was {@linkplain #markFlawed marked}. */
    public void requireSound(int row, int column) {
        String flaw = flaws.isEmpty() ? null : flaws.get(cell(row, column));
        if (flaw != null) {
            throw refusal(row, column, Words.quote(text(row, column)) + " " + flaw);
        }
    }

    /** Returns a row's cells as one quoted text, for a message. */
    public String quote(int row) {
        return Words.quote(String.join(" ", filled(row)));
    }

    /** Returns the cells of a row that are not blank. */
    public List<String> filled(int row) {
        return IntStream.range(0, width(row))
                .filter(column -> !isBlank(row, column))
                .mapToObj(column -> text(row, column))
                .toList();
    }

    /** Says whether this many cells, down to the right from a first one, have no value but 0. */
    public boolean hasEmptyDiagonal(int row, int column, int length) {
        return IntStream.range(0, length).allMatch(step -> Cells.isNothing(text(row + step, column + step)));
    }

    /** Says whether an empty line parts a row from the next. */
    public boolean hasGapBelow(int row) {
        return row + 1 < rows && lines[row + 1] > lines[row] + 1;
    }

    /** Names a row as the user's editor or spreadsheet does. */
    public String place(int row) {
        return (separator == Separator.WORKBOOK ? "row " : "line ") + lines[row];
    }

    public String place(int row, int column) {
        return place(row) + ", column " + (margin + column + 1);
    }

    public String placeOfCell(int cell) {
        int found = Arrays.binarySearch(firstCells, 0, rows, cell);
        int row = found >= 0 ? found : -found - 2;
        return place(row, cell - firstCells[row] - margin);
    }

    public BadInputException refusal(int row, String message) {
        return new BadInputException(place(row) + ": " + message);
    }

    public BadInputException refusal(int row, int column, String message) {
        return new BadInputException(place(row, column) + ": " + message);
    }
}
