package org.waveplan.io.table.list;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Heading;

/** The column that says whether a row runs one way or both: yes or no under a heading that says which, or words. */
final class Directions {
    enum Way {
        FORWARD,
        BACKWARD,
        BOTH
    }

    private static final Set<String> YES =
            Set.of("yes", "y", "true", "t", "1", "x", "✓", "✔", "ja", "oui", "si", "wahr");
    private static final Set<String> NO = Set.of("no", "n", "false", "f", "0", "-", "nein", "non", "falsch");
    private static final Set<String> BOTH = Set.of("both", "bi", "full", "2way", "↔", "⇄", "<->", "<=>", "<>");
    private static final Set<String> ONE = Set.of("uni", "one", "single", "1way");
    private static final Set<String> FORWARD =
            Set.of("forward", "fwd", "az", "ab", "atoz", "atob", "→", "->", "=>", ">");
    private static final Set<String> BACKWARD = Set.of("za", "ba", "ztoa", "btoa", "←", "<-", "<=", "<");

    private final ListRows rows;
    private final int column;
    private final Map<String, Way> ways = new HashMap<>();

    private Directions(ListRows rows, int column) {
        this.rows = rows;
        this.column = column;
    }

    /** Finds the column. One headed only "direction" may hold something else, such as east and west. */
    static Optional<Directions> of(ListRows rows) {
        return Stream.of(Heading.ONE_WAY, Heading.TWO_WAY, Heading.DIRECTION, Heading.TYPE)
                .flatMap(heading -> rows.columns(heading).stream())
                .filter(column -> isQuestion(rows.heading(column))
                        ? rows.cells(column).anyMatch(cell -> !cell.isEmpty())
                        : rows.cells(column).distinct().anyMatch(cell -> decides(cell, rows.heading(column))))
                .findFirst()
                .map(column -> new Directions(rows, column));
    }

    private static boolean isQuestion(String heading) {
        return Heading.ONE_WAY.matches(heading) || Heading.TWO_WAY.matches(heading);
    }

    private static boolean decides(String cell, String heading) {
        return isQuestion(cell)
                || (Heading.DIRECTION.matches(heading)
                        && !FORWARD.contains(word(cell))
                        && named(cell).isPresent());
    }

    private static String word(String cell) {
        if (cell.contains("<") && cell.contains(">")) {
            return "<>";
        }
        String key = Words.key(cell.equals("1.0") || cell.equals("0.0") ? cell.substring(0, 1) : cell);
        return key.isEmpty() ? cell : cell.contains("<") ? "<" : key;
    }

    private static Optional<Way> named(String cell) {
        String word = word(cell);
        if (BOTH.contains(word) || Heading.TWO_WAY.matches(cell)) {
            return Optional.of(Way.BOTH);
        }
        if (ONE.contains(word) || FORWARD.contains(word) || Heading.ONE_WAY.matches(cell)) {
            return Optional.of(Way.FORWARD);
        }
        return BACKWARD.contains(word) ? Optional.of(Way.BACKWARD) : Optional.empty();
    }

    int column() {
        return column;
    }

    Way of(int row) {
        return ways.computeIfAbsent(rows.text(row, column), cell -> named(cell).orElseGet(() -> answer(row, cell)));
    }

    private Way answer(int row, String cell) {
        String heading = rows.heading(column);
        boolean yes = YES.contains(word(cell));
        // In a column of ticks a blank is a no. Beside a spelt-out no it is a gap.
        boolean no = NO.contains(word(cell))
                || (cell.isEmpty() && rows.cells(column).map(Directions::word).noneMatch(NO::contains));
        if (!isQuestion(heading) || !(yes || no)) {
            throw rows.grid()
                    .refusal(
                            row,
                            column,
                            Words.quote(cell) + " must be " + (isQuestion(heading) ? "yes or no" : "one-way or both"));
        }
        return yes == Heading.TWO_WAY.matches(heading) ? Way.BOTH : Way.FORWARD;
    }
}
