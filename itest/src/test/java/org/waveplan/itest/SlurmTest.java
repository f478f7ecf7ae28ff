package org.waveplan.itest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveplan.itest.Waveplan.Answer;

/** Studies on the private cluster that {@code .ci/slurm} starts. */
@Tag("slurm")
@Timeout(300)
class SlurmTest {
    private static final String COMPARE = "compare study.yaml --out cluster --engine slurm --partition studies ";

    private Path directory;
    private Waveplan waveplan;

    @BeforeAll
    static void requireThePrivateCluster() {
        assertThat(System.getenv("SLURM_CONF"))
                .as("run these through .ci/slurm")
                .isNotNull();
    }

    @BeforeEach
    void writeInputs(@TempDir Path temporary) throws IOException {
        directory = Files.createDirectory(temporary.resolve("it's a study"));
        waveplan = new Waveplan(directory);
        Samples.traffic(directory, 10);
        writeStudy("services: [ga], steps: 2");
    }

    @Test
    void slurmGivesTheLocalObjectivesAndAKilledCompareSubmitsNothingTwice() throws Exception {
        writeStudy("services: [ga, tabu], seeds: 2, steps: 5");
        assertThat(waveplan.run("compare", "study.yaml", "--out", "local").code())
                .isZero();

        startUntil(compare("--time 7"), "submitted").destroyForcibly().waitFor();
        Answer resumed = waveplan.run((COMPARE + "--time 7").split(" ", -1));

        assertThat(resumed.code()).as(resumed.err()).isZero();
        assertThat(resumed.out()).contains("4 runs: 4 solved");
        assertThat(runsWithoutTimes("cluster")).isEqualTo(runsWithoutTimes("local"));
        assertThat(tasks("%P %l %T")).hasSize(4).containsOnly("studies 7:00 COMPLETED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"HUP", "TERM"})
    void jobsOutliveASignalButNotCtrlCInTheResumedWait(String signal) throws Exception {
        send(signal, startUntil(compare("--sbatch=--hold"), "scontrol release"));
        assertThat(tasks("%T")).containsExactly("PENDING");

        ProcessBuilder resumed = compare("--sbatch=--hold");
        resumed.environment().put("SQUEUE_PARTITION", "main");
        resumed.environment().put("SCANCEL_PARTITION", "main");
        assertThat(send("INT", startUntil(resumed, "submitted earlier"))).isEqualTo(130);
        assertThat(tasks("%T")).containsExactly("CANCELLED");
    }

    @Test
    void aTaskHasTheConfigurationOfARelativeHomeAndAHeapWithinItsMemory() throws Exception {
        Files.createDirectories(waveplan.home().resolve("config"));
        Files.writeString(waveplan.home().resolve("config/topology.ga.cfg"), "population=14");
        Path inputs = Files.createDirectory(directory.resolve("inputs"));
        Samples.traffic(inputs, 10);
        writeStudy("folder: inputs, services: [ga], steps: 2");
        ProcessBuilder compare = compare("--sbatch=--mem=600M");
        compare.environment().put("WAVEPLAN_HOME", "home");
        compare.environment().merge("WAVEPLAN_OPTS", " -Xlog:gc+init:file=heap.log", String::concat);

        assertThat(compare.start().waitFor()).isZero();

        assertThat(directory.resolve("cluster/runs").toFile().listFiles()[0])
                .content()
                .containsPattern("\"population\" ?: ?\"?14");
        assertThat(inputs.resolve("heap.log")).content().contains("Heap Max Capacity: 300M");
    }

    @Test
    void aTaskKilledForItsMemorySaysSo() throws Exception {
        writeStudy("services: [ga], time: 1m");

        Answer answer = waveplan.run((COMPARE + "--sbatch=--mem=60M").split(" ", -1));

        assertThat(answer.code()).isEqualTo(1);
        assertThat(answer.err()).contains("too much memory").doesNotContain("time limit");
    }

    private void writeStudy(String members) throws IOException {
        Files.writeString(
                directory.resolve("study.yaml"),
                "{command: topology, options: {degree: 2}, inputs: [traffic10.csv], " + members + "}");
    }

    private ProcessBuilder compare(String options) {
        ProcessBuilder builder = waveplan.process((COMPARE + options).split(" ", -1));
        // A build in the background hands signals down as ignored.
        builder.command().addAll(0, List.of("env", "--default-signal"));
        return builder.redirectOutput(Redirect.DISCARD)
                .redirectError(directory.resolve("notes.txt").toFile());
    }

    private Process startUntil(ProcessBuilder builder, String note) throws IOException, InterruptedException {
        Process process = builder.start();
        while (process.isAlive()
                && !Files.readString(directory.resolve("notes.txt")).contains(note)) {
            Thread.sleep(20);
        }
        assertThat(directory.resolve("notes.txt")).content().contains(note);
        return process;
    }

    private static int send(String signal, Process process) throws IOException, InterruptedException {
        new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid())
                .start()
                .waitFor();
        return process.waitFor();
    }

    private List<String> runsWithoutTimes(String folder) throws IOException {
        return Files.readAllLines(directory.resolve(folder).resolve("runs.csv")).stream()
                .map(line -> line.replaceFirst(",[^,]*,[^,]*$", ""))
                .toList();
    }

    /** Describes every task that the cluster has seen of this test's study. */
    private List<String> tasks(String format) throws IOException {
        Process queue =
                new ProcessBuilder("squeue", "--noheader", "--array", "--states=all", "--format=%Z|" + format).start();
        return new String(queue.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .filter(line -> line.startsWith(directory.toString()))
                .map(line -> line.substring(line.indexOf('|') + 1))
                .toList();
    }
}
