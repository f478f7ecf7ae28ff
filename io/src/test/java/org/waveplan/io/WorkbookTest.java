package org.waveplan.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.waveplan.api.format.Need.DEMANDS;
import static org.waveplan.api.format.Need.NETWORK;
import static org.waveplan.io.Samples.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static final String MATRIX = "Traffic\n\n||A|B|C\n|A||1.234|2,5\n|B|3||0\n|C|0|0|";

    @Test
    void typedNumbersIgnoreTheDecimalMarkOfText() {
        assertThat(Reading.of(workbook(entry("2026", MATRIX)), DEMANDS).demands())
                .isEqualTo("A>B=1.234 A>C=2.5 B>A=3");
    }

    @Test
    void eachCommandFindsItsSheet() {
        byte[] file = workbook(
                entry("Read me", "Author|Planning\nStatus|Draft"),
                entry("Fibre", "from|to|km\nA|B|80\nB|C|95"),
                entry("Traffic", MATRIX));
        assertThat(Reading.of(file, NETWORK).edges()).isEqualTo("A-B B-C");
        Reading traffic = Reading.of(file, DEMANDS);
        assertThat(traffic.demands()).startsWith("A>B=1.234");
        assertThat(traffic.allNotes()).contains("'Traffic'", "--sheet");
    }

    @Test
    void twoSheetsOfTrafficNeedAChoice() {
        byte[] file = workbook(entry("May", MATRIX), entry("June", "source|target|volume\nA|B|7"));
        assertThatThrownBy(() -> Reading.of(file, DEMANDS)).hasMessageContainingAll("May, June", "--sheet");
        assertThat(Reading.of(file, DEMANDS, "sheet=june").demands()).isEqualTo("A>B=7");
        assertThat(Reading.of(file, DEMANDS, "sheet=2").demands()).isEqualTo("A>B=7");
    }

    @Test
    void aFormulaWithoutAValueIsNoEmptyCell() {
        byte[] file = workbook(entry("May", MATRIX.replace("2,5", "=1+2")));
        assertThatThrownBy(() -> Reading.of(file, DEMANDS))
                .hasMessageContainingAll("sheet 'May', row 4, column 5", "=1+2");
    }

    @Test
    void gnpyAmplifierSitesAreCollapsed() {
        byte[] file = workbook(
                entry(
                        "Nodes",
                        "Title\nCity|Latitude|Longitude|Type\nA|1|2|ROADM\nHut|||ILA\nSplice|||FUSED\nB|3|4|ROADM\nC"),
                entry("Links", "||east\nNode A|Node Z|Distance (km)\nHut|A|50\nSplice|Hut|60\nSplice|B|5\nB|C|70"));
        Reading reading = Reading.of(file, NETWORK);
        assertThat(reading.names()).containsExactly("A", "B", "C");
        assertThat(reading.edges()).isEqualTo("A-B B-C");
    }

    @Test
    void theUnpackedSizeIsLimitedWhateverTheFileDeclares() throws IOException {
        assertThatThrownBy(() -> Reading.of(zipDeclaring(600 << 20), DEMANDS))
                .hasMessageContaining("bytes when unpacked");
        assertThatThrownBy(() -> Reading.of(zipDeclaring(10), DEMANDS))
                .hasMessageContaining("damaged")
                .cause()
                .hasMessageContaining("larger than it declares");
    }

    private static byte[] zipDeclaring(int size) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write(new byte[100_000]);
        }
        byte[] bytes = out.toByteArray();
        int directory = out.toString(ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, size);
        return bytes;
    }
}
