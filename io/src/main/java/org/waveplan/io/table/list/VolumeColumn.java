package org.waveplan.io.table.list;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Dimension;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Heading;

/**
 * Finds the column of a demand list that has the volumes.
 *
 * @param wanted the columns to which the command gives another meaning
 */
record VolumeColumn(ListRows rows, EndColumns ends, List<Integer> wanted) {
    private static final List<Heading> NO_VOLUMES = List.of(
            Heading.ID,
            Heading.LENGTH,
            Heading.COST,
            Heading.CLASS,
            Heading.TIME,
            Heading.ONE_WAY,
            Heading.TWO_WAY,
            Heading.PROTECTION);

    /** Beside the traffic, a line rate describes the equipment, and a total is derived. */
    private static final Pattern QUALIFIED = Pattern.compile("total|line|data|client");

    /** Returns the column, none if each row asks for 1, or under {@code --table series} one for each matrix. */
    List<Integer> find(Source source) {
        if (!rows.headed()) {
            return byPosition(source);
        }
        Optional<String> told = source.option("column");
        if (told.isPresent()) {
            return told.get().equals("none") ? List.of() : List.of(rows.columnNamed(told.get(), "column"));
        }
        List<Integer> headed = rows.columns(Heading.VOLUME).stream()
                .filter(column -> !wanted.contains(column))
                .toList();
        int slots = rows.column(Heading.SLOTS);
        if (headed.isEmpty()
                && (wanted.contains(slots)
                        || (slots >= 0 && rows.has(Heading.REACH) && source.need() == Need.ANYTHING))) {
            return List.of();
        }
        List<Integer> candidates = candidates(headed);
        if (candidates.size() > 1 && source.peek("table").equals(Optional.of("series"))) {
            source.option("table");
            return candidates;
        }
        if (candidates.size() > 1) {
            throw rows.grid()
                    .refusal(
                            0,
                            "the volumes may be in any of the columns "
                                    + Words.some(candidates.stream()
                                            .map(rows::heading)
                                            .toList())
                                    + "; say which with --column, or give --column none if each row asks for 1"
                                    + (source.wantsSeries() ? ", or --table series if each is a matrix" : ""));
        }
        if (candidates.isEmpty()) {
            source.note("no column has volumes, so each row is a demand of 1");
        } else if (!headed.contains(candidates.get(0))) {
            source.note("the volumes are taken from the column " + rows.describe(candidates.get(0)));
        }
        return candidates;
    }

    private List<Integer> candidates(List<Integer> headed) {
        List<Integer> numeric = withNumbers();
        List<Integer> both = headed.stream().filter(numeric::contains).toList();
        if (!both.isEmpty()) {
            List<Integer> plain = both.stream()
                    .filter(column ->
                            !QUALIFIED.matcher(Words.key(rows.heading(column))).lookingAt())
                    .toList();
            return plain.isEmpty() ? both : plain;
        }
        // A column headed "demand" may hold ids, beside the real volumes.
        boolean mayBeIds = headed.stream()
                .allMatch(column -> Words.key(rows.heading(column)).equals("demand"));
        return numeric.isEmpty() || !mayBeIds ? headed : numeric;
    }

    private List<Integer> byPosition(Source source) {
        Grid grid = rows.grid();
        int third = ends.to() + 1;
        rows.indexes().filter(row -> grid.width(row) > third + 1).findFirst().ifPresent(row -> {
            throw grid.refusal(
                    row,
                    "a list without headings has source, target and volume only, and this row has " + grid.width(row)
                            + " cells; add the headings source, target and volume");
        });
        boolean volumes = rows.indexes().anyMatch(row -> grid.width(row) > third);
        source.note("no headings, so read as a demand list: source, target"
                + (volumes ? ", volume" : ", each of volume 1"));
        return volumes ? List.of(third) : List.of();
    }

    /** Returns the columns with numbers that may be volumes. */
    List<Integer> withNumbers() {
        return IntStream.range(rows.headed() ? 0 : ends.to(), rows.grid().width(0))
                .filter(column -> column != ends.from() && column != ends.to() && !wanted.contains(column))
                .filter(column -> !rows.headed() || mayHoldVolumes(column))
                .filter(column -> rows.hasNumbers(column) || hasRates(column))
                .boxed()
                .toList();
    }

    private boolean hasRates(int column) {
        return Heading.VOLUME.matches(rows.heading(column))
                && rows.cells(column).anyMatch(cell -> !Double.isNaN(Dimension.RATE.unitBehind(cell)));
    }

    /** A column headed "number" counts the rows if it stands before the ends, and otherwise what is asked for. */
    private boolean mayHoldVolumes(int column) {
        String heading = rows.heading(column);
        return Words.key(heading).equals("number")
                ? column > Math.max(ends.from(), ends.to())
                : Stream.concat(NO_VOLUMES.stream(), Stream.of(Heading.SOURCE, Heading.TARGET))
                        .noneMatch(other -> other.matches(heading));
    }
}
