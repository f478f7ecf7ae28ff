package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files in the shape that planners and public tools give them, each of which once had a wrong answer or none. */
class OrdinaryFilesTest extends ShellTestBase {
    @BeforeAll
    void copyTheFiles() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
            for (Path file : files.toList()) {
                Files.copy(file, directory.resolve(file.getFileName()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arcs-both-ways.sndlib.txt                             | 4 | 4
            arcs-multigraph-false.json --all-pairs                | 2 | 4
            arcs-both-ways.json --all-pairs --edges directed      | 2 | 4
            yed-no-arrows.graphml --all-pairs --edges undirected  | 2 | 8
            dir-both.dot --all-pairs                              | 2 | 8
            """)
    void fibresAreCountedOnce(String arguments, int wavelengths, int fibres) throws IOException {
        JsonNode result = shell.solve("rwa " + arguments + " --steps 1000");
        assertThat(result.get("objective").asInt()).isEqualTo(wavelengths);
        assertThat(result.at("/instance/links")).hasSize(fibres);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            numbered-links.csv plain-matrix.csv --rate 5   | 0>1
            named-net.n2p default-names-traffic.n2p        | Ash>Cedar Ash>Cedar Cedar>Birch
            gnpy-net.json gnpy-requests.json --rate 100    | Ash>Birch
            """)
    void demandsFindTheirNodes(String arguments, String demands) throws IOException {
        assertThat(String.join(" ", demands(shell.solve("rwa " + arguments + " --steps 1000"))))
                .isEqualTo(demands);
    }

    @Test
    void aTopologyResultGivesItsTrafficOrItsLinks() throws IOException {
        Files.writeString(directory.resolve("two.csv"), "source,target,volume\nBirch,Ash,7\n");
        shell.ok("topology two.csv --degree 1 --steps 10 --out two.json");
        assertThat(shell.ok("inspect two.json")).contains("total volume 7");
        assertThat(demands(shell.solve("rwa gnpy-net.json two.json --steps 10")))
                .containsExactlyInAnyOrder("Ash>Birch", "Birch>Ash");
    }

    private static List<String> demands(JsonNode result) {
        JsonNode nodes = result.at("/instance/nodes");
        List<String> demands = new ArrayList<>();
        result.at("/instance/demands")
                .forEach(ends -> demands.add(nodes.get(ends.get(0).asInt()).asText() + ">"
                        + nodes.get(ends.get(1).asInt()).asText()));
        return demands;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inspect yed-no-arrows.graphml                 | 0 | no fibre has a reverse
            inspect graphml-yed-label.graphml             | 0 | nodes 2 (Oslo, Rome)
            inspect gml-yed-group.gml                     | 0 | nodes 2 (a, b) links 1
            inspect gml-nx-pos.gml                        | 0 | positions 3 (a drawing)
            inspect gml-one-line.gml                      | 0 | nodes 2 (a, b) links 1
            inspect self-loop.gml                         | 0 | links 1 (
            inspect dot-comma-list.dot                    | 0 | links 5 (
            inspect dot-concat.dot                        | 0 | nodes 2 (New York, Boston) links 2 (
            inspect dot-html-label.dot                    | 0 | nodes 2 (New York, New Haven)
            inspect dot-subgraph-ref.dot                  | 0 | links 2 (
            inspect dot-comment-first.dot                 | 0 | nodes 2 (a, b)
            inspect dot-unicode-name.dot                  | 0 | nodes 3 (a, b, c)
            inspect n2p-anycast.n2p                       | 0 | nodes 3 (a, b, c) links 2 (
            inspect gnpy-api-wrapper.json                 | 0 | nodes 2 (Ash, Birch)
            inspect src-dst.json                          | 0 | links 4 (directed; 4 fibres between 2 pairs of nodes) lengths 100 to 100 km
            inspect nx-grid.json                          | 0 | and 1 more) links 7 (
            inspect model.txt                             | 2 | SNDlib model, not a network
            rwa arcs-one-missing.txt --all-pairs          | 2 | no reverse of 0 -> 2
            rwa named-net.n2p default-names-traffic.n2p   | 0 | matched by position
            rwa dir-both.dot --all-pairs --sheet Links    | 0 | --sheet is not used
            """)
    void theAnswerSays(String line, int code, String words) throws IOException {
        var answer = shell.run(line);
        assertThat((answer.out() + answer.err()).replaceAll("\\s+", " ")).contains(words);
        assertThat(answer.code()).isEqualTo(code);
    }
}
