package org.waveplan.io.table.matrix;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Dimension;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Heading;

/**
 * What the text around a matrix says of it: whether it holds distances, in which unit, and which way it runs.
 *
 * @param corner the corner cell, and then the lines between the names and the values
 * @param titles the sheet's name and the rows above the matrix, the nearest last
 */
record Caption(List<String> corner, List<String> titles) {
    private static final Pattern WORD = Pattern.compile("\\p{L}++|[↓→]");
    private static final Pattern MEASURE = Pattern.compile("\\d[ -]?(?:km|miles)");
    private static final Pattern SLASH = Pattern.compile("[\\\\/|]");
    private static final Set<String> DISTANCES = Set.of(
            "distance", "distances", "length", "lengths", "km", "miles", "mileage", "entfernung", "entfernungen");
    private static final Set<String> TRAFFIC =
            Set.of("traffic", "demand", "demands", "load", "volume", "erlang", "erlangs");
    private static final Set<String> ROWS = Set.of("↓", "row", "rows");
    private static final Set<String> COLUMNS = Set.of("→", "column", "columns", "col", "cols");

    private Stream<String> texts() {
        return Stream.concat(corner.stream(), titles.stream());
    }

    private static List<String> words(String text) {
        return WORD.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    boolean saysTraffic() {
        return texts().flatMap(text -> words(text).stream()).anyMatch(TRAFFIC::contains)
                || !Double.isNaN(unit(Dimension.RATE));
    }

    boolean saysDistances() {
        return texts().map(text -> MEASURE.matcher(text).replaceAll(""))
                        .flatMap(text -> words(text).stream())
                        .anyMatch(DISTANCES::contains)
                && !saysTraffic();
    }

    /** Returns the unit that is mentioned, or NaN. */
    double unit(Dimension dimension) {
        return texts().mapToDouble(dimension::unitWithin)
                .filter(unit -> !Double.isNaN(unit))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Says whether the rows are the targets, and asks if that is open and the matrix is not symmetric. */
    boolean rowsAreTargets(Source source, BooleanSupplier symmetric, Grid grid) {
        Optional<String> told = source.option("rows");
        if (told.isPresent()) {
            return told.get().equals("target");
        }
        String cell = corner.isEmpty() ? "" : corner.get(0);
        Optional<Heading> rows =
                texts().flatMap(text -> marked(text).stream()).findFirst().or(this::byPlace);
        boolean onlyTarget = words(cell).size() <= 2
                && (Heading.TARGET.matches(cell) || words(cell).indexOf("to") == 1);
        if (rows.isEmpty() && onlyTarget && !symmetric.getAsBoolean()) {
            throw grid.refusal(
                    0,
                    "the corner " + Words.quote(cell) + " may head the rows or the columns; say what the rows are with"
                            + " --rows source or --rows target");
        }
        boolean targets = rows.equals(Optional.of(Heading.TARGET));
        if (targets) {
            source.note("the headings say that the rows are the targets; if they are the sources, give --rows source");
        }
        return targets;
    }

    /** Returns the end that the rows are by a text such as "rows: to, columns: from" or "From → To ↓". */
    private static Optional<Heading> marked(String text) {
        List<Heading> ends = ends(text);
        List<String> marks = words(text).stream()
                .filter(word -> ROWS.contains(word) || COLUMNS.contains(word))
                .toList();
        if (ends.isEmpty()
                || ends.size() > 2
                || marks.size() != ends.size()
                || Set.copyOf(ends).size() < ends.size()
                || (ends.size() == 1 && (words(text).size() > 2 || text.chars().anyMatch(Character::isDigit)))) {
            return Optional.empty();
        }
        return Optional.of(ROWS.contains(marks.get(0)) ? ends.get(0) : opposite(ends.get(0)));
    }

    /** The rows are the first end in "to \ from", the end right above their names, or not the one over the columns. */
    private Optional<Heading> byPlace() {
        List<Heading> inCorner = corner.isEmpty() ? List.of() : ends(corner.get(0));
        if (Set.copyOf(inCorner).size() == 2) {
            return Optional.of(inCorner.get(0));
        }
        Optional<Heading> below =
                corner.stream().skip(1).flatMap(text -> alone(text).stream()).findFirst();
        Optional<Heading> above = titles.size() < 2 ? Optional.empty() : alone(titles.get(titles.size() - 1));
        return below.or(() -> above.map(Caption::opposite));
    }

    private static Optional<Heading> alone(String text) {
        return Stream.of(Heading.SOURCE, Heading.TARGET)
                .filter(end -> end.matches(text))
                .findFirst();
    }

    private static List<Heading> ends(String text) {
        List<Heading> halves =
                SLASH.splitAsStream(text).flatMap(half -> alone(half).stream()).toList();
        return halves.size() == 2
                ? halves
                : words(text).stream().flatMap(word -> alone(word).stream()).toList();
    }

    private static Heading opposite(Heading end) {
        return end == Heading.SOURCE ? Heading.TARGET : Heading.SOURCE;
    }
}
