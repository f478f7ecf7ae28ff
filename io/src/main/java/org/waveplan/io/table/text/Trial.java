package org.waveplan.io.table.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.api.format.Source;
import org.waveplan.io.table.grid.Numbers;

/** The first lines of a text under one separator, and how much of them that explains. */
final class Trial {
    private final char separator;
    private final List<List<String>> rows;

    /** For each column, the cells that the column to its right has too, as the two ends of a list do. */
    private final Map<Integer, Set<String>> shared = new HashMap<>();

    Trial(List<String> lines, char separator) {
        this.separator = separator;
        rows = lines.stream().map(line -> Separators.cells(line, separator)).toList();
    }

    /** Returns the indexes of the lines that it splits. */
    IntStream splitLines() {
        return IntStream.range(0, rows.size()).filter(row -> rows.get(row).size() > 1);
    }

    char separator() {
        return separator;
    }

    /** Returns the number of lines that it splits. */
    long split() {
        return splitLines().count();
    }

    /** Says whether it gives every line the same number of cells. The first may be a title. */
    boolean isEven() {
        return rows.stream()
                                .skip(rows.size() > 3 ? 1 : 0)
                                .map(List::size)
                                .distinct()
                                .count()
                        == 1
                && last().size() > 1;
    }

    boolean isEvenFromTop() {
        return isEven() && rows.get(0).size() == last().size();
    }

    /** Says whether there are more lines than a matrix of this width has. */
    boolean isLong() {
        return rows.size() > last().size() + 2;
    }

    private List<String> last() {
        return rows.get(rows.size() - 1);
    }

    /** Says whether it gives a line of known headings, and splits the rows below it alike. */
    boolean splitsHeadingsAndRows(Source source) {
        for (int row = 0; row < rows.size(); row++) {
            int width = rows.get(row).size();
            if (width > 1 && HeadingLine.heads(rows.get(row), source)) {
                List<List<String>> below = rows.subList(row + 1, rows.size());
                // Any title has spaces, so those must give the very width. A mark may be left off before blank cells.
                long alike = below.stream()
                        .filter(cells -> Separators.isMark(separator) ? cells.size() > 1 : cells.size() == width)
                        .count();
                if (below.isEmpty()
                        || (Separators.isMark(separator) ? 2 * alike >= below.size() : 5 * alike > 4L * below.size())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the characters in cells that are numbers, or names that come again in the next or previous column. */
    long explained() {
        return cells((cell, column) -> isExplained(cell, column))
                .mapToLong(String::length)
                .sum();
    }

    /** Says whether most of the cells that hold another separator are explained, as decimal commas are. */
    boolean explainsAway(char other) {
        return 2
                        * cells((cell, column) -> cell.indexOf(other) >= 0 && isExplained(cell, column))
                                .count()
                > cells((cell, column) -> cell.indexOf(other) >= 0).count();
    }

    /** Says whether the first two columns have a name or a number in common. */
    boolean endsRecur() {
        return !sharedWithNext(0).isEmpty();
    }

    boolean hasNameWithSpace() {
        return cells((cell, column) ->
                        cell.indexOf(' ') > 0 && Stream.of(cell.split(" ", -1)).noneMatch(Numbers::isNumber))
                .findAny()
                .isPresent();
    }

    private Stream<String> cells(BiPredicate<String, Integer> test) {
        return rows.stream()
                .flatMap(cells -> IntStream.range(0, cells.size())
                        .filter(column -> test.test(cells.get(column), column))
                        .mapToObj(cells::get));
    }

    private boolean isExplained(String cell, int column) {
        if (cell.isEmpty() || ",;|".indexOf(cell.charAt(cell.length() - 1)) >= 0) {
            return false;
        }
        if (Numbers.isNumber(cell)) {
            return cell.indexOf(' ') < 0 || (separator != Separators.GAPS && separator != ',');
        }
        return cell.chars().anyMatch(Character::isLetter)
                && (sharedWithNext(column).contains(cell)
                        || (column > 0 && sharedWithNext(column - 1).contains(cell)));
    }

    private Set<String> sharedWithNext(int column) {
        return shared.computeIfAbsent(column, left -> {
            Set<String> both = column(left);
            both.retainAll(column(left + 1));
            return both;
        });
    }

    private Set<String> column(int column) {
        return rows.stream()
                .filter(cells -> column < cells.size() && !cells.get(column).isEmpty())
                .map(cells -> cells.get(column))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
