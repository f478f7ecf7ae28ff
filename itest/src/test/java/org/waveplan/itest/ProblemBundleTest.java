package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A problem comes and goes with its bundle, and takes nothing else along. */
class ProblemBundleTest extends ShellTestBase {
    private static final String SMALL =
            "backbone --routers 6 --transceivers 2 --wavelengths 16 --ports 8 --connectivity 1";
    private static final String ENDLESS = "topology traffic18.csv --degree 2";

    @Test
    void stoppingABundleRemovesItsCommandAloneUntilItIsBack() throws IOException {
        List<String> before = commands();
        String bundle = id("problem.backbone");
        shell.ok("earlier = " + SMALL);

        shell.ok("stop " + bundle);
        assertThat(commands())
                .isEqualTo(
                        before.stream().filter(name -> !name.equals("backbone")).toList());
        assertThat(shell.run(SMALL).code()).isEqualTo(2);
        shell.ok("rwa ring5.csv --all-pairs");

        shell.ok("update " + bundle);
        shell.ok("start " + bundle);
        assertThat(commands()).isEqualTo(before);
        assertThat(shell.solve(SMALL).get("objective").asInt()).isEqualTo(3);
        assertThat(shell.ok("verify $earlier")).contains("valid backbone result");
    }

    @Test
    void aJobThatLosesItsProblemKeepsItsBestDesign() throws Exception {
        String job = shell.startJob(ENDLESS + " --report kept.html", "kept.json");

        shell.ok("update " + id("problem.topology"));

        assertThat(shell.ok("wait " + job)).contains("congestion", "ended: removed");
        assertThat(shell.result("kept.json").at("/run/notes/0").asText()).contains("org.waveplan.problem.topology");
        assertThat(directory.resolve("kept.html")).exists();
    }

    @Test
    void noOutputReplacesAnInputButAResultMayReplaceItsStart() throws IOException {
        Path network = Files.copy(directory.resolve("ring5.csv"), directory.resolve("mine.csv"));
        Files.createSymbolicLink(directory.resolve("soft.csv"), network);
        Files.createLink(directory.resolve("hard.csv"), network);
        String rwa = "rwa mine.csv --all-pairs ";
        shell.ok(rwa + "--out first.json");

        for (String line : List.of(
                rwa + "--out ./mine.csv",
                rwa + "--out soft.csv",
                rwa + "--report hard.csv",
                rwa + "--start first.json --report first.json",
                rwa + "--out same --report ./same",
                "inspect mine.csv --out hard.csv")) {
            assertThat(shell.run(line).code()).as(line).isEqualTo(2);
        }
        assertThat(network).hasSameTextualContentAs(directory.resolve("ring5.csv"));
        shell.ok(rwa + "--start first.json --out first.json");
    }

    private List<String> commands() throws IOException {
        return shell.ok("help")
                .lines()
                .filter(line -> line.startsWith("  "))
                .map(line -> line.strip().split(" ", -1)[0])
                .toList();
    }

    private String id(String bundle) throws IOException {
        return shell.ok("lb")
                .lines()
                .filter(line -> line.contains(bundle))
                .findFirst()
                .orElseThrow()
                .split("\\|", -1)[0]
                .strip();
    }
}
