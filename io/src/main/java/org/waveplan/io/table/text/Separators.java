package org.waveplan.io.table.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.model.BadInputException;

/**
 * Finds what separates the cells of a text. Each candidate is tried on the first lines. One that splits known headings
 * and the rows below them alike is it; otherwise it is the one that explains most of the text.
 */
final class Separators {
    /** Any run of spaces and tabs. */
    static final char SPACES = ' ';

    /** A tab or several spaces, as between aligned columns whose names have single spaces. */
    static final char GAPS = '\0';

    /** In order of precedence. A comma may also be a decimal mark, so it comes last. */
    private static final String MARKS = "\t;|,";

    private static final int SAMPLE_LINES = 60;
    private static final int SAMPLE_WIDTH = 400;
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"");
    private static final Pattern IN_QUOTES = Pattern.compile("[\\s,;|]");
    private static final Pattern PADDED_MARK = Pattern.compile("([,;])\t++");
    private static final Pattern WHITE = Pattern.compile("\\s++");
    private static final Pattern GAP = Pattern.compile("\\s{2,}+|\t");

    private Separators() {}

    static boolean isMark(char separator) {
        return separator != SPACES && separator != GAPS;
    }

    /** Returns the separator of {@code --separator}, else the one that the text states, else the one that fits. */
    static char choose(String text, Optional<Character> stated, Source source) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .map(line -> line.substring(0, Math.min(line.length(), SAMPLE_WIDTH)))
                .toList();

        Optional<Character> told =
                source.peek("separator").map(Separators::named).filter(separator -> applies(separator, lines, source));
        told.ifPresent(separator -> source.option("separator"));
        return told.or(() -> stated).orElseGet(() -> lines.isEmpty() ? SPACES : fitting(lines, source));
    }

    /** The option is for the command's other file if it splits little here, or another mark splits the headings. */
    private static boolean applies(char told, List<String> lines, Source source) {
        Trial trial = new Trial(lines, told);
        return (isMark(told) && trial.splitsHeadingsAndRows(source))
                || (3 * trial.split() > lines.size()
                        && MARKS.chars()
                                .noneMatch(mark -> new Trial(lines, (char) mark).splitsHeadingsAndRows(source)));
    }

    private static char named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "tab", "\\t" -> '\t';
            case "bar", "pipe" -> '|';
            case "space", "spaces" -> SPACES;
            default -> {
                if (name.length() != 1 || "\"\n\r".contains(name)) {
                    throw new BadInputException("--separator is " + Words.quote(name)
                            + "; give comma, semicolon, tab, bar, space, or one character other than a quote");
                }
                yield name.charAt(0);
            }
        };
    }

    /** Splits a line roughly: what stands in quotes loses its separators. */
    static List<String> cells(String line, char separator) {
        String bare = line.indexOf('"') < 0
                ? line
                : QUOTED.matcher(line)
                        .replaceAll(quoted -> Matcher.quoteReplacement(
                                quoted.group(1).isBlank()
                                        ? "q"
                                        : IN_QUOTES.matcher(quoted.group(1)).replaceAll("")));
        if (!isMark(separator)) {
            return (separator == SPACES ? WHITE : GAP)
                    .splitAsStream(bare.strip())
                    .toList();
        }
        List<String> cells = new ArrayList<>();
        int start = 0;
        for (int end = bare.indexOf(separator); end >= 0; end = bare.indexOf(separator, start)) {
            cells.add(bare.substring(start, end).strip());
            start = end + 1;
        }
        cells.add(bare.substring(start).strip());
        return cells;
    }

    private static char fitting(List<String> sample, Source source) {
        List<String> lines = sample.stream()
                .map(line -> line.indexOf('\t') < 0
                        ? line
                        : PADDED_MARK.matcher(line).replaceAll("$1"))
                .toList();
        List<Trial> marks = MARKS.chars()
                .filter(mark -> lines.stream().anyMatch(line -> line.strip().indexOf(mark) >= 0))
                .mapToObj(mark -> new Trial(lines, (char) mark))
                .toList();
        if (marks.size() == 1
                && 3 * marks.get(0).split() > 2L * lines.size()
                && lines.stream().noneMatch(line -> line.contains(" ") || line.contains("\t\t"))) {
            return marks.get(0).separator();
        }
        Trial spaces = new Trial(lines, SPACES);
        Trial gaps = new Trial(lines, GAPS);
        boolean aligned = gaps.isEven()
                && gaps.hasNameWithSpace()
                && (gaps.explained() > spaces.explained()
                        || (!spaces.isEven() && gaps.explained() == spaces.explained()));
        Trial white = aligned ? gaps : spaces;
        Optional<Trial> headed = Stream.concat(marks.stream(), Stream.of(gaps, spaces))
                .filter(trial -> trial.splitsHeadingsAndRows(source))
                .min(Comparator.comparing(trial -> trial == gaps && spaces.splitsHeadingsAndRows(source)));
        if (headed.isPresent()) {
            boolean paddedWithTabs = headed.get().separator() == '\t'
                    && !headed.get().isEven()
                    && gaps.isEven()
                    && lines.stream().anyMatch(line -> line.strip().contains("\t\t"));
            return paddedWithTabs ? GAPS : headed.get().separator();
        }
        long most = marks.stream().mapToLong(Trial::split).max().orElse(0);
        Optional<Trial> mark = marks.stream()
                .filter(trial -> 5 * trial.split() >= 3 * most && 3 * trial.split() > lines.size())
                .min(Comparator.comparing(trial -> -trial.explained()));
        if (mark.isEmpty() || displaces(white.separator(), mark.get(), lines)) {
            return white.separator();
        }
        if (mark.get().explained() == 0 && mark.get().separator() != '\t' && white.isEven()) {
            List<String> marked = mark.get().splitLines().mapToObj(lines::get).toList();
            if (marked.size() > 1
                    && white.split() > marked.size()
                    && white.isEvenFromTop()
                    && new Trial(marked, white.separator()).explained() > 0) {
                throw new BadInputException("spaces split all its lines alike, and '"
                        + mark.get().separator() + "' only some; say which separates the cells with --separator");
            }
            source.note(
                    "split at '" + mark.get().separator() + "'; if spaces separate the cells, give --separator space");
        }
        return mark.get().separator();
    }

    /**
     * Names hold spaces far more often than marks, so spaces must also account for the mark. Only the lines that have
     * the mark are compared, since a title would speak for spaces.
     */
    private static boolean displaces(char spaces, Trial whole, List<String> lines) {
        List<String> marked = whole.splitLines().mapToObj(lines::get).toList();
        Trial white = new Trial(marked, spaces);
        Trial mark = new Trial(marked, whole.separator());
        if (mark.separator() != '\t') {
            return 2 * white.split() > marked.size()
                    && white.explained() > mark.explained()
                    && (white.explainsAway(mark.separator())
                            || (mark.explained() == 0 && white.isEven() && white.endsRecur()));
        }
        return white.isEven()
                && white.endsRecur()
                && !(mark.isEven() && mark.endsRecur())
                && (white.explained() > mark.explained() || (white.isLong() && !mark.isEven()));
    }
}
