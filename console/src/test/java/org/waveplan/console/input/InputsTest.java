package org.waveplan.console.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveplan.api.input.NetworkFile;
import org.waveplan.api.input.Table;
import org.waveplan.api.input.Volumes;
import org.waveplan.model.Demand;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.backbone.OxcPair;

class InputsTest {
    private static final Nodes CITIES = Nodes.named(List.of("Oslo", "Bergen", "Seattle (WA)"));
    private static final String TOPOLOGY_RESULT = """
            {"format": "waveplan-result", "formatVersion": 1, "problem": "topology", "status": "feasible",
             "objective": 7, "lowerBound": 0,
             "instance": {"nodes": ["Bergen", "Oslo"], "traffic": [[0, 7], [0, 0]], "degree": 1},
             "solution": {"links": [[0, 1], [1, 0]], "routes": [{"path": [0, 1], "volume": 7}]},
             "run": {"seed": 1, "seconds": 0, "ended": "done", "services": []}}
            """;

    private final List<String> notes = new ArrayList<>();
    private final FileInputs inputs = BuiltInFormats.inputs(notes::add);

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "input", ".any"), text);
    }

    @Test
    void namesAreMatchedWhateverTheirOrder() throws IOException {
        Path file = file("source,target,volume\nBergen,Oslo,2\nOslo,Oslo,9\nBergen,Oslo,3");
        assertThat(inputs.traffic(file, CITIES).toArray()).containsExactly(0, 0, 0, 5, 0, 0, 0, 0, 0);
        assertThat(String.join("\n", notes)).contains("diagonal traffic", "repeated pairs");
    }

    @Test
    void allUnknownNamesAreListedWithTheNearest() throws IOException {
        Path file = file("source,target,volume\nBregen,oslo,2\nSeattle,Oslo,1");
        assertThatThrownBy(() -> inputs.demands(file, CITIES))
                .hasMessageContainingAll(
                        file.toString(),
                        "'Bregen' (nearest: 'Bergen')",
                        "'oslo' (nearest: 'Oslo')",
                        "'Seattle' (nearest: 'Seattle (WA)')");
    }

    @Test
    void nodesWithoutNamesAreMatchedByPosition() throws IOException {
        assertThat(inputs.traffic(file("0,1,2\n3,0,4\n5,6,0"), CITIES).volume(1, 2))
                .isEqualTo(4);
        assertThat(notes).singleElement().asString().contains("other file's order");
        assertThat(inputs.demands(file("1\n1 0"), CITIES).size()).isEqualTo(1);
        Path small = file("0,1\n2,0");
        assertThatThrownBy(() -> inputs.traffic(small, CITIES)).hasMessageContaining("2 nodes without names");
    }

    @Test
    void linksMayCountFromOne() throws IOException {
        assertThat(inputs.links(file("1,2\n2,3\n3,1"), Nodes.numbered(3)))
                .containsExactly(new Link(0, 1), new Link(1, 2), new Link(2, 0));
        assertThat(notes).singleElement().asString().contains("numbered from 1");
    }

    @Test
    void selfLoopsAndMergedLinksGetANote() throws IOException {
        NetworkFile network = inputs.network(file("source,target\nA,B\nA,B\nB,B\nB,C"));
        assertThat(network.network().links()).hasSize(6);
        assertThat(network.merged().links()).hasSize(4);
        assertThat(String.join("\n", notes)).contains("1 self-loop, at B", "merged", "A - B");
    }

    @Test
    void aGapMattersOnlyWhenADemandCrossesIt() throws IOException {
        Network islands = inputs.network(file("source,target\nA,B\nC,D")).network();
        inputs.demands(file("A,B,1\nD,C,1"), islands.nodes()).requireReachable(islands);
        Volumes crossing = inputs.demands(file("A,B,1\nA,D,1"), islands.nodes());
        assertThatThrownBy(() -> crossing.requireReachable(islands))
                .hasMessageContainingAll("2 components", "1 demand: A -> D");
    }

    @Test
    void oneWayFibresLeadOneWay() throws IOException {
        Network line = BuiltInFormats.inputs(notes::add, "--edges", "directed")
                .network(file("A,B\nB,C"))
                .network();
        Volumes both = inputs.demands(file("A,C,1"), line.nodes()).directed(true, notes::add);
        assertThatThrownBy(() -> both.requireReachable(line)).hasMessageContaining("1 demand: C -> A");
    }

    @Test
    void volumesRoundUpToLightpaths() throws IOException {
        Volumes volumes = inputs.demands(file("A,B,2.1\nB,A,0.31"));
        assertThat(volumes.lightpaths(OptionalDouble.of(0.3))).hasSize(7 + 2).endsWith(new Demand(1, 0));
        assertThatThrownBy(() -> volumes.lightpaths(OptionalDouble.empty())).hasMessageContaining("--rate");
        assertThatThrownBy(() -> volumes.lightpaths(OptionalDouble.of(1e-9))).hasMessageContaining("limit");
    }

    @Test
    void aDemandMayStateSlotsInPlaceOfAVolume() throws IOException {
        Path list = file("source,target,volume,slots\nOslo,Oslo,1,\nOslo,Bergen,,2.5\nBergen,Oslo,5,4");
        Volumes volumes = inputs.demands(list, CITIES, List.of("slots", "reach"));
        assertThat(List.of(volumes.hasVolume(0), volumes.hasVolume(1))).containsExactly(false, true);
        assertThat(volumes.columns().count(1, "slots")).isEqualTo(4);
        assertThat(volumes.columns().text(1, "reach")).isEmpty();
        assertThatThrownBy(() -> volumes.columns().count(0, "slots"))
                .hasMessageContainingAll(list.toString(), "line 3, column 4");
        assertThat(inputs.demands(file("source,target\nOslo,Bergen"), CITIES).hasVolume(0))
                .isFalse();
    }

    @Test
    void aPlainTableIsReadByItsHeadings() throws IOException {
        Path file = file("Source;Count;Remark\nBregen;1,5;x");
        Table table = inputs.table(file, List.of("source"), List.of("count", "first"));
        assertThat(table.number(0, "count")).isEqualTo(1.5);
        assertThat(notes).anyMatch(note -> note.contains("'Remark'"));
        assertThatThrownBy(() -> table.count(0, "count")).hasMessageContainingAll("line 2, column 2", "whole");
        assertThatThrownBy(() -> table.node(0, "source", CITIES))
                .hasMessageContainingAll("line 2", "nearest: 'Bergen'");
        assertThatThrownBy(() -> inputs.table(file, List.of("source", "risk"), List.of()))
                .hasMessageContaining("no column risk");
    }

    @Test
    void homesFollowTheRoutersOrder() throws IOException {
        Nodes routers = Nodes.named(List.of("A", "B"));
        assertThat(inputs.homes(file("router,first,second\nB,2,3\nA,0,1"), routers))
                .containsExactly(new OxcPair(0, 1), new OxcPair(2, 3));
        Path partial = file("A,0,1");
        assertThatThrownBy(() -> inputs.homes(partial, routers)).hasMessageContaining("no homes for B");
    }

    @Test
    void aNewerResultIsRefusedByName() throws IOException {
        Path result = file(TOPOLOGY_RESULT.replace("\"formatVersion\": 1", "\"formatVersion\": 2"));
        assertThatThrownBy(() -> inputs.traffic(result)).hasMessageContaining("formatVersion");
    }

    @Test
    void aFileWithoutWhatIsNeededSaysWhatItHolds() throws IOException {
        assertThatThrownBy(() -> inputs.network(file("0,1,2\n3,0,4\n5,6,0")))
                .hasMessageContaining("demands but no links");
        assertThatThrownBy(() -> inputs.traffic(file("graph { a -- b }"))).hasMessageContaining("no demands");
    }

    @Test
    void anOversizedFileIsRefusedUnread() throws IOException {
        Path huge = file("");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(300L << 20);
        }
        assertThatThrownBy(() -> inputs.traffic(huge)).hasMessageContaining("limit of 256 MB");
    }
}
