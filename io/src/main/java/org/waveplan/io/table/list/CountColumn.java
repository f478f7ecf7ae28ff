package org.waveplan.io.table.list;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Heading;
import org.waveplan.model.BadInputException;

/** Finds the column that says how many demands or links a row stands for. */
final class CountColumn {
    private CountColumn() {}

    /** Returns the column of an edge list, or -1. */
    static int ofLinks(ListRows rows, Source source) {
        Optional<Integer> fibres =
                rows.columns(Heading.FIBRES).stream().filter(rows::hasNumbers).findFirst();
        // "None" answers a question, and a column of fibres raises none.
        return told(rows, source)
                .filter(column -> column >= 0 || fibres.isEmpty())
                .or(() -> fibres)
                .orElseGet(() -> {
                    List<Integer> counts = candidates(rows, Heading.QUANTITY, List.of());
                    if (counts.isEmpty()) {
                        return -1;
                    }
                    throw ask(rows, counts.get(0), "may count parallel fibres");
                });
    }

    /**
     * Returns the column of a demand list, or -1. A quantity multiplies a rate. Beside a volume it may as well say what
     * that is made of.
     *
     * @param volume the column of the volumes, or -1
     * @param taken the columns that have another meaning
     */
    static int ofDemands(ListRows rows, int volume, Collection<Integer> taken, Source source) {
        return told(rows, source).orElseGet(() -> {
            String heading = rows.heading(volume);
            if (Heading.QUANTITY.matches(heading)
                    || Heading.CARRIERS.matches(heading)
                    || Words.key(heading).startsWith("total")) {
                return -1;
            }
            boolean ofOne = volume < 0 || Heading.RATE.matches(heading);
            List<Integer> quantities = candidates(rows, Heading.QUANTITY, taken);
            if (quantities.size() == 1 && ofOne) {
                source.note("a row stands for as many demands as the column " + rows.describe(quantities.get(0))
                        + " says; if it is one, give --quantity none");
                return quantities.get(0);
            }
            // Whoever has chosen among the columns of volumes has said that the others are not wanted.
            Optional<Integer> doubtful = Stream.concat(
                            quantities.stream(),
                            ofOne ? candidates(rows, Heading.CARRIERS, taken).stream() : Stream.empty())
                    .filter(column -> !Heading.VOLUME.matches(rows.heading(column)))
                    .findFirst();
            if (doubtful.isPresent()) {
                throw ask(rows, doubtful.get(), "may multiply each demand");
            }
            return -1;
        });
    }

    private static Optional<Integer> told(ListRows rows, Source source) {
        // The option may be meant for the command's other file.
        Optional<String> name = source.peek("quantity")
                .filter(given -> given.equals("none")
                        || (rows.headed() && rows.grid().filled(0).stream().anyMatch(cell -> names(given, cell))));
        return name.flatMap(given -> source.option("quantity"))
                .map(given -> given.equals("none") ? -1 : rows.columnNamed(given, "quantity"));
    }

    private static boolean names(String given, String heading) {
        return Words.key(given).equals(Words.key(heading)) || Words.key(given).equals(Heading.key(heading));
    }

    /** A column of ones changes nothing, and raises no question. */
    private static List<Integer> candidates(ListRows rows, Heading heading, Collection<Integer> taken) {
        return rows.columns(heading).stream()
                .filter(column -> !taken.contains(column) && rows.hasNumbers(column))
                .filter(column -> !rows.cells(column).allMatch("1"::equals))
                .toList();
    }

    private static BadInputException ask(ListRows rows, int column, String doubt) {
        return rows.grid()
                .refusal(
                        0,
                        "the column " + rows.describe(column) + " " + doubt + "; give --quantity "
                                + rows.describe(column) + " if it does, and --quantity none if not");
    }

    /** Returns the id of one of the things that a row stands for, counted from 0. */
    static String numbered(String id, int copy) {
        return copy == 0 || id.isEmpty() ? id : id + "#" + (copy + 1);
    }
}
