package org.waveplan.io.table.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Heading;
import org.waveplan.io.table.grid.Numbers;

/**
 * The two columns of a list that name a row's ends.
 *
 * @param headed whether the first row holds headings, known or not
 */
record EndColumns(int from, int to, boolean headed) {
    private static final Set<String> LETTER_HEADINGS = Set.of("u v", "a z", "i j", "s t", "s d");
    private static final Pattern NUMBERED = Pattern.compile("(\\D{2,40}?)(\\d++|(?<!\\p{Lu})\\p{Lu})");
    private static final int SAMPLE = 1000;
    private static final int MAX_ID_COLUMNS = 3;

    /** Of several columns that are headed as ends, such as the source of the data, the ends are those that share names. */
    static EndColumns byHeadings(Grid grid) {
        List<EndColumns> pairs = new ArrayList<>();
        for (int from : candidates(grid, Heading.SOURCE)) {
            for (int to : candidates(grid, Heading.TARGET)) {
                pairs.add(new EndColumns(from, to, true));
            }
        }
        return pairs.stream()
                .filter(pair -> pairs.size() > 1 && shareNames(grid, 1, pair.from, pair.to))
                .findFirst()
                .orElse(pairs.get(0));
    }

    /** A start and an end are dates if other columns are headed as ends. */
    private static List<Integer> candidates(Grid grid, Heading heading) {
        List<Integer> all = heading.columns(grid, 0);
        List<Integer> plain = all.stream()
                .filter(column -> !Set.of("start", "end").contains(Heading.key(grid.text(0, column))))
                .toList();
        return plain.isEmpty() ? all : plain;
    }

    /** Says whether a row's ends are numbered or lettered as those below are, and no other cell heads a column. */
    static boolean areNames(Grid grid, int row, int from, int to) {
        String family = family(grid.text(row, from));
        boolean headsOthers = IntStream.range(0, grid.width(row))
                .anyMatch(column -> column != from
                        && column != to
                        && row + 1 < grid.rows()
                        && Cells.isText(grid.text(row, column))
                        && (Numbers.isNumber(grid.text(row + 1, column)) || Heading.isKnown(grid.text(row, column))));
        return !headsOthers
                && !family.isEmpty()
                && family.equals(family(grid.text(row, to)))
                && Stream.concat(sample(grid, row + 1, from).stream(), sample(grid, row + 1, to).stream())
                        .anyMatch(name ->
                                family(name).equals(family) && !grid.filled(row).contains(name));
    }

    /** Returns what {@code Site 1} has in common with {@code Site 27}, or {@code Site A} with {@code Site Q}. */
    private static String family(String name) {
        Matcher parts = NUMBERED.matcher(name);
        return !parts.matches() ? "" : parts.group(1) + (Words.isDigits(parts.group(2)) ? "1" : "A");
    }

    /** Without known headings the ends are the first two columns, or the first two after the rows' ids. */
    static EndColumns byCells(Grid grid, Source source) {
        int from = IntStream.rangeClosed(1, MAX_ID_COLUMNS)
                .filter(column -> followsIds(grid, column))
                .findFirst()
                .orElse(0);
        if (from > 0) {
            source.note("the first column is taken for ids, and columns " + (from + 1) + " and " + (from + 2)
                    + " for the ends; if that is wrong, head two columns source and target");
        }
        boolean headed = hasUnknownHeadings(grid, from, source);
        List<String> targets = sample(grid, headed ? 1 : 0, from + 1);
        if (sample(grid, headed ? 1 : 0, from).stream().allMatch(Cells::isText)
                && targets.stream().allMatch(Numbers::isNumber)
                && !targets.stream().allMatch(Words::isDigits)) {
            throw grid.refusal(
                    0, "the rows have a name and a number, and a list needs two nodes a row; add the other end");
        }
        return new EndColumns(from, from + 1, headed);
    }

    private static boolean followsIds(Grid grid, int from) {
        int top = grid.rows() > 2 ? 1 : 0;
        List<String> ids = sample(grid, top, 0);
        List<String> ones = sample(grid, top, from);
        List<String> others = sample(grid, top, from + 1);
        boolean possible = Set.copyOf(ids).size() == ids.size()
                && !shareNames(grid, 0, 0, 1)
                && Stream.concat(ones.stream(), others.stream()).allMatch(Cells::isText)
                && IntStream.range(0, ones.size())
                        .noneMatch(row -> ones.get(row).equals(others.get(row)));
        return possible
                && (shareNames(grid, 0, from, from + 1)
                        || (ids.stream().allMatch(EndColumns::hasDigit)
                                && Stream.concat(ones.stream(), others.stream()).noneMatch(EndColumns::hasDigit)
                                && Set.copyOf(others).size() + Set.copyOf(ones).size() > ids.size()));
    }

    private static boolean hasDigit(String cell) {
        return cell.chars().anyMatch(Character::isDigit);
    }

    private static boolean shareNames(Grid grid, int top, int one, int other) {
        Set<String> names = Set.copyOf(sample(grid, top, one));
        return sample(grid, top, other).stream().anyMatch(name -> !name.isEmpty() && names.contains(name));
    }

    private static List<String> sample(Grid grid, int top, int column) {
        return IntStream.range(top, Math.min(grid.rows(), SAMPLE))
                .mapToObj(row -> grid.text(row, column))
                .toList();
    }

    /** Headings in other words show by their names never coming again, over numbers. */
    private static boolean hasUnknownHeadings(Grid grid, int from, Source source) {
        Optional<String> told = source.option("header");
        if (told.isPresent() || 1 == grid.rows()) {
            return told.equals(Optional.of("yes"));
        }
        List<String> first = List.of(grid.text(0, from), grid.text(0, from + 1));
        if (!first.stream().allMatch(Cells::isText)
                || IntStream.range(1, grid.rows())
                        .anyMatch(row ->
                                first.contains(grid.text(row, from)) || first.contains(grid.text(row, from + 1)))) {
            return false;
        }
        if (areNames(grid, 0, from, from + 1)) {
            return false;
        }
        if (Heading.TARGET.matches(first.get(0))
                || Heading.SOURCE.matches(first.get(1))
                || Heading.ID.matches(first.get(0))
                || first.stream().anyMatch(cell -> Heading.VOLUME.matches(cell) || Heading.LENGTH.matches(cell))) {
            throw grid.refusal(
                    0,
                    "the headings " + Words.some(grid.filled(0))
                            + " do not name both ends; head two columns source and target");
        }
        boolean number = Numbers.isNumber(grid.text(0, from + 2));
        boolean numberedAlone = !family(first.get(0)).isEmpty()
                && family(first.get(0)).equals(family(first.get(1)))
                && first.get(0).matches(".*\\D[1A]")
                && first.get(1).matches(".*\\D[2BZ]");
        boolean headings = !number
                && (numberedAlone
                        || LETTER_HEADINGS.contains(String.join(" ", first).toLowerCase(Locale.ROOT))
                        || IntStream.range(0, grid.width(0))
                                .anyMatch(column ->
                                        Cells.isText(grid.text(0, column)) && Numbers.isNumber(grid.text(1, column))));
        boolean othersRecur = shareNames(grid, 1, from, from + 1);
        if (!headings && othersRecur && grid.hasGapBelow(0) && !grid.hasGapBelow(1)) {
            throw grid.refusal(
                    0,
                    grid.quote(0) + " stands apart and names nodes that no other row has; give --header yes if it is a"
                            + " title, and --header no if it is data");
        }
        if (number && !othersRecur) {
            return false;
        }
        source.note(grid.place(0)
                + (headings
                        ? " is taken for headings, of the source before the target; if it is data, give --header no"
                        : " is taken for data, though " + Words.some(first)
                                + " appear nowhere else; if these are headings, give --header yes"));
        return headings;
    }
}
