package org.waveplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;

/** Real files of other tools, which lie beside the checkout if they are there at all. */
class PublicDataTest {
    private static Reading read(String name) throws IOException {
        Path file = Path.of("../../shared/data", name);
        assumeTrue(Files.exists(file), "the public data is absent");
        return Reading.of(Files.readAllBytes(file), Need.ANYTHING);
    }

    @ParameterizedTest
    @CsvSource({
        "zoo/Arpanet19728.gml,29,32,0",
        "zoo/Cogentco.gml,197,245,0",
        "zoo/Interoute.graphml,110,158,0",
        "zoo/Ntt.gml,47,216,0",
        "zoo/Kdl.gml,754,899,0",
        "topohub/nobel-us.json,14,21,91",
        "gnpy/CORONET_CONUS_Topology.json,75,198,0",
        "gnpy/meshTopologyExampleV2.json,5,12,0",
        "gnpy/CORONET_Global_Topology.xlsx,100,136,0",
        "net2plan/NSFNet-traffic.n2p,14,0,182",
        "net2plan/abilene_N12_E30_withTraffic.n2p,12,30,132",
        "net2plan/eon_N18_E66_withTraffic.n2p,18,66,306",
        "net2plan/example7nodes_ipOverWDM.n2p,7,16,130",
        "net2plan/NSFNet_N14_E42_complete.n2p,14,42,182",
        "rwa/Finland.net,31,102,0",
        "rwa/Finland.trf,31,0,930"
    })
    void counts(String name, int nodes, int edges, int demands) throws IOException {
        Contents contents = read(name).contents();
        assertThat(new int[] {contents.nodes().size(), contents.edges().size(), contents.demandCount()})
                .containsExactly(nodes, edges, demands);
    }

    @ParameterizedTest
    @CsvSource({
        "zoo/Nsfnet.gml,zoo/Nsfnet.graphml",
        "zoo/Geant2012.gml,zoo/Geant2012.graphml",
        "sndlib-format/five.txt,sndlib-format/five.xml",
        "japan/ibaraki14-sites.csv,japan/ibaraki14.json",
        "japan/kanto82-sites.csv,japan/kanto82.json"
    })
    void twoFormsOfOneNetworkAgree(String oneName, String otherName) throws IOException {
        Reading one = read(oneName);
        Reading other = read(otherName);
        assertThat(one.contents().nodes()).isEqualTo(other.contents().nodes());
        assertThat(one.contents().edges())
                .containsExactlyInAnyOrderElementsOf(other.contents().edges());
        assertThat(one.demands()).isEqualTo(other.demands());
    }
}
