package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.waveplan.itest.Waveplan.Answer;

class PluginFolderTest extends ShellTestBase {
    private static final String RUN = "topology traffic6.csv --degree 2 --steps 1 ";

    private Path plugins;

    @BeforeAll
    void dropInASolver() throws Exception {
        plugins = Files.createDirectories(directory.resolve("home/plugins"));
        Files.copy(TestBundles.build(directory, "idle", "1.0.0"), plugins.resolve("idle.jar"));
    }

    @Test
    void aOneShotCommandLoadsTheFolder() throws Exception {
        assertThat(new Waveplan(directory).run("services", "idle").out())
                .contains("com.example.idle 1.0.0", "level = ", "a whole number from 1 to 9");
    }

    @Test
    void theHighestVersionWinsUnlessOneIsNamed() throws Exception {
        Path newer = Files.copy(TestBundles.build(directory, "idle", "1.10.0"), plugins.resolve("newer.jar"));

        assertThat(solverVersion("idle")).isEqualTo("1.10.0");
        assertThat(solverVersion("idle@1.0")).isEqualTo("1.0.0");
        Answer unknown = shell.run(RUN + "--solver idle@1.1");
        assertThat(unknown.code()).isEqualTo(2);
        assertThat(unknown.err()).contains("idle@1.10.0", "idle@1.0.0");

        Files.delete(newer);
        assertThat(solverVersion("idle")).isEqualTo("1.0.0");
    }

    @Test
    void aHalfCopiedJarIsReportedAndLoadsOnceWhole() throws Exception {
        byte[] whole = Files.readAllBytes(TestBundles.build(directory, "hops", "1.0.0"));
        byte[] half = Arrays.copyOf(whole, whole.length / 2);
        Path jar = Files.write(plugins.resolve("hops.jar"), half);
        assertThat(shell.run("services hops").err()).contains("hops.jar is ignored", "partly copied");

        Files.write(jar, whole);
        shell.ok("services hops");

        Files.write(jar, half);
        shell.solve(RUN + "--solver idle --evaluator hops");
        Files.delete(jar);
    }

    @Test
    void aBundleForAnotherApiVersionIsExplained() throws Exception {
        Map<String, String> needsVersion2 = Map.of("Import-Package", "org.waveplan.api;version=\"[2.0,3)\",*");
        Path jar = Files.copy(
                TestBundles.build(directory, "faulty", "2.0.0", needsVersion2), plugins.resolve("future.jar"));

        Answer answer = shell.run(RUN + "--solver nan");

        assertThat(answer.code()).isEqualTo(2);
        assertThat(answer.err())
                .contains("there is no solver 'nan'", "auto", "com.example.faulty 2.0.0 cannot be used")
                .contains(
                        "package org.waveplan.api at version 2.0.0 or newer but below 3.0.0, and this Waveplan has 1.");
        Files.delete(jar);
    }

    @Test
    void setOverridesConfigurationWhichOverridesTheDefault() throws Exception {
        assertThat(level("")).isEqualTo(3);
        Path config = Files.createDirectories(directory.resolve("home/config")).resolve("topology.idle.cfg");
        Files.writeString(config, "# a comment\nlevel = 5\n");
        assertThat(level("")).isEqualTo(5);
        assertThat(level("--set level=7")).isEqualTo(7);
        assertThat(level("--set level=7 --set solver.level=8")).isEqualTo(8);

        Files.writeString(config, "level = lots\n");
        assertThat(shell.run(RUN + "--solver idle").err()).contains("topology.idle.cfg", "level=lots");
        Files.delete(config);
        assertThat(level("")).isEqualTo(3);
    }

    @Test
    void parametersAreChecked() throws Exception {
        for (String setting : new String[] {"level=10", "level=1.5", "levle=2"}) {
            Answer answer = shell.run(RUN + "--solver idle --set " + setting);
            assertThat(answer.code()).as(setting).isEqualTo(2);
            assertThat(answer.err()).containsAnyOf("from 1 to 9", "solver 'idle' has level");
        }
    }

    private String solverVersion(String selector) throws IOException {
        return shell.solve(RUN + "--solver " + selector)
                .at("/run/services/0/version")
                .asText();
    }

    private int level(String options) throws IOException {
        JsonNode run = shell.solve(RUN + "--solver idle " + options).get("run");
        assertThat(run.at("/services/0/parameters/level").asInt())
                .isEqualTo(run.at("/series/level/0").asInt());
        return run.at("/series/level/0").asInt();
    }
}
