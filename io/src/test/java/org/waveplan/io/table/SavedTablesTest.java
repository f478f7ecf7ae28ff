package org.waveplan.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Rows;
import org.waveplan.api.format.Source;
import org.waveplan.io.Reading;
import org.waveplan.model.BadInputException;

/** Runs the cases of saved-tables.txt, whose first lines explain its syntax, and of the files beside it. */
class SavedTablesTest {
    @TestFactory
    Stream<DynamicTest> tablesAsPeopleSaveThem() {
        return Stream.of("saved-tables.txt", "separators.txt", "lists.txt", "matrices.txt")
                .flatMap(name -> Stream.of(new String(resource(name), UTF_8).split("(?m)^== "))
                        .skip(1))
                .map(text -> dynamicTest(
                        text.lines().findFirst().orElseThrow(),
                        () -> check(text.lines().toList())));
    }

    static byte[] resource(String name) {
        try (InputStream in = SavedTablesTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void check(List<String> lines) {
        String title = lines.get(0);
        String[] refusal = field(lines, "refused").toArray(String[]::new);
        if (refusal.length > 0) {
            assertThatThrownBy(() -> cells(read(lines).contents(), columns(lines)), title)
                    .as(title)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll(refusal);
            return;
        }
        Reading reading = read(lines);
        Contents contents = reading.contents();
        assertThat(contents.matrixLabels().isEmpty() ? reading.demands() : matrices(contents))
                .as(title)
                .isEqualTo(Stream.concat(field(lines, "demands"), field(lines, "matrices"))
                        .findFirst()
                        .orElse(""));
        assertThat(reading.edges())
                .as(title)
                .isEqualTo(field(lines, "edges").findFirst().orElse(""));
        int edges = contents.edges().size();
        Map.of(
                        "nodes", String.join(" ", reading.names()),
                        "lengths",
                                joined(
                                        edges,
                                        " ",
                                        edge -> contents.length(edge).stream()
                                                .mapToObj(SavedTablesTest::number)
                                                .findFirst()
                                                .orElse("?")),
                        "ids", joined(edges, " ", edge -> contents.edgeId(edge).orElse("?")),
                        "direction open", Boolean.toString(contents.directionOpen()),
                        "unit", number(contents.volumeUnit()),
                        "geographic", Boolean.toString(contents.nodes().geographic()),
                        "without volume",
                                Long.toString(IntStream.range(0, contents.demandCount())
                                        .filter(demand -> !contents.hasVolume(demand))
                                        .count()),
                        "further",
                                String.join(
                                        " ", contents.rows().map(Rows::headings).orElse(List.of())),
                        "rows", cells(contents, columns(lines)))
                .forEach((name, actual) -> field(lines, name)
                        .forEach(expected -> assertThat(actual).as(title).isEqualTo(expected)));
        field(lines, "note")
                .forEach(note -> assertThat(reading.allNotes()).as(title).contains(note));
        field(lines, "no note")
                .forEach(none -> assertThat(reading.notes()).as(title).isEmpty());
    }

    private static Reading read(List<String> lines) {
        String table = lines.stream()
                .skip(1)
                .takeWhile(line -> !line.startsWith("=> "))
                .collect(Collectors.joining("\n"));
        Need need = field(lines, "need")
                .map(name -> Need.valueOf(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElse(Need.DEMANDS);
        if (columns(lines).isEmpty()) {
            return Reading.of(table, need, field(lines, "option").toArray(String[]::new));
        }
        List<String> notes = new ArrayList<>();
        Source source = new Source(table.getBytes(UTF_8), need, Map.of(), notes::add).wanting(columns(lines), false);
        return new Reading(new TableFormat().read(source), notes);
    }

    private static List<String> columns(List<String> lines) {
        return field(lines, "columns")
                .flatMap(names -> Stream.of(names.split(" ")))
                .toList();
    }

    static String matrices(Contents series) {
        return joined(
                series.matrixLabels().size(),
                "; ",
                index -> series.matrixLabels().get(index) + ": "
                        + new Reading(series.matrix(index), List.of()).demands());
    }

    /** Spells the wanted columns of each row, with a bar between them. A cell that begins with a digit is a number. */
    static String cells(Contents contents, List<String> columns) {
        return contents.rows()
                .map(rows -> joined(
                        rows.size(),
                        " ",
                        row -> joined(columns.size(), "|", index -> {
                            int column = rows.column(columns.get(index));
                            String text = column < 0 ? "" : rows.text(row, column);
                            boolean named = List.of("name", "source", "target").contains(columns.get(index));
                            return !named && text.matches("\\d.*") ? number(rows.number(row, column)) : text;
                        })))
                .orElse("");
    }

    private static String number(double value) {
        return Double.toString(value).replaceFirst("\\.0$", "");
    }

    private static String joined(int count, String joint, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(joint));
    }

    private static Stream<String> field(List<String> lines, String name) {
        String prefix = "=> " + name;
        return lines.stream()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()).strip());
    }
}
