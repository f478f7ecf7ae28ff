package org.waveplan.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** One small file of each format. The networks are the line A, B, C; demands are A to C, of 2.5. */
final class Samples {
    static final String GML = """
            Creator "someone"
            graph [
              node [ id 0 label "A" Longitude 1.5 Latitude -2 ]
              node [ id 1 label "B" ]  # no position
              node [ id 2 label "C" graphics [ x 3 y 4 ] ]
              edge [ source 0 target 1 ]
              edge [ source 1 target 2 LinkLabel "a [fast] one" ]
            ]
            """;
    static final String GRAPHML = """
            <?xml version="1.0" encoding="utf-8"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="d0" for="node" attr.name="label"/>
              <graph edgedefault="undirected">
                <edge source="0" target="B"/>
                <node id="0"><data key="d0">A</data></node><node id="B"/><node id="C"/>
                <edge source="B" target="C"/>
              </graph>
            </graphml>
            """;
    static final String DOT = """
            // a line
            graph "g" { rankdir=LR; node [shape=box]
              a [label="A"]; a -- B:east -- { C } [label=x]
            }
            """;
    static final String NODE_LINK = """
            {"graph": {"demands": {"0": {"2": 2.5}}},
             "nodes": [{"id": 0, "name": "A", "pos": [1, 2]}, {"id": 1, "name": "B"}, {"id": 2, "name": "C"}],
             "links": [{"source": 0, "target": 1}, {"source": 1.0, "target": "2"}]}
            """;
    static final String SNDLIB = """
            ?SNDlib native format; type: network; version: 1.0
            NODES (
              A ( 1 2 )
              B
              C ( 3 4 )
            )
            LINKS (
              L1 ( A B ) 0 0 1 1 ( 40 9 )
              L2 ( B C ) 0 0 1 1 ( )
            )
            DEMANDS (
              D1 ( A C ) 1 2.5 UNLIMITED
            )
            """;
    static final String SNDLIB_XML = """
            <network xmlns="http://sndlib.zib.de/network"><networkStructure>
              <nodes><node id="A"/><node id="B"/><node id="C"/></nodes>
              <links><link><source>A</source><target>B</target></link><link><source>B</source><target>C</target></link></links>
              </networkStructure>
              <demands><demand><source>A</source><target>C</target><demandValue> 2.5 </demandValue></demand></demands>
            </network>
            """;
    static final String NET2PLAN = """
            <network version="4">
              <node id="7" name="A" xCoord="1" yCoord="2"/><node id="8" name="B"/><node id="9" name="C"/>
              <layer name="IP"><link originNodeId="7" destinationNodeId="9"/></layer>
              <layer name="WDM" isDefaultLayer="true">
                <link originNodeId="7" destinationNodeId="8"/><link originNodeId="8" destinationNodeId="9"/>
                <demand ingressNodeId="7" egressNodeId="9" offeredTraffic="2.5"/>
              </layer>
            </network>
            """;
    static final String GNPY = """
            {"elements": [{"uid": "roadm A", "type": "Roadm"}, {"uid": "trx A", "type": "Transceiver"},
              {"uid": "r2", "type": "Roadm", "metadata": {"location": {"city": "B", "latitude": 1, "longitude": 2}}},
              {"uid": "C", "type": "Transceiver"}, {"uid": "f1", "type": "Fiber"}, {"uid": "amp", "type": "Edfa"},
              {"uid": "f2", "type": "Fiber"}, {"uid": "spare", "type": "Fiber"}],
             "connections": [{"from_node": "trx A", "to_node": "roadm A"}, {"from_node": "roadm A", "to_node": "f1"},
              {"from_node": "f1", "to_node": "amp"}, {"from_node": "amp", "to_node": "r2"},
              {"from_node": "r2", "to_node": "f2"}, {"from_node": "f2", "to_node": "C"},
              {"from_node": "r2", "to_node": "spare"}]}
            """;
    static final String REQUESTS = """
            {"path-request": [
              {"request-id": "r1", "source": "trx A", "destination": "trx_C", "bidirectional": true, "path-constraints":
                {"te-bandwidth": {"trx_type": "Voyager", "trx_mode": "16QAM", "spacing": 37.5e9, "path_bandwidth": 2.5e9}}},
              {"request-id": "r2", "source": "trx A", "destination": "B", "path-constraints":
                {"te-bandwidth": {"effective-freq-slot": [{"N": 8, "M": 4}]}}}],
             "synchronization": [{"svec": {"request-id-number": ["r1", "r2"]}}]}
            """;
    static final String TOTEM = """
            <TrafficMatrixFile><info><units><unit type="bandwidth" value="kbps"/></units></info>
              <IntraTM ASID="1"><src id="12"><dst id="2">2.5</dst><dst id="3">0</dst></src></IntraTM>
              <IntraTM ASID="1"><src id="2"><dst id="3">4</dst></src></IntraTM>
            </TrafficMatrixFile>
            """;
    static final String TOTEM_DOMAIN = """
            <domain ASID="1"><topology>
              <nodes><node id="A"><location latitude="50" longitude="8"/></node><node id="B"/></nodes>
              <links><link id="A_B"><from node="A" if="0"/><to node="B" if="0"/><bw>1000</bw></link></links>
            </topology></domain>
            """;
    static final String RICH_DOT = """
            /* sites */ strict digraph { edge [dir=both, km=80]; subgraph s { A [pos="1,2!"]; "B" + "1" [label=<<b>B</b>>] }
              C, D -> subgraph s {} [label="9 km"]; D -> C [dir=back, length="3 mi"] }
            """;
    static final String NET = "3 4\n0 1\n1 0\n1 2\n2 1\n";
    static final String TRF = "3\n0 2\n0 2\n1 0\n";

    static final List<String> ALL = List.of(
            GML,
            GRAPHML,
            DOT,
            NODE_LINK,
            SNDLIB,
            SNDLIB_XML,
            NET2PLAN,
            GNPY,
            REQUESTS,
            TOTEM,
            TOTEM_DOMAIN,
            RICH_DOT,
            NET,
            TRF,
            "Title\n;A;B;C;Total\nA;-;1,5;2;3,5\nB;3;-;4;7\nC;5;6;-;11\nTotal;8;7,5;6;21,5\n",
            "0,1,2,3\n4,0,5,6\n7,8,0,9\n1,2,3,0\n",
            ",1,2,3\n1,0,5,6\n2,8,0,9\n3,2,3,0\n",
            "  A B C\nA 0 1 2\nB   0 4\nC     0\n",
            "0\n1 0\n2 3 0\n",
            "source,target,volume\n\"A\",B,1.5\nB,C,2e+00\nTotal,,3.5\n",
            "1 2\n2 3\n3 1\n3 4\n",
            "name,lat,lon\nA,50,0\nB,51,3\nC,49,3\nD,50,6\n");

    private Samples() {}

    /** Writes a workbook whose sheets are given as text with a bar between cells. Digits become numbers. */
    @SafeVarargs
    static byte[] workbook(Map.Entry<String, String>... sheets) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", "1.0")) {
            for (Map.Entry<String, String> sheet : sheets) {
                fill(
                        workbook.newWorksheet(sheet.getKey()),
                        sheet.getValue().lines().toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void fill(Worksheet sheet, List<String> rows) {
        for (int row = 0; row < rows.size(); row++) {
            String[] cells = rows.get(row).split("\\|", -1);
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("[\\d.]+")) {
                    sheet.value(row, column, Double.parseDouble(cells[column]));
                } else if (cells[column].startsWith("=")) {
                    sheet.formula(row, column, cells[column].substring(1));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
    }
}
