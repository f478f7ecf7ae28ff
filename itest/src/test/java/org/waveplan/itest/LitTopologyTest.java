package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LitTopologyTest extends ShellTestBase {
    @BeforeAll
    void nameTheRingsLikeTheTraffic() throws IOException {
        for (int size : new int[] {6, 18}) {
            String ring = Files.readString(directory.resolve("ring" + size + ".csv"));
            Files.writeString(directory.resolve("fibre" + size + ".csv"), ring.replace("n", ""));
        }
    }

    @Test
    void wavelengthsToSpareCostNothing() throws Exception {
        String line = "topology traffic6.csv --degree 2 --steps 50000";
        double free = shell.solve(line).get("objective").asDouble();

        JsonNode lit = shell.solve(line + " --network fibre6.csv --wavelengths 12");

        assertThat(lit.get("objective").asDouble()).isCloseTo(free, within(1e-6));
        assertThat(lit.get("status").asText()).isEqualTo("optimal");
        assertThat(lit.at("/solution/lightpaths")).hasSize(12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto --steps 400", "ga --steps 5", "tabu --steps 20"})
    void scarceWavelengthsAreKeptAndTheDesignRepeats(String solver) throws Exception {
        String line = "topology traffic18.csv --degree 2 --network fibre18.csv --wavelengths 4 --threads 2 --solver "
                + solver;

        JsonNode first = shell.solve(line).get("solution");

        assertThat(first.findValues("wavelength"))
                .hasSize(36)
                .allSatisfy(wavelength -> assertThat(wavelength.asInt()).isLessThan(4));
        assertThat(shell.solve(line).get("solution")).isEqualTo(first);
    }
}
