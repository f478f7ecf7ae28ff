package org.waveplan.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.waveplan.api.format.Need.DEMANDS;
import static org.waveplan.api.format.Need.NETWORK;
import static org.waveplan.api.format.Need.TABLE;
import static org.waveplan.io.table.SavedTablesTest.resource;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.io.Reading;

/** What a workbook has and a text has not: several sheets, and cells that are not what they store. */
class SheetsTest {
    private static final String LIST = "source,target,volume\nA,B,4\n,C,5";
    private static final String MATRIX = ",A,B,C\nA,0,5,0\nB,5,0,70\nC,0,70,0";

    @Test
    void aDateIsNoVolume() {
        assertThatThrownBy(() -> Reading.of(resource("xlsx-date-volume.xlsx"), DEMANDS))
                .hasMessageContainingAll("row 3, column 3", "'2026-05-01' is a date");
    }

    @Test
    void formulasThatWereNeverCalculatedAreRefused() {
        assertThatThrownBy(() -> Reading.of(resource("xlsx-formula-zero.xlsx"), DEMANDS))
                .hasMessageContainingAll("row 2, column 3", "save it first");
    }

    @Test
    void aFormulaThatGivesNoTextIsABlank() {
        assertThat(Reading.of(resource("xlsx-formula-empty.xlsx"), DEMANDS).demands())
                .isEqualTo("a>b=5 a>c=6 b>a=1 b>c=2 c>a=3 c>b=4");
    }

    @Test
    void escapedCharactersAreRestored() {
        assertThat(Reading.of(resource("xlsx-escape.xlsx"), DEMANDS).names()).containsExactly("Oslo", "b");
    }

    @Test
    void aStrictWorkbookIsNamedAsOne() {
        assertThatThrownBy(() -> Reading.of(resource("xlsx-strict.xlsx"), DEMANDS))
                .hasMessageContaining("ordinary workbook");
    }

    @Test
    void anUnknownTypeOfSiteIsAnAmplifierAsInGnpy() {
        Reading reading = Reading.of(resource("gnpy-other-type.xlsx"), NETWORK);
        assertThat(reading.edges()).isEqualTo("a-c");
        assertThat(reading.allNotes()).contains("'OLA'");
        assertThat(reading.contents().length(0)).isPresent();
        assertThat(reading.contents().nodeIds(0)).containsEntry("transceiver", "trx a");
    }

    @Test
    void aSheetOfTrafficLeavesTheLinksToTheirOwn() {
        byte[] file = resource("two-traffic-sheets.xlsx");
        assertThat(Reading.of(file, NETWORK, "sheet=Year 2").edges()).isEqualTo("Ash-Birch Birch-Hut Hut-Cedar");
        assertThat(Reading.of(file, DEMANDS, "sheet=Year 2").demands()).isEqualTo("Ash>Birch=2 Ash>Cedar=3");
        assertThatThrownBy(() -> Reading.of(file, DEMANDS, "sheet=Year 3")).hasMessageContaining("no sheet");
    }

    @Test
    void theSheetsOfTrafficAreASeries() {
        assertThat(SavedTablesTest.matrices(read(resource("two-traffic-sheets.xlsx"), DEMANDS, List.of())))
                .isEqualTo("Year 1: Ash>Cedar=1; Year 2: Ash>Birch=2 Ash>Cedar=3");
    }

    @Test
    void oneWorkbookServesEveryNeed() throws IOException {
        byte[] file = workbook(book -> {
            fill(book, "Distances", MATRIX);
            fill(book, "May", MATRIX.replace("70", "9"));
            fill(book, "Risks", "risk,source,target\nbridge,A,B");
            fill(book, "Modes", "name,gbps,slots,reach\nQPSK,100,3,2000");
        });
        assertThat(Reading.of(file, NETWORK, "sheet=May").contents().length(1)).hasValue(70);
        assertThat(Reading.of(file, DEMANDS).demands()).contains("B>C=9");
        List<String> modes = List.of("name", "gbps", "slots", "reach");
        assertThat(SavedTablesTest.cells(read(file, TABLE, modes), modes)).isEqualTo("QPSK|100|3|2000");
        List<String> risks = List.of("risk", "source", "target");
        assertThat(SavedTablesTest.cells(read(file, TABLE, risks), risks)).isEqualTo("bridge|A|B");
    }

    @Test
    void linksTakeThePositionsOfTheSheetOfSites() throws IOException {
        byte[] file = workbook(book -> {
            fill(book, "Sites", "name,lat,lon\nC,3,4\nB,51,2\nA,50,1");
            fill(book, "Fibre", "from,to,km\nA,B,80");
        });
        Reading reading = Reading.of(file, NETWORK);
        assertThat(reading.edges()).isEqualTo("A-B");
        assertThat(reading.contents().length(0)).hasValue(80);
        assertThat(reading.contents().nodes().geographic()).isTrue();
        assertThat(reading.contents().nodes().position(1).orElseThrow().y()).isEqualTo(51);
        assertThat(reading.allNotes()).contains("sites without links: C");
    }

    @Test
    void aFaultyListIsNotLeftOutOfASeries() throws IOException {
        byte[] file = workbook(book -> {
            fill(book, "May", "source,target,volume\nA,B,4");
            fill(book, "June", "source,target,volume\nA,B,4\nsource,target,volume");
        });
        assertThatThrownBy(() -> read(file, DEMANDS, List.of())).hasMessageContaining("sheet 'June', row 3");
    }

    @Test
    void aMergedNameServesEachOfItsRows() throws IOException {
        byte[] file = workbook(book -> fill(book, "May", LIST).range(1, 0, 2, 0).merge());
        assertThat(Reading.of(file, DEMANDS).demands()).isEqualTo("A>B=4 A>C=5");
    }

    @Test
    void aMergedNumberIsRefused() throws IOException {
        byte[] file = workbook(book -> fill(book, "May", MATRIX.replace("A,0,5,0", "A,0,5"))
                .range(1, 2, 1, 3)
                .merge());
        assertThatThrownBy(() -> Reading.of(file, DEMANDS)).hasMessageContainingAll("row 2, column 4", "merged");
    }

    @Test
    void hiddenRowsAndPercentagesAreReadWithANote() throws IOException {
        Reading reading = Reading.of(
                workbook(book -> {
                    Worksheet sheet = fill(book, "May", "source,target,volume\nA,B,0.25\nB,C,5");
                    sheet.style(1, 2).format("0.0%").set();
                    sheet.style(2, 2).format("[Red]0 \"days\"").set();
                    sheet.hideRow(2);
                }),
                DEMANDS);
        assertThat(reading.demands()).isEqualTo("A>B=0.25 B>C=5");
        assertThat(reading.allNotes()).contains("hidden rows are read like the others: 3", "percentages, as in C2");
    }

    private static Contents read(byte[] file, Need need, List<String> columns) {
        return new WorkbookFormat().read(new Source(file, need, Map.of(), note -> {}).wanting(columns, true));
    }

    private static byte[] workbook(Consumer<Workbook> sheets) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", "1.0")) {
            sheets.accept(workbook);
        }
        return out.toByteArray();
    }

    private static Worksheet fill(Workbook book, String name, String text) {
        Worksheet sheet = book.newWorksheet(name);
        List<String> rows = text.lines().toList();
        for (int row = 0; row < rows.size(); row++) {
            String[] cells = rows.get(row).split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("[\\d.]+")) {
                    sheet.value(row, column, Double.parseDouble(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
        return sheet;
    }
}
