package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starts each kind of plug-in with {@code new}, builds it against the kit alone, and runs it. */
class VendorExampleTest extends ShellTestBase {
    private static final Map<String, String> PROJECTS = Map.of(
            "evaluator", "my-delay", "solver", "climb", "rwa", "default", "policy", "snug", "problem", "regenerators");

    @BeforeAll
    void buildAndInstall() throws Exception {
        shell.ok("topology traffic18.csv --degree 2 --solver greedy --out start.json");
        StringBuilder modules = new StringBuilder();
        for (Map.Entry<String, String> project : PROJECTS.entrySet()) {
            shell.ok("new " + project.getKey() + " " + project.getValue());
            modules.append("<module>").append(project.getValue()).append("</module>");
        }
        build(modules.toString());
        for (String name : PROJECTS.values()) {
            if (!name.equals("regenerators")) {
                shell.install(jar(name));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"ga, 30", "tabu, 10", "auto, 300", "climb, 500"})
    void theEvaluatorSteers(String solver, int steps) throws Exception {
        JsonNode run = shell.solve("topology traffic18.csv --degree 2 --start start.json --evaluator my-delay --solver "
                        + solver + " --steps " + steps)
                .get("run");

        assertThat(run.get("score").asDouble())
                .isLessThan(run.at("/history/0/best").asDouble());
        assertThat(run.at("/services/1/bundle").asText()).isEqualTo("com.example.my-delay");
        assertThat(run.at("/services/1/version").asText()).isEqualTo("1.0.0");
    }

    @Test
    void theStrategyLights() throws IOException {
        JsonNode result = shell.solve("rwa ring5.csv --all-pairs --rwa default --steps 50");

        assertThat(result.at("/run/services/0/bundle").asText()).isEqualTo("com.example.default");
        assertThat(result.get("objective").asInt()).isBetween(3, 5);
    }

    @Test
    void thePolicyPlacesCalls() throws IOException {
        JsonNode result =
                shell.solve("dynamic ring5.csv --slots 20 --rates 1..3 --erlangs 60 --calls 2000 --policy snug");

        assertThat(result.at("/run/services/0/bundle").asText()).isEqualTo("com.example.snug");
        assertThat(result.get("objective").asDouble()).isStrictlyBetween(0.0, 0.5);
    }

    @Test
    void aVendorsProblemGetsAllThatABuiltInOneHas() throws Exception {
        Path plugin = Files.createDirectories(directory.resolve("home/plugins")).resolve("regenerators.jar");
        Files.copy(jar("regenerators"), plugin);
        Files.writeString(directory.resolve("line.csv"), "source,target,km\nA,B,500\nB,C,500\nC,D,200\nD,E,700\n");
        Files.writeString(
                directory.resolve("sites.yaml"),
                "{command: regenerators, inputs: [line.csv], options: {reach: 800}, services: [auto]}");

        Waveplan.Answer oneShot =
                new Waveplan(directory).run("regenerators", "line.csv", "--reach", "800", "--out", "r.json");
        assertThat(oneShot.out()).as(oneShot.err()).contains("proven optimal", "[B, D]");
        assertThat(shell.ok("help")).contains("regenerators");
        assertThat(shell.ok("verify r.json")).contains("valid regenerators result, objective 2", "certificate proves");
        assertThat(shell.ok("regenerators line.csv --reach 800 --start r.json --time 1s"))
                .contains("[B, D]");
        assertThat(shell.run("regenerators line.csv --reach 600").code()).isEqualTo(3);
        assertThat(shell.ok("compare sites.yaml --out sites")).contains("1/1");
        shell.ok("report r.json --out r.html");
        assertThat(directory.resolve("r.html")).content().contains("2 regenerator sites");
        shell.ok("inspect r.json --out r.csv");
        assertThat(directory.resolve("r.csv")).content().contains("B,,,1", "C,,,0");

        Files.delete(plugin);
        Waveplan.Answer without = shell.run("verify r.json");
        assertThat(without.code()).isEqualTo(2);
        assertThat(without.err()).contains("the problem 'regenerators' is not installed");
    }

    @Test
    void anExistingFolderIsLeftAlone() throws IOException {
        assertThat(shell.run("new evaluator climb").err()).contains("exists already");
        assertThat(shell.run("new gadget other").err()).contains("evaluator", "solver");
        assertThat(directory.resolve("other")).doesNotExist();
    }

    @Test
    void theKitHasSourcesAndJavadoc() throws IOException {
        Path kit = Waveplan.DISTRIBUTION.resolve("kit");
        try (Stream<Path> files = Files.walk(kit.resolve("repository"))) {
            assertThat(files.filter(file -> file.toString().endsWith("-sources.jar")))
                    .hasSize(3);
        }
        assertThat(kit.resolve("javadoc/org/waveplan/api/problem/ProblemKind.html"))
                .exists();
    }

    private Path jar(String name) {
        return directory.resolve(name + "/target/" + name + ".jar");
    }

    /** One run of Maven, with the tests in its own process, saves starting Java ten times. */
    private void build(String modules) throws Exception {
        Files.writeString(
                directory.resolve("pom.xml"),
                "<project><modelVersion>4.0.0</modelVersion><groupId>all</groupId><artifactId>all</artifactId>"
                        + "<version>1</version><packaging>pom</packaging><modules>" + modules + "</modules></project>");
        List<String> command =
                new ArrayList<>(List.of(System.getProperty("maven.command", "mvn"), "--batch-mode", "package"));
        command.addAll(List.of("-DforkCount=0", "-DfailIfNoTests"));
        if (System.getProperty("maven.repository") != null) {
            command.add("-Dmaven.repo.local=" + System.getProperty("maven.repository"));
        }
        Path log = directory.resolve("maven.log");
        ProcessBuilder maven = new ProcessBuilder(command).directory(directory.toFile());
        maven.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
        int code = maven.redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertThat(code).as(Files.readString(log)).isZero();
    }
}
