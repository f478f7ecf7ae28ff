package org.waveplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.model.Nodes;

class GraphFilesTest {
    private static Reading read(String text) {
        return Reading.of(text, Need.ANYTHING);
    }

    private static String json(String node, String edge) {
        return ("{'nodes': [{'id': 'A'" + node + "}, {'id': 'B'" + node + "}], 'links': [{'source': 'A', 'target': 'B'"
                        + edge + "}]}")
                .replace('\'', '"');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            digraph { a -> b [dir=none]; b -> c [dir=back]; c -> d [arrowhead=none] }  | a-b c>b c-d
            digraph { a -> b; { edge [dir=both]; b -> c } c -> d }                     | a>b b-c c>d
            digraph { edge [dir=none]; subgraph { a -> b; b -> c [dir=forward] } }     | a-b b>c
            graph { a -- b [dir=forward]; b -- c [style=invis] }                       | a>b
            Graph G { subgraph s { a } subgraph s { b } c -- subgraph s }              | c-a c-b
            graph { a, b [label=x]; a--b/* note */--c, d }                             | x-x#2 x#2-c x#2-d
            graph { "a"+"b" -- <R&amp;D<br/>lab>; ab [label="New\\nYork"] }           | New York-R&D lab
            strict graph { a -- b; b -- a; 1e+3 -- a }                                 | a-b 1e+3-a
            """)
    void dotEdgesRunAsGraphvizDrawsThem(String dot, String edges) {
        assertThat(read(dot).edges()).isEqualTo(edges);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'dist': 80.5                          | 80.5
            'Length (km)': '80'                   | 80
            'length_m': 1500                      | 1.5
            'distance': '10 mi'                   | 16.09344
            'length': 2000, 'length_units': 'm'   | 2
            'label': '12 km'                      | 12
            """)
    void lengthsAreInKm(String attributes, double km) {
        assertThat(read(json("", ", " + attributes)).contents().length(0)).hasValueCloseTo(km, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'length': 'long'", "'length': -1", "'length': 3, 'length_units': 'parsec'", "'weight': 7"})
    void whatIsNoLengthGetsANote(String attributes) {
        Reading reading = read(json("", ", " + attributes));
        assertThat(reading.contents().length(0)).isEmpty();
        assertThat(reading.allNotes()).contains("left out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 id \"e7\" dist 80 ] ]",
                "graph { edge [km=80]; 0 -- 1 [id=e7, len=2] }",
                "<graphml><key id='d' for='edge' attr.name='length'><default>80</default></key><graph><node id='0'/>"
                        + "<node id='1'/><edge id='e7' source='0' target='1'/></graph></graphml>",
                "<network version='6'><node id='0' xCoord='1'/><node id='1'/><layer><link id='e7' originNodeId='0'"
                        + " destinationNodeId='1' lengthInKm='80'/></layer></network>",
                "<network><physicalTopology><node xCoord='1'/><node/><link id='e7' originNodeId='0' destinationNodeId='1'"
                        + " linkLengthInKm='80'/></physicalTopology></network>"
            })
    void everyFormatKeepsLengthAndId(String text) {
        Contents contents = read(text).contents();
        assertThat(contents.length(0)).hasValue(80);
        assertThat(contents.edgeId(0)).hasValue("e7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'lon': 8, 'lat': 50       | true
            'pos': [8.5, 50.1]        | true
            'pos': [0.3, -0.9]        | false
            'pos': [3, 4]             | false
            'pos': [120.5, 340.5]     | false
            'x': 8.5, 'y': 50.1       | false
            """)
    void aDrawingIsNotTakenForDegrees(String attributes, boolean geographic) {
        Nodes nodes = read(json(", " + attributes, "")).contents().nodes();
        assertThat(nodes.positions()).hasSize(2);
        assertThat(nodes.geographic()).isEqualTo(geographic);
    }

    @Test
    void d3PutsWholeNodesInItsLinks() {
        assertThat(read(json("", "").replace("\"source\": \"A\"", "\"source\": {\"id\": \"A\", \"x\": 1}"))
                        .edges())
                .isEqualTo("A-B");
    }
}
