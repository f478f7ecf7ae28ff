package org.waveplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.waveplan.api.format.Need.ANYTHING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Position;

class FormatsTest {
    private static void assertRefused(String text, String... parts) {
        assertThatThrownBy(() -> Reading.of(text, ANYTHING))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(parts);
    }

    @Test
    void undirectedFormatsAgree() {
        for (String sample : List.of(
                Samples.GML, Samples.GRAPHML, Samples.DOT, Samples.NODE_LINK, Samples.SNDLIB, Samples.SNDLIB_XML)) {
            assertThat(Reading.of(sample, ANYTHING).edges()).as(sample).isEqualTo("A-B B-C");
        }
    }

    @Test
    void formatsWithDemandsAgree() {
        for (String sample : List.of(Samples.NODE_LINK, Samples.SNDLIB, Samples.SNDLIB_XML, Samples.NET2PLAN)) {
            assertThat(Reading.of(sample, ANYTHING).demands()).as(sample).isEqualTo("A>C=2.5");
        }
    }

    @Test
    void pastedTextKeepsItsMeaning() {
        assertThat(Reading.of("```json\n" + Samples.NODE_LINK + "```\n", ANYTHING)
                        .edges())
                .isEqualTo("A-B B-C");
        assertThat(Reading.of(Samples.GML.replace("source ", "source\u00A0"), ANYTHING)
                        .edges())
                .isEqualTo("A-B B-C");
    }

    @Test
    void repeatedLabelsStayDistinct() {
        Reading reading =
                Reading.of(Samples.GML.replace("\"A\"", "\"R&amp;D\"").replace("\"B\"", "\"R&#38;D\""), ANYTHING);
        assertThat(reading.edges()).isEqualTo("R&D-R&D#2 R&D#2-C");
        assertThat(reading.contents().nodes().position(0)).contains(new Position(1.5, -2));
        assertThat(reading.allNotes()).contains("repeated labels", "no coordinates for 1 node");
    }

    @Test
    void sndlibMatrixHasNoLinks() {
        Reading reading = Reading.of(Samples.SNDLIB.replaceAll("  L\\d.*\n", ""), ANYTHING);
        assertThat(reading.edges()).isEmpty();
        assertThat(reading.demands()).isEqualTo("A>C=2.5");
    }

    @Test
    void net2planReadsTheDefaultLayerOrTheChosenOne() {
        Reading reading = Reading.of(Samples.NET2PLAN, ANYTHING);
        assertThat(reading.edges()).isEqualTo("A>B B>C");
        assertThat(reading.allNotes()).contains("--layer");
        assertThat(Reading.of(Samples.NET2PLAN, ANYTHING, "layer=ip").edges()).isEqualTo("A>C");
        assertThat(Reading.of(Samples.NET2PLAN, ANYTHING, "layer=0").edges()).isEqualTo("A>C");
        assertThatThrownBy(() -> Reading.of(Samples.NET2PLAN, ANYTHING, "layer=OTN"))
                .hasMessageContaining("'IP', 'WDM'");
        assertRefused(Samples.NET2PLAN.replace("version=\"4\"", "version=\"9\""), "version '9'");
    }

    @Test
    void gnpyChainsBecomeLinks() {
        Reading reading = Reading.of(Samples.GNPY, ANYTHING);
        assertThat(reading.edges()).isEqualTo("A>B B>C");
        assertThat(reading.allNotes()).contains("collapsed 3", "'spare'");
    }

    @Test
    void benchmarkFilesAreCounted() {
        assertThat(Reading.of(Samples.NET, ANYTHING).edges()).isEqualTo("0>1 1>0 1>2 2>1");
        assertThat(Reading.of(Samples.TRF, ANYTHING).demands()).isEqualTo("0>2=1 0>2=1 1>0=1");
        assertRefused("3 4\n0 1\n1 0\n1 2\n", "announces 4 arcs and 3 follow");
        assertRefused("3 4\n0 1\n1 0\n1 3\n2 1\n", "line 4", "no node 3");
        assertRefused("3\n0 2\n0 2\n", "announces 3 requests");
    }

    @Test
    void allUnknownNodesAreListedAtOnce() {
        assertRefused(
                Samples.SNDLIB.replace("( A B )", "( A Bb )").replace("( A C )", "( A Cc )"),
                "line 8",
                "'Bb' (nearest: 'B')",
                "'Cc' (nearest: 'C')");
    }

    @Test
    void cutFilesAreRefused() {
        for (String sample :
                List.of(Samples.GML, Samples.GRAPHML, Samples.DOT, Samples.NODE_LINK, Samples.SNDLIB, Samples.GNPY)) {
            assertRefused(sample.substring(0, sample.length() - 3), "line ");
        }
    }

    @Test
    void xmlLoadsNoEntities(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "<!ENTITY name 'Outside'>");
        String body = "<graphml><graph><node id='a'><data key='label'>&name;</data></node></graph></graphml>";
        assertRefused("<!DOCTYPE graphml [<!ENTITY name SYSTEM '" + outside.toUri() + "'>]>" + body, "entities");
        assertRefused("<!DOCTYPE graphml SYSTEM '" + outside.toUri() + "'>" + body, "name");
    }

    @Test
    void aMatrixWithTooFewHeadingsIsRefused() {
        String text = "Title\n;AB;C;Total\nA;-;1,5;2;3,5\nB;3;->;4;7\nC;5;6;-;11\n[otal;8;7,5;6;21,5\n";
        assertThatThrownBy(() -> Reading.of(text, ANYTHING, "table=matrix")).hasMessageContaining("name every column");
    }

    @Test
    void limitsAreNamed() {
        assertRefused("{\"nodes\":" + "[".repeat(5000), "100 levels");
        assertRefused("<graphml>" + "<graph>".repeat(5000), "100 levels");
        assertRefused("graph [" + " a [".repeat(5000), "100 levels");
        assertRefused("graph {" + "{".repeat(5000), "100 levels");
        assertRefused("999999999 1\n0 1\n", "200,000 nodes");
        assertRefused("source,target\nA," + "B".repeat(2000), "1,000 characters");
    }
}
