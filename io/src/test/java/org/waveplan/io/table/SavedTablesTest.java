package org.waveplan.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.waveplan.api.format.Need;
import org.waveplan.io.Reading;
import org.waveplan.model.BadInputException;

/** Runs the cases of saved-tables.txt, whose first lines explain its syntax. */
class SavedTablesTest {
    @TestFactory
    Stream<DynamicTest> tablesAsPeopleSaveThem() throws IOException {
        try (InputStream in = SavedTablesTest.class.getResourceAsStream("saved-tables.txt")) {
            return Stream.of(new String(in.readAllBytes(), UTF_8).split("(?m)^== "))
                    .skip(1)
                    .map(text -> dynamicTest(text.lines().findFirst().orElseThrow(), () -> check(text)));
        }
    }

    private static void check(String text) {
        List<String> lines = text.lines().toList();
        String table = String.join(
                "\n",
                lines.stream()
                        .skip(1)
                        .takeWhile(line -> !line.startsWith("=> "))
                        .toList());
        Need need = field(lines, "need")
                .map(name -> Need.valueOf(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElse(Need.DEMANDS);
        String[] options = field(lines, "option").toArray(String[]::new);
        String[] refusal = field(lines, "refused").toArray(String[]::new);
        if (refusal.length > 0) {
            assertThatThrownBy(() -> Reading.of(table, need, options))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll(refusal);
            return;
        }
        Reading reading = Reading.of(table, need, options);
        assertThat(reading.demands())
                .isEqualTo(field(lines, "demands").findFirst().orElse(""));
        assertThat(reading.edges()).isEqualTo(field(lines, "edges").findFirst().orElse(""));
        field(lines, "nodes")
                .forEach(names -> assertThat(String.join(" ", reading.names())).isEqualTo(names));
        field(lines, "note").forEach(note -> assertThat(reading.allNotes()).contains(note));
        field(lines, "no note").forEach(none -> assertThat(reading.notes()).isEmpty());
    }

    private static Stream<String> field(List<String> lines, String name) {
        String prefix = "=> " + name;
        return lines.stream()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()).strip());
    }
}
