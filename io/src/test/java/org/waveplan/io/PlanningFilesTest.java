package org.waveplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Rows;

class PlanningFilesTest {
    @Test
    void aGnpyLinkIsAsLongAsItsFibres() {
        String text = Samples.GNPY
                .replace(
                        "\"f1\", \"type\": \"Fiber\"",
                        "\"f1\", \"type\": \"Fiber\", \"params\": {\"length\": 100, \"length_units\": \"m\"}")
                .replace("\"Edfa\"", "\"RamanFiber\", \"params\": {\"length\": 0.2, \"length_units\": \"km\"}");
        Contents contents = Reading.of(text, Need.NETWORK).contents();
        assertThat(contents.length(0)).hasValue(0.3);
        assertThat(contents.length(1)).isEmpty();
        assertThat(contents.edgeId(0)).hasValue("f1");
        assertThat(contents.nodeIds(0)).isEqualTo(Map.of("roadm", "roadm A", "transceiver", "trx A"));
    }

    @Test
    void gnpyRequestsKeepWhatTheySay() {
        Reading reading = Reading.of(Samples.REQUESTS, Need.DEMANDS);
        assertThat(reading.demands()).isEqualTo("A>B=1 A>C=2.5 C>A=2.5");
        Contents contents = reading.contents();
        assertThat(IntStream.range(0, 3).mapToObj(contents::isReverse)).containsExactly(false, true, false);
        assertThat(IntStream.range(0, 3).mapToObj(contents::hasVolume)).containsExactly(true, true, false);
        Rows rows = contents.rows().orElseThrow();
        assertThat(Stream.of("id", "trx_type", "trx_mode", "spacing", "disjoint")
                        .map(name -> rows.text(contents.row(1).orElseThrow(), rows.column(name))))
                .containsExactly("r1", "Voyager", "16QAM", "37.5", "r2");
        assertThat(reading.allNotes()).contains("both ways", "no path_bandwidth", "routes and slots");
    }

    @Test
    void totemHoldsMatricesOrANetwork() {
        Reading reading = Reading.of(Samples.TOTEM, Need.DEMANDS);
        assertThat(reading.names()).containsExactly("2", "3", "12");
        assertThat(reading.contents().matrixLabels()).hasSize(2);
        assertThat(new Reading(reading.contents().matrix(0), List.of()).demands())
                .isEqualTo("12>2=2.5");
        assertThat(new Reading(reading.contents().matrix(1), List.of()).demands())
                .isEqualTo("2>3=4");
        assertThat(reading.contents().volumeUnit()).isEqualTo(1e-6);
        assertThat(Reading.of(Samples.TOTEM_DOMAIN, Need.NETWORK).edges()).isEqualTo("A>B");
    }

    @Test
    void sndlibNamesItsUnit() {
        String text = Samples.SNDLIB.replace("NODES (", "META (\n unit = MBITPERSEC\n origin = (made up)\n)\nNODES (");
        assertThat(Reading.of(text, Need.DEMANDS).contents().volumeUnit()).isEqualTo(1e-3);
    }

    @Test
    void anSndlibSolutionIsCalledOne() {
        assertThatThrownBy(() -> Reading.of("<solution xmlns='http://sndlib.zib.de/solution'/>", Need.NETWORK))
                .hasMessageContaining("SNDlib solution, not a network");
    }
}
