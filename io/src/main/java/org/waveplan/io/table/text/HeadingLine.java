package org.waveplan.io.table.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.io.table.grid.Heading;

/** Knows the line that heads a list before the text is split. */
final class HeadingLine {
    private static final Pattern ANY_SEPARATOR = Pattern.compile("\\s*+[,;|\\t]\\s*+");
    private static final Pattern SPACES = Pattern.compile("\\s++");
    private static final int MAX_LENGTH = 400;
    private static final int MAX_LINES = 30;

    private HeadingLine() {}

    /** Says whether cells have the headings of both ends, of a position, or two that the command wants. */
    static boolean heads(List<String> cells, Source source) {
        return (any(cells, Heading.SOURCE) && any(cells, Heading.TARGET))
                || (any(cells, Heading.LATITUDE) && any(cells, Heading.LONGITUDE))
                || (source.need() == Need.TABLE
                        && cells.stream()
                                        .map(Heading::key)
                                        .filter(source.columns()::contains)
                                        .count()
                                > 1);
    }

    private static boolean any(List<String> cells, Heading heading) {
        return cells.stream().limit(Heading.MAX_COLUMNS).anyMatch(heading::matches);
    }

    /** Says whether a line is nothing but headings, whatever separates them. */
    static boolean isAllHeadings(String line, Source source) {
        List<String> words = words(line);
        return line.length() <= MAX_LENGTH
                && heads(words, source)
                && words.stream().allMatch(word -> Heading.isKnown(word) || word.equals("weight"));
    }

    private static List<String> words(String line) {
        return (ANY_SEPARATOR.matcher(line.strip()).find() ? ANY_SEPARATOR : SPACES)
                .splitAsStream(line.strip())
                .toList();
    }

    /** Headings typed over an export may have another separator than its rows. They must not pass for a title. */
    static String respaced(String text, char separator, Source source) {
        int start = 0;
        for (int count = 0, end = text.indexOf('\n');
                count < MAX_LINES && end >= 0 && end - start <= MAX_LENGTH;
                count++) {
            String line = text.substring(start, end);
            if (Separators.cells(line, separator).size() > 1) {
                break;
            }
            List<String> words = words(line);
            String rest = text.substring(end, Math.min(text.length(), end + MAX_LENGTH))
                    .strip();
            List<String> next = Separators.cells(rest.lines().findFirst().orElse(""), separator);
            boolean marked = ANY_SEPARATOR.matcher(line.strip()).find();
            if ((marked ? heads(words, source) && words.size() == next.size() : isAllHeadings(line, source))
                    && !heads(next, source)) {
                String joint = separator == Separators.GAPS ? "\t" : Character.toString(separator);
                return text.substring(0, start)
                        + words.stream()
                                .map(word -> word.startsWith("\"") ? word : '"' + word + '"')
                                .collect(Collectors.joining(joint))
                        + text.substring(end);
            }
            start = end + 1;
            end = text.indexOf('\n', start);
        }
        return text;
    }
}
