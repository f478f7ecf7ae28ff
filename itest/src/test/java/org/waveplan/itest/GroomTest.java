package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.waveplan.itest.Waveplan.Answer;

/** The {@code groom} command, on cases whose answers can be seen by hand. */
class GroomTest extends ShellTestBase {
    private static final String QUICK = " --capacity 10 --steps 200 --threads 1";

    @BeforeAll
    void writeInputs() throws IOException {
        Files.writeString(directory.resolve("line.csv"), "source,target,km\nA,B,100\nB,C,100\nC,D,300\n");
        Files.writeString(directory.resolve("day.csv"), "source,target,volume\nA,B,18\nA,C,2\n");
        Files.writeString(directory.resolve("night.csv"), "source,target,volume\nA,B,2\nA,C,18\n");
        Files.writeString(directory.resolve("far.csv"), "source,target,volume\nA,C,5\nA,D,5\n");
    }

    @Test
    void oneDesignCarriesSeveralMatricesAndSaysWhatThatSaves() throws IOException {
        assertThat(shell.ok("groom day.csv night.csv --duplex --out both.json" + QUICK))
                .contains("at least 4 lightpaths", "saves at least 1");
        JsonNode result = shell.result("both.json");
        assertThat(result.get("objective").asInt()).isEqualTo(3);
        assertThat(result.at("/solution/routes")).hasSize(2);

        shell.ok("inspect both.json --out order.csv");
        assertThat(Files.readAllLines(directory.resolve("order.csv")))
                .startsWith("site,transceivers,transmitters,receivers,transit")
                .contains("A,2,2,2,0");
        shell.ok("report both.json --out both.html");
        assertThat(directory.resolve("both.html")).content().contains("Transceivers at each site", "night");

        JsonNode lit = shell.solve("rwa line.csv both.json --edges undirected --steps 10");
        assertThat(lit.at("/instance/demands")).hasSize(6);
    }

    @Test
    void theReachDecidesWhichPairsMayBeJoined() throws IOException {
        String command = "groom far.csv --network line.csv --edges undirected" + QUICK;
        assertThat(shell.solve(command + " --reach 300").at("/solution/lightpaths"))
                .hasToString("[[0,2,1],[2,3,1]]");

        Answer stranded = shell.run(command + " --reach 299");
        assertThat(stranded.code()).isEqualTo(3);
        assertThat(stranded.err()).contains("A -> D").doesNotContain("A -> C");
    }

    @Test
    void growthTakesDownNoMoreThanItMay() throws IOException {
        shell.ok("groom day.csv --solver direct --out old.json" + QUICK);
        String command = "groom night.csv --start old.json" + QUICK;
        assertThat(shell.solve(command + " --max-changes 0").get("objective").asInt())
                .isEqualTo(4);
        assertThat(shell.solve(command + " --max-changes 1").get("objective").asInt())
                .isEqualTo(3);
        assertThat(shell.run(command + " --duplex").code()).isEqualTo(2);
        assertThat(shell.run("groom night.csv --max-changes 1" + QUICK).code()).isEqualTo(2);
    }
}
