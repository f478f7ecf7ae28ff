package org.waveplan.io.planning;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveplan.io.syntax.Words;
import org.waveplan.model.BadInputException;

/** The syntax of the RWA benchmark: a first line of counts, and then two node numbers a line. */
final class NumberPairs {
    /** Takes the numbers of one line. */
    interface Handler {
        void accept(int first, int second, int line);
    }

    /** The numbers of a line; the second is -1 if there is only one. */
    record Line(int first, int second) {}

    private static final Pattern LINE = Pattern.compile("\\s*+(\\d{1,9})(?:\\s++(\\d{1,9}))?\\s*+");
    private static final int SAMPLE_LINES = 200;

    private NumberPairs() {}

    /** Returns the first lines of a file, as far as they have this syntax. */
    static List<Line> start(String head) {
        return head.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .map(NumberPairs::parse)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    static long countLines(String text) {
        return text.lines().filter(line -> !line.isBlank()).count();
    }

    /** Returns the first line's counts, of which there must be as many as {@code what} names. */
    static Line counts(String text, List<String> what) {
        return start(text).stream()
                .findFirst()
                .filter(line -> (line.second() < 0 ? 1 : 2) == what.size())
                .orElseThrow(() -> new BadInputException(
                        "the first line must give the number of " + String.join(" and of ", what) + "; correct it"));
    }

    /** Hands over every line after the first, and checks that they are as many as announced. */
    static void read(String text, int announced, String noun, Handler handler) {
        int number = 0;
        int pairs = -1;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            number++;
            if (!line.isBlank() && pairs++ >= 0) {
                Optional<Line> pair = parse(line).filter(numbers -> numbers.second() >= 0);
                if (pair.isEmpty()) {
                    throw new BadInputException(
                            "line " + number + ": " + Words.quote(line) + " is not two node numbers; correct it");
                }
                handler.accept(pair.get().first(), pair.get().second(), number);
            }
        }
        if (pairs != announced) {
            throw new BadInputException("the first line announces " + Words.count(announced, noun) + " and " + pairs
                    + " follow; correct the count, or give --format table if this is a plain table");
        }
    }

    private static Optional<Line> parse(String line) {
        Matcher numbers = LINE.matcher(line);
        return numbers.matches()
                ? Optional.of(new Line(
                        Integer.parseInt(numbers.group(1)),
                        numbers.group(2) == null ? -1 : Integer.parseInt(numbers.group(2))))
                : Optional.empty();
    }
}
