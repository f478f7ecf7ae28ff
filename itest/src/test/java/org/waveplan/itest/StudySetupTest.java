package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waveplan.itest.Waveplan.Answer;

/** Which runs of a study's folder still count. */
class StudySetupTest extends ShellTestBase {
    private static final String COMPARE = "compare study.yaml --out out";

    /** The folder was written by release 1.0.0, and is never written again. */
    @Test
    void aReleasedFolderLacksOnlyTheRunThatItLackedThen() throws Exception {
        Path stored = Path.of(getClass().getResource("released-study").toURI());
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.toList()) {
                Files.copy(
                        file,
                        directory
                                .resolve("released")
                                .resolve(stored.relativize(file))
                                .normalize());
            }
        }

        Answer resumed = shell.run("compare released/study.yaml --out released/out");

        assertThat(runsOf(resumed)).containsExactly("traffic: greedy, seed 2");
        assertThat(resumed.out()).contains("4 runs: 4 solved");
    }

    @Test
    void aChangedPluginOrConfigurationRepeatsTheRunsThatUsedIt() throws Exception {
        Files.writeString(directory.resolve("study.yaml"), """
                {command: topology, options: {degree: 2, evaluator: min-hop}, steps: 1, inputs: [traffic6.csv],
                 services: [idle, ga]}
                """);
        Path jar = TestBundles.build(directory, "idle", "1.0.0");
        shell.install(jar);
        assertThat(runsOf(shell.run(COMPARE))).hasSize(2);

        shell.install(TestBundles.build(directory, "hops", "1.0.0"));
        shell.ok("update com.example.idle");
        assertThat(runsOf(shell.run(COMPARE))).isEmpty();

        TestBundles.build(directory, "idle", "1.0.0", Map.of("-includeresource", "tuning.txt;literal=new"));
        shell.ok("update com.example.idle");
        Answer gathered = shell.run(COMPARE + " --max-runs 0");
        assertThat(gathered.err()).contains("topology.idle has changed");
        assertThat(gathered.out()).contains("2 solved");
        assertThat(runsOf(shell.run(COMPARE))).containsExactly("traffic6: idle, seed 1");
        assertThat(directory.resolve("out/outdated/1").toFile().list()).hasSize(1);

        Files.writeString(
                Files.createDirectories(directory.resolve("home/config")).resolve("topology.ga.cfg"), "population=14");
        assertThat(runsOf(shell.run(COMPARE))).containsExactly("traffic6: ga, seed 1");

        shell.ok("uninstall com.example.idle");
        assertThat(runsOf(shell.run(COMPARE))).isEmpty();
    }

    private static List<String> runsOf(Answer compare) {
        assertThat(compare.code()).as(compare.err()).isZero();
        return compare.err()
                .lines()
                .filter(line -> line.startsWith("["))
                .map(line -> line.replaceAll("^\\S+ |: [^:]*$", ""))
                .toList();
    }
}
