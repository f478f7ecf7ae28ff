package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every installed solver and RWA strategy owes its users. A new one is picked up without a change here. */
class SolverContractTest extends ShellTestBase {
    private static final Map<String, String> SMALL = Map.of(
            "topology", "topology traffic5.csv --degree 2",
            "converters", "converters ring8.csv --count 3 --wavelengths 4 --load 0.1",
            "groom", "groom traffic5.csv --capacity 400",
            "rwa", "rwa ring5.csv --all-pairs",
            "spectrum", "spectrum ring5.csv --all-pairs --duplex",
            "backbone", "backbone --routers 6 --transceivers 2 --wavelengths 16 --ports 8 --connectivity 1");
    private static final Map<String, String> LARGER = Map.of(
            "topology", "topology traffic8.csv --degree 2",
            "converters", "converters ring18.csv --count 5 --wavelengths 4 --load 0.02",
            "groom", "groom traffic8.csv --capacity 45 --duplex",
            "rwa", "rwa ring18.csv --all-pairs",
            "spectrum", "spectrum ring6.csv --all-pairs --duplex --guard 1",
            "backbone", "backbone --routers 40 --transceivers 4 --wavelengths 12 --ports 16");

    private Map<String, Double> optima;

    @BeforeAll
    void findOptima() throws IOException {
        optima = Map.of(
                "topology",
                BruteForce.congestion(shell, directory, "traffic5.csv", 5),
                "converters",
                BruteForce.blocking(8, 3, 4, 0.1),
                // Every node sends, and one ring has room for all the traffic.
                "groom",
                5.0,
                // Each direction of a 5-ring carries 15 hops on 5 fibres, and a 1-2-2 tiling fills 3 wavelengths.
                "rwa",
                3.0,
                // The same on its 5 cables.
                "spectrum",
                3.0,
                // A triangle has the ports, and no smaller core is 2-connected.
                "backbone",
                3.0);
    }

    Stream<String> solvers() throws IOException {
        return shell.ok("services")
                .lines()
                .map(line -> line.split("  +", -1))
                .filter(row -> List.of("solver", "RWA strategy").contains(row[0]))
                .map(row -> row[1] + " " + row[2]);
    }

    @Test
    void coversTheBuiltInSolvers() throws IOException {
        assertThat(solvers()).hasSize(25);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void boundAndObjectiveEncloseTheOptimum(String solver) throws IOException {
        JsonNode result = shell.solve(
                command(SMALL, solver) + (solver.contains("tabu-") ? " --set graph=kautz" : "") + " --steps 20");

        double optimum = optima.get(problem(solver));
        assertThat(result.get("lowerBound").asDouble()).isLessThanOrEqualTo(optimum * (1 + 1e-6));
        assertThat(result.get("objective").asDouble()).isGreaterThanOrEqualTo(optimum * (1 - 1e-6));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void repeatsItselfAndNeverLosesItsStart(String solver) throws IOException {
        String command = command(LARGER, solver) + " --threads 3 --seed 5 --steps " + (solver.contains("milp") ? 1 : 4);
        JsonNode first = shell.solve(command);
        assertThat(shell.solve(command).get("solution")).isEqualTo(first.get("solution"));

        JsonNode resumed = shell.solve(command(LARGER, solver) + " --seed 5 --time 100ms --start last.json");
        assertThat(resumed.get("objective").asDouble())
                .isLessThanOrEqualTo(first.get("objective").asDouble());
        // A solver that overran its budget would have been abandoned, and the run would have failed.
        assertThat(resumed.at("/run/ended").asText()).isIn("time", "finished", "optimal");
    }

    private static String problem(String solver) {
        return solver.substring(0, solver.indexOf(' '));
    }

    private static String command(Map<String, String> instances, String solver) {
        return instances.get(problem(solver)) + " --solver" + solver.substring(solver.indexOf(' '));
    }
}
