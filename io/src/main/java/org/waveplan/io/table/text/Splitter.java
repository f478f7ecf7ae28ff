package org.waveplan.io.table.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.StringReader;
import java.util.Optional;
import org.waveplan.api.format.Source;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Grid.Separator;
import org.waveplan.model.BadInputException;

/** Splits a text table into a grid. */
public final class Splitter {
    private Splitter() {}

    public static Grid split(Source source) {
        String text = source.text();
        boolean plain = lacksQuotesAndComments(text);
        Optional<Character> stated = Optional.empty();
        int first = text.startsWith("\"sep=") ? 1 : 0;
        if (text.regionMatches(true, first, "sep=", 0, 4) && text.indexOf('\n') > first + 4) {
            stated = Optional.of(text.charAt(first + 4) == '"' ? Separators.SPACES : text.charAt(first + 4));
            text = text.substring(text.indexOf('\n'));
        }
        Comments comments = plain ? Comments.none(text) : Comments.in(text);
        char separator = Separators.choose(comments.blanked(), stated, source);
        text = HeadingLine.respaced(comments.remove(separator, source), separator, source);
        return separator == Separators.SPACES || separator == Separators.GAPS
                ? splitAtSpaces(text, separator == Separators.GAPS)
                : splitAt(separator, text, plain);
    }

    /** One pass that spares a large file several searches, which are slow before the JIT has compiled them. */
    private static boolean lacksQuotesAndComments(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '"' || c == '#' || c == '%') {
                return false;
            }
        }
        return true;
    }

    private static Grid splitAt(char separator, String text, boolean plain) {
        Grid grid = new Grid(
                switch (separator) {
                    case ',' -> Separator.COMMA;
                    case ';' -> Separator.SEMICOLON;
                    default -> Separator.OTHER;
                },
                text.length());
        Rows rows = new Rows(grid);
        try {
            CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(!plain && (text.contains(" \"") || text.contains("\" ")))
                    // A reader spares the copy that the library makes of a string.
                    .build(rows, new StringReader(text))
                    .forEach(row -> {});
        } catch (CsvParseException e) {
            if (e.getCause() instanceof BadInputException limit) {
                throw limit;
            }
            throw new BadInputException(
                    "line " + rows.line() + ": a quote is not closed, or text follows it; put the whole cell in quotes"
                            + " and double the quotes inside it",
                    e);
        }
        return grid;
    }

    private static Grid splitAtSpaces(String text, boolean onlyAtGaps) {
        Grid grid = new Grid(Separator.SPACES, text.length());
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            addWords(grid, line, onlyAtGaps);
            grid.endRow(++number);
        }
        return grid;
    }

    private static void addWords(Grid grid, String line, boolean onlyAtGaps) {
        char[] chars = line.toCharArray();
        for (int start = 0; start < chars.length; start++) {
            int closing = chars[start] == '"' ? line.indexOf('"', start + 1) : -1;
            if (closing > 0) {
                grid.add(chars, start + 1, closing);
                start = closing;
            } else if (chars[start] > ' ') {
                int end = start;
                while (end < chars.length && (chars[end] > ' ' || (onlyAtGaps && isSingleSpace(chars, end)))) {
                    end++;
                }
                grid.add(chars, start, end);
                start = end;
            }
        }
    }

    private static boolean isSingleSpace(char[] chars, int at) {
        return chars[at] == ' ' && at + 1 < chars.length && chars[at + 1] > ' ';
    }

    private static final class Rows extends AbstractBaseCsvCallbackHandler<Grid> {
        private final Grid grid;

        Rows(Grid grid) {
            this.grid = grid;
        }

        long line() {
            return getStartingLineNumber();
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            grid.add(buffer, offset, offset + length);
        }

        @Override
        protected Grid buildRecord() {
            grid.endRow((int) line());
            return grid;
        }
    }
}
