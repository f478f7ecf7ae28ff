package org.waveplan.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Rows;
import org.waveplan.api.format.Source;
import org.waveplan.model.BadInputException;

/** What Jazzer drives from {@code .ci/fuzz}: any bytes give sound contents or a refusal in words. */
public final class FuzzTarget {
    private static final List<Need> NEEDS = List.of(Need.values());
    private static final List<String> COLUMNS = List.of("source", "slots", "reach");
    private static final List<Map<String, String>> OPTIONS = List.of(
            Map.of(),
            Map.of("header", "no", "layer", "1"),
            Map.of("header", "yes", "decimal", "comma"),
            Map.of("table", "matrix", "encoding", "GBK"),
            Map.of("table", "demands", "column", "volume"),
            Map.of("table", "series", "separator", "comma"),
            Map.of("table", "distances", "sheet", "1"),
            Map.of("table", "sites"),
            Map.of("table", "edges"));

    private static List<Format> chosen = Reading.FORMATS;

    private FuzzTarget() {}

    /** Writes samples to start from into a folder: those that the named format reads. */
    public static void main(String[] formatAndFolder) throws IOException {
        fuzzerInitialize(formatAndFolder);
        List<byte[]> samples = new ArrayList<>(List.of(DamagedFilesTest.WORKBOOK));
        Samples.ALL.forEach(text -> samples.add(text.getBytes(UTF_8)));
        for (int index = 0; index < samples.size(); index++) {
            byte[] sample = samples.get(index);
            if (chosen.contains(best(Reading.FORMATS, new Source(sample, Need.ANYTHING, Map.of(), note -> {})))) {
                Files.write(Path.of(formatAndFolder[1], "sample-" + index), Arrays.copyOf(sample, sample.length + 1));
            }
        }
    }

    /** Takes a pattern for the start of the names of the formats' classes, such as {@code Dot} or {@code Net|Trf}. */
    public static void fuzzerInitialize(String[] arguments) {
        chosen = Reading.FORMATS.stream()
                .filter(format -> format.getClass().getSimpleName().matches("(" + arguments[0] + ")Format"))
                .toList();
        assertThat(chosen).isNotEmpty();
    }

    /** The last byte picks the need and the options. */
    public static void fuzzerTestOneInput(byte[] data) {
        if (data.length > 0) {
            assertReadOrRefused(Arrays.copyOf(data, data.length - 1), data[data.length - 1] & 0xFF, chosen);
        }
    }

    /** The file is read even if no format recognises it, as under {@code --format}. */
    static void assertReadOrRefused(byte[] file, int choice, List<Format> formats) {
        Map<String, String> options = choice < 128 ? Map.of() : OPTIONS.get(choice / NEEDS.size() % OPTIONS.size());
        Source source = new Source(file, NEEDS.get(choice % NEEDS.size()), options, note -> {})
                .wanting(choice % 5 == 1 ? COLUMNS : List.of(), choice % 7 == 1);
        try {
            assertSound(best(formats, source).read(source));
        } catch (BadInputException refusal) {
            String message = refusal.getMessage();
            if (message.isBlank() || (message.contains("java.lang.") && !new String(file, UTF_8).contains("lang"))) {
                throw new AssertionError("a refusal without words: " + message, refusal);
            }
        }
    }

    private static Format best(List<Format> formats, Source source) {
        return formats.stream()
                .max(Comparator.comparing(format -> format.recognise(source)))
                .orElseThrow();
    }

    private static void assertSound(Contents contents) {
        for (int demand = 0; demand < contents.demandCount(); demand++) {
            int rows = contents.rows().map(Rows::size).orElse(Integer.MAX_VALUE);
            if (!(contents.volume(demand) > 0) || contents.row(demand).orElse(-1) >= rows) {
                throw new AssertionError("demand " + demand + " has no volume, or a row that is not there");
            }
        }
        contents.rows().ifPresent(FuzzTarget::readEveryCell);
    }

    private static void readEveryCell(Rows rows) {
        COLUMNS.forEach(rows::column);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.headings().size(); column++) {
                if (rows.text(row, column).matches("[-\\d.,]+") && !Double.isFinite(rows.number(row, column))) {
                    throw new AssertionError(rows.place(row, column) + " is not finite");
                }
            }
        }
    }
}
