package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What each kind of result gives to the commands that know no problem. */
class ResultUsesTest extends ShellTestBase {
    @Test
    void aLightingExportsItsPathsAndEachFibresCount() throws IOException {
        shell.ok("rwa ring5.csv --all-pairs --out lit.json");

        assertThat(csv("lit.json", "")).hasSize(1 + 20).startsWith("source,target,wavelength,path");
        // Three wavelengths are enough only if all ten fibres are full.
        assertThat(csv("lit.json", " --part links").stream().skip(1))
                .hasSize(10)
                .allMatch(row -> row.endsWith(",3"));
    }

    @Test
    void aBackboneExportsPathsBetweenRoutersAndIsANetworkOfItsCore() throws IOException {
        shell.ok(
                "backbone --routers 6 --transceivers 2 --wavelengths 16 --ports 8 --connectivity 1 --out core.json --report core.html");

        assertThat(csv("core.json", " --part paths").stream().skip(1))
                .hasSize(12)
                .allMatch(row -> row.matches("(\\d),(\\d),\\d+,\\1( > OXC \\d)+ > \\2"));
        assertThat(shell.solve("rwa core.json --all-pairs").at("/instance/nodes"))
                .hasSize(3);
        assertThat(directory.resolve("core.html")).content().contains("3 cross-connects");
    }

    @Test
    void placementsExportTheirSitesAndFormACurve() throws IOException {
        shell.ok("converters ring8.csv --count 1..2 --wavelengths 4 --load 0.1 --out sites.json --report sites.html");

        assertThat(csv("sites-k2.json", ""))
                .hasSize(1 + 8)
                .filteredOn(row -> row.endsWith(",1"))
                .hasSize(2);
        assertThat(directory.resolve("sites.html"))
                .content()
                .contains("Sites for 2 converters", "Each count has its own placement");
    }

    @Test
    void linksOfUnequalDegreeAreRoutedAndProven() throws IOException {
        Files.writeString(directory.resolve("star.csv"), "source,target\nA,B\nB,A\nA,C\nC,A\n");
        Files.writeString(directory.resolve("wanted.csv"), "source,target,volume\nB,C,5\nA,C,2\nC,B,3\n");

        assertThat(shell.solve("route wanted.csv --links star.csv")
                        .get("objective")
                        .asDouble())
                .isEqualTo(7);
        assertThat(shell.ok("verify last.json")).contains("optimal", "certificate proves the lower bound");
        assertThat(csv("last.json", " --part links")).contains("A,C,yes,7", "B,A,yes,5");
    }

    private List<String> csv(String result, String options) throws IOException {
        shell.ok("inspect " + result + " --out table.csv" + options);
        return Files.readAllLines(directory.resolve("table.csv"));
    }
}
