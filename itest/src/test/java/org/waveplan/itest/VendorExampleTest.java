package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Builds the example plug-ins as a vendor would, away from the reactor, and installs them into a running shell. */
class VendorExampleTest extends ShellTestBase {
    @BeforeAll
    void buildAndInstall() throws Exception {
        shell.ok("topology traffic18.csv --degree 2 --solver greedy --out start.json");
        for (String example : List.of("vendor-evaluator", "vendor-solver")) {
            shell.install(build(example));
        }
    }

    @ParameterizedTest
    @CsvSource({"ga, 30", "tabu, 10", "auto, 300", "climb, 500"})
    void theEvaluatorSteers(String solver, int steps) throws Exception {
        JsonNode run = shell.solve("topology traffic18.csv --degree 2 --start start.json --evaluator delay --solver "
                        + solver + " --steps " + steps)
                .get("run");

        assertThat(run.get("score").asDouble())
                .isLessThan(run.at("/history/0/best").asDouble());
        assertThat(run.at("/services/1/bundle").asText()).isEqualTo("com.example.vendor-evaluator");
        assertThat(run.at("/services/1/version").asText()).isEqualTo("1.0.0");
    }

    private Path build(String example) throws Exception {
        Path source = Path.of("../examples", example);
        Path copy = directory.resolve(example);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(file -> !source.relativize(file).startsWith("target"))
                    .toList()) {
                Files.copy(file, copy.resolve(source.relativize(file).toString()));
            }
        }
        List<String> command =
                new ArrayList<>(List.of(System.getProperty("maven.command", "mvn"), "--batch-mode", "package"));
        command.add("-Dwaveplan=" + Waveplan.DISTRIBUTION);
        if (System.getProperty("maven.repository") != null) {
            command.add("-Dmaven.repo.local=" + System.getProperty("maven.repository"));
        }
        Path log = directory.resolve(example + ".log");
        ProcessBuilder maven = new ProcessBuilder(command).directory(copy.toFile());
        maven.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
        int code = maven.redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertThat(code).as(Files.readString(log)).isZero();
        return copy.resolve("target/" + example + ".jar");
    }
}
