package org.waveplan.io.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveplan.io.table.Grid.Separator;
import org.waveplan.model.BadInputException;

/** Finds the separator of a text table and splits it into a grid. */
final class Splitter {
    private static final int SAMPLE_LINES = 60;
    private static final int SAMPLE_WIDTH = 400;
    private static final char SPACES = ' ';

    /** A comma may also be a decimal mark, so every other separator comes first. */
    private static final char[] SEPARATORS = {'\t', ';', '|', ','};

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern PADDED_SEPARATOR = Pattern.compile("([,;])\t++");
    private static final Pattern SEPARATING_COMMA = Pattern.compile("(?<!\\d),|,(?!\\d|$)|,\\d{1,2},");
    private static final Pattern COMMENT = Pattern.compile("^#[ #].*+", Pattern.MULTILINE | Pattern.UNIX_LINES);

    private Splitter() {}

    static Grid split(String whole, Consumer<String> notes) {
        boolean plain = lacksQuotesAndHashes(whole);
        String text = plain ? whole : withoutComments(whole, notes);
        char separator;
        int first = text.startsWith("\"sep=") ? 1 : 0;
        if (text.regionMatches(true, first, "sep=", 0, 4) && text.indexOf('\n') > first + 4) {
            separator = text.charAt(first + 4);
            text = text.substring(text.indexOf('\n'));
        } else {
            separator = sniff(text);
        }
        return separator == SPACES || separator == '"' ? splitAtSpaces(text) : splitAt(separator, text, plain);
    }

    /** One pass that spares a large file several searches, which are slow before the JIT has compiled them. */
    private static boolean lacksQuotesAndHashes(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '"' || c == '#') {
                return false;
            }
        }
        return true;
    }

    private static String withoutComments(String text, Consumer<String> notes) {
        if (!text.contains("# ")) {
            return text;
        }
        return COMMENT.matcher(text).replaceAll(comment -> {
            String words = comment.group().substring(2);
            if (Heading.areHeadings(List.of(words.strip().split("[\\s,;]+", -1)))) {
                return Matcher.quoteReplacement(words);
            }
            notes.accept("left out the comment lines, which start with '# '");
            return "";
        });
    }

    private static char sniff(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .map(line -> line.substring(0, Math.min(line.length(), SAMPLE_WIDTH)))
                .map(line -> QUOTED.matcher(line).replaceAll("q"))
                .map(line -> PADDED_SEPARATOR.matcher(line).replaceAll("$1").strip())
                .toList();
        long most = 0;
        for (char separator : SEPARATORS) {
            most = Math.max(most, linesWith(lines, separator));
        }
        for (char separator : SEPARATORS) {
            long count = linesWith(lines, separator);
            if (count > 0 && 5 * count >= 3 * most && 3 * count > lines.size()) {
                return separator == ',' && commasAreInNumbers(lines) ? SPACES : separator;
            }
        }
        return SPACES;
    }

    private static long linesWith(List<String> lines, char separator) {
        return lines.stream().filter(line -> line.indexOf(separator) >= 0).count();
    }

    private static boolean commasAreInNumbers(List<String> lines) {
        return linesWith(lines, ' ') >= Math.max(1, lines.size() - 1)
                && lines.stream()
                        .noneMatch(line -> SEPARATING_COMMA.matcher(line).find());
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
                    .build(rows, text)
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

    private static Grid splitAtSpaces(String text) {
        Grid grid = new Grid(Separator.SPACES, text.length());
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            addWords(grid, line);
            grid.endRow(++number);
        }
        return grid;
    }

    private static void addWords(Grid grid, String line) {
        char[] chars = line.toCharArray();
        for (int start = 0; start < chars.length; start++) {
            int closing = chars[start] == '"' ? line.indexOf('"', start + 1) : -1;
            if (closing > 0) {
                grid.add(chars, start + 1, closing);
                start = closing;
            } else if (chars[start] > ' ') {
                int end = start;
                while (end < chars.length && chars[end] > ' ') {
                    end++;
                }
                grid.add(chars, start, end);
                start = end;
            }
        }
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
