package org.waveplan.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.waveplan.api.format.Need;
import org.waveplan.io.Reading;

/** A headed list comes back as it was written, whatever its separator and whichever others its cells hold. */
class DialectsTest {
    private static final List<String> SEPARATORS = List.of(",", ";", "\t", "|", " ");
    private static final List<String> NAMES =
            List.of("Oslo", "New York", "Rome, IT", "a;b", "x|y", "Site 1", "#7", "12");
    private static final List<String> REMARKS = List.of("gold;plain", "A | B | C", "old, slow", "ok", "# 12");
    private static final List<String> TITLES = List.of("", "Plan, draft 3\n\n", "# made by a script\n", "Export\n");

    @Property(tries = 200, seed = "11")
    void aHeadedListIsReadAsWritten(@ForAll long seed) {
        Random random = new Random(seed);
        String separator = any(SEPARATORS, random);
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
        Collections.shuffle(order, random);
        StringBuilder text = new StringBuilder(any(TITLES, random));
        text.append(line(List.of("source", "target", "volume", "remark"), order, separator));
        List<String> expected = new ArrayList<>();
        for (int rows = 1 + random.nextInt(8); rows > 0; rows--) {
            List<String> cells = List.of(
                    any(NAMES, random),
                    any(NAMES, random),
                    Integer.toString(1 + random.nextInt(5000)),
                    any(REMARKS, random));
            text.append(line(cells, order, separator));
            expected.add(cells.get(0) + ">" + cells.get(1) + "=" + cells.get(2));
        }
        assertThat(Reading.of(text.toString(), Need.DEMANDS).demands())
                .as(text.toString())
                .isEqualTo(expected.stream().sorted().collect(Collectors.joining(" ")));
    }

    private static String any(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String line(List<String> cells, List<Integer> order, String separator) {
        return order.stream()
                .map(cells::get)
                .map(cell -> cell.contains(separator) || cell.startsWith("# ") ? '"' + cell + '"' : cell)
                .collect(Collectors.joining(separator, "", "\n"));
    }
}
