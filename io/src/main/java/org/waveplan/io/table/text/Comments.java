package org.waveplan.io.table.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Heading;

/** The lines of a text that begin with a comment's mark, outside quotes. One of them may be the table's headings. */
final class Comments {
    private static final Pattern COMMENT = Pattern.compile("#(?:[ \\t#].*+|-{2}.*+)?|%(?:[ %].*+)?", Pattern.DOTALL);
    private static final Pattern UNSPACED = Pattern.compile("[#%]\\p{L}[^#%]*+");

    private record Line(int start, int end, boolean certain) {}

    private final String text;
    private final List<Line> lines = new ArrayList<>();

    private Comments(String text) {
        this.text = text;
    }

    static Comments none(String text) {
        return new Comments(text);
    }

    static Comments in(String text) {
        Comments comments = new Comments(text);
        boolean marksInCells = false;
        for (int start = 0; start < text.length(); ) {
            int end = lineEnd(text, start);
            boolean marked = text.charAt(start) == '#' || text.charAt(start) == '%';
            boolean certain = marked && COMMENT.matcher(text).region(start, end).matches();
            if (certain || (marked && UNSPACED.matcher(text).region(start, end).matches())) {
                comments.lines.add(new Line(start, end, certain));
            }
            if (!certain) {
                end = recordEnd(text, start);
                for (int at = start + 1; at < end && !marksInCells; at++) {
                    marksInCells = text.charAt(at) == '#';
                }
            }
            start = end + 1;
        }
        if (marksInCells) {
            comments.lines.removeIf(line -> !line.certain());
        }
        return comments;
    }

    private static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    /** Returns the end of a row, whose quoted cells may hold line breaks. A quote within a cell, as in 19", opens none. */
    private static int recordEnd(String text, int start) {
        boolean quoted = false;
        for (int at = start; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '"') {
                quoted = !quoted && (at == start || ",;|\t \"".indexOf(text.charAt(at - 1)) >= 0);
            } else if (c == '\n' && !quoted) {
                return at;
            }
        }
        return text.length();
    }

    /** Returns the text with the comments' lines empty. */
    String blanked() {
        return replaced(lines, Optional.empty());
    }

    /** Returns the text without comments. Only between spaces is a mark that touches its word a comment's. */
    String remove(char separator, Source source) {
        List<Line> comments = lines.stream()
                .filter(line -> line.certain() || separator == Separators.SPACES)
                .toList();
        Optional<Line> headings = headings(comments, separator, source);
        comments.stream()
                .filter(line -> !headings.equals(Optional.of(line)))
                .findFirst()
                .ifPresent(first -> source.note("left out "
                        + Words.count(comments.size() - headings.stream().count(), "comment line") + ", such as "
                        + Words.quote(text.substring(first.start(), first.end()))));
        return replaced(comments, headings);
    }

    /** Finds the comment above the first row that heads its columns, as in "# source target" or "# of circuits,from,to". */
    private Optional<Line> headings(List<Line> comments, char separator, Source source) {
        List<Line> above = new ArrayList<>();
        int next = 0;
        for (Line line : comments) {
            if (!text.substring(next, line.start()).isBlank()) {
                break;
            }
            above.add(0, line);
            next = line.end();
        }
        while (next < text.length() && text.charAt(next) == '\n') {
            next++;
        }
        List<String> first = Separators.cells(text.substring(next, lineEnd(text, next)), separator);
        if (above.isEmpty() || HeadingLine.heads(first, source)) {
            return Optional.empty();
        }
        return above.stream()
                .filter(line -> {
                    String words = text.substring(line.start() + 1, line.end());
                    List<String> cells = Separators.cells(words, separator);
                    return HeadingLine.isAllHeadings(words, source)
                            || (cells.size() == first.size()
                                    && HeadingLine.heads(cells, source)
                                    && (separator != Separators.SPACES
                                            || cells.stream().limit(2).allMatch(Heading::isKnown)));
                })
                .findFirst();
    }

    private String replaced(List<Line> comments, Optional<Line> headings) {
        if (comments.isEmpty()) {
            return text;
        }
        StringBuilder rest = new StringBuilder(text.length());
        int next = 0;
        for (Line line : comments) {
            rest.append(text, next, line.start());
            next = headings.equals(Optional.of(line)) ? line.start() + 1 : line.end();
        }
        return rest.append(text, next, text.length()).toString();
    }
}
