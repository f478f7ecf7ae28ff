package org.waveplan.console.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveplan.api.input.LabelledTraffic;
import org.waveplan.api.input.NetworkFile;
import org.waveplan.api.input.Volumes;
import org.waveplan.model.Demand;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Nodes;

/** What the platform settles for every format: directions, cables, lengths and which node is which. */
class NetworkFilesTest {
    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "input", ".any"), text.replace('\'', '"'));
    }

    private FileInputs inputs(String... options) {
        return BuiltInFormats.inputs(notes::add, options);
    }

    /** Spells links such as {@code "01 10"} in a format. */
    private Path network(String format, String links) throws IOException {
        List<String> parts = switch (format) {
            case "table" -> List.of("source,target\n", "$1,$2\n", "");
            case "dot" -> List.of("graph {", "$1 -- $2;", "}");
            case "gml" ->
                List.of("graph [ node [ id 0 ] node [ id 1 ] node [ id 2 ] ", "edge [ source $1 target $2 ] ", "]");
            case "graphml" ->
                List.of(
                        "<graphml><graph edgedefault='undirected'><node id='0'/><node id='1'/><node id='2'/>",
                        "<edge source='$1' target='$2'/>",
                        "</graph></graphml>");
            default -> List.of("{'nodes': [0, 1, 2], 'links': [", "{'source': $1, 'target': $2},", "]}");
        };
        return file(parts.get(0) + links.replaceAll("(\\d)(\\d) ?", parts.get(1)) + parts.get(2));
    }

    private int fibres(Path file, String... options) {
        return inputs(options).network(file).network().links().size();
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "dot", "gml", "graphml", "json"})
    void oneRuleGivesTheDirectionOfLinks(String format) throws IOException {
        assertThat(fibres(network(format, "01 12"))).isEqualTo(4);
        assertThat(fibres(network(format, "01 12"), "--edges", "directed")).isEqualTo(2);
        assertThat(fibres(network(format, "01 10 12 21"))).isEqualTo(4);
        assertThat(fibres(network(format, "01 10 12 21"), "--edges", "undirected"))
                .isEqualTo(8);
        assertThat(fibres(network(format, "01 10 12 20 20"))).isEqualTo(10);
        Path incomplete = network(format, "01 10 12 21 20");
        assertThatThrownBy(() -> fibres(incomplete)).hasMessageContainingAll("no reverse of 2 -> 0", "--edges");
        assertThat(fibres(incomplete, "--edges", "directed")).isEqualTo(5);
    }

    @Test
    void anUndirectedEdgeIsACableAndDirectedOnesPairUp() throws IOException {
        FibreMap map = inputs().network(
                        file("digraph { a -> b [km=1]; b -> a [dir=both, km=2]; b -> b; b -> a [km=3] }"))
                .fibres();
        assertThat(IntStream.range(0, 4).map(map::cable)).containsExactly(0, 1, 1, 0);
        assertThat(map.lengths()).containsExactly(1, 2, 2, 3);
    }

    @Test
    void degreesGiveTheLengthsThatAreMissingOnlyWhenAsked() throws IOException {
        Path file = file("graph { a [lon=0, lat=0]; b [lon=90, lat=45]; a -- b; a -- b [km=12000] }");
        NetworkFile network = inputs().network(file);
        assertThat(network.statedFibres().length(0)).isEmpty();
        assertThat(notes).isEmpty();
        double quarterOfTheEarth = Math.PI / 2 * 6371;
        assertThat(network.fibres().lengths())
                .containsExactly(new double[] {quarterOfTheEarth, quarterOfTheEarth, 12000, 12000}, within(0.1));
        assertThat(notes).singleElement().asString().contains("great-circle");
        assertThat(inputs("--positions", "drawing").network(file).fibres().length(0))
                .isEmpty();
    }

    @Test
    void neitherADrawingNorZerosAreLengths() throws IOException {
        Path file = file("graph { a [pos='8,50']; b [pos='8,51']; a -- b [km=0] }");
        assertThat(inputs().network(file).fibres().length(0)).isEmpty();
        assertThat(inputs("--positions", "degrees").network(file).fibres().length(0))
                .hasValueCloseTo(111.2, within(0.1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 5 0/0 0 0/0 0 0                            | N10 N2 N1   | N1 -> N2
            0 5 0/0 0 0/0 0 0                            | C B A       | C -> B
            source,target,volume/0,1,5/2,1,0             | 3 1 2       | 1 -> 2
            source,target,volume/Node 2,Node 1,5/Node 3,Node 1,0 | C B A | B -> C
            1/3 1                                        | 2 3 1       | 3 -> 1
            1/0 1                                        | 2 3 1       | 1 -> 2
            """)
    void numberedNodesMatchInNumericOrder(String demands, String names, String expected) throws IOException {
        Nodes nodes = Nodes.named(List.of(names.split(" ", -1)));
        Volumes volumes = inputs().demands(file(demands.replace('/', '\n')), nodes);
        assertThat(nodes.describe(volumes.source(0), volumes.target(0))).isEqualTo(expected);
        assertThat(notes).isNotEmpty();
    }

    @Test
    void requestsFindTheRoadmOfTheirTransceiver() throws IOException {
        FileInputs inputs = inputs();
        Nodes nodes = inputs.network(file("""
                {'elements': [{'uid': 'A', 'type': 'Roadm'}, {'uid': 'B', 'type': 'Roadm'},
                  {'uid': 'trx B', 'type': 'Transceiver'}, {'uid': 't2', 'type': 'Transceiver'}],
                 'connections': [{'from_node': 'A', 'to_node': 'B'}, {'from_node': 'trx B', 'to_node': 'A'},
                  {'from_node': 'B', 'to_node': 't2'}]}""")).network().nodes();
        Volumes volumes = inputs.demands(file("""
                {'path-request': [{'request-id': 'x', 'source': 'trx B', 'destination': 't2', 'bidirectional': true,
                  'path-constraints': {'te-bandwidth': {'path_bandwidth': 4e11, 'trx_type': 'V'}}}]}"""), nodes, List.of("id"));
        assertThat(volumes.directed(true, notes::add).lightpaths(OptionalDouble.of(400)))
                .containsExactly(new Demand(0, 1), new Demand(1, 0));
        assertThat(volumes.duplex().size()).isEqualTo(1);
        assertThat(volumes.columns().text(1, "id")).isEqualTo("x");
        assertThat(notes).anyMatch(note -> note.endsWith("left out the column 'trx_type'"));
    }

    @Test
    void aSeriesIsReadWholeOrByOneMatrix() throws IOException {
        Path series = file("""
                <TrafficMatrixFile><info><units><unit value='mbps'/></units></info>
                <IntraTM><src id='1'><dst id='2'>700</dst></src></IntraTM>
                <IntraTM><src id='2'><dst id='1'>8</dst></src></IntraTM></TrafficMatrixFile>""");
        assertThatThrownBy(() -> inputs().traffic(series)).hasMessageContainingAll("2 matrices", "--matrix");
        assertThatThrownBy(() -> inputs("--matrix", "3").traffic(series)).hasMessageContaining("no matrix '3'");
        assertThat(inputs("--matrix", "2").traffic(series).toArray()).containsExactly(0, 0, 8, 0);
        assertThat(inputs("--matrix", "1").demands(series).gbps(0)).isEqualTo(0.7);
        List<LabelledTraffic> all = inputs().matrices(List.of(series, file("source,target,volume\n3,1,9")));
        assertThat(all)
                .extracting(matrix -> matrix.traffic().toArray())
                .containsExactly(
                        new double[] {0, 700, 0, 0, 0, 0, 0, 0, 0},
                        new double[] {0, 0, 0, 8, 0, 0, 0, 0, 0},
                        new double[] {0, 0, 0, 0, 0, 0, 9, 0, 0});
        assertThat(notes).anyMatch(note -> note.contains("adds 1 node"));
    }

    @Test
    void anOptionThatNoFileUsesGetsANote() throws IOException {
        FileInputs inputs = inputs("--layer", "1", "--edges", "directed", "--encoding", "GBK", "--matrix", "1");
        inputs.network(file("graph { a -- b }"));
        inputs.noteUnusedOptions();
        assertThat(notes)
                .extracting(note -> note.split(" ", -1)[0])
                .containsExactly("--encoding", "--layer", "--matrix");
    }
}
