package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.waveplan.itest.Waveplan.Answer;

@Timeout(300)
class StudyTest {
    private Path directory;
    private Waveplan waveplan;

    @BeforeEach
    void writeInputs(@TempDir Path temporary) throws IOException {
        directory = Files.createDirectory(temporary.resolve("it's a study"));
        waveplan = new Waveplan(directory);
        Samples.traffic(directory, 10);
    }

    @Test
    void aKilledStudyResumesWithoutRepeatingOrDamagingARun() throws Exception {
        writeStudy("inputs: [traffic10.csv], services: [auto], seeds: 10, time: 200ms");
        Process first = start("compare", "study.yaml", "--out", "out");
        while (results("out").size() < 2 && first.isAlive()) {
            Thread.sleep(10);
        }
        assertThat(first.destroyForcibly().waitFor()).as("killed by SIGKILL").isEqualTo(137);
        Map<Path, String> finished = results("out");
        assertThat(finished).hasSizeBetween(2, 9);

        Answer resumed = waveplan.run("compare", "study.yaml", "--out", "out");

        assertThat(resumed.code()).as(resumed.err()).isZero();
        assertThat(resumed.err().lines()).hasSize(10 - finished.size());
        assertThat(resumed.out()).contains("10 runs: 10 solved");
        assertThat(results("out")).hasSize(10).containsAllEntriesOf(finished);
    }

    @Test
    void aFailedRunStopsNeitherTheOthersNorASlicedStudy() throws Exception {
        writeStudy("inputs: [absent.csv, traffic10.csv], services: [ga], seeds: 2, steps: 2");
        Answer firstSlice = waveplan.run("compare", "study.yaml", "--out", "out", "--max-runs", "3");
        Answer secondSlice = waveplan.run("compare", "study.yaml", "--out", "out", "--max-runs", "1");

        assertThat(firstSlice.code()).isEqualTo(1);
        assertThat(firstSlice.err()).contains("absent.csv: no such file");
        assertThat(firstSlice.out()).contains("2 failed, 1 solved, 1 missing");
        assertThat(secondSlice.out()).contains("2 failed, 2 solved");
    }

    private void writeStudy(String members) throws IOException {
        Files.writeString(
                directory.resolve("study.yaml"), "{command: topology, options: {degree: 2}, " + members + "}");
    }

    private Process start(String... words) throws IOException {
        return waveplan.process(words)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
    }

    /** Returns each result file's time of writing and its content. */
    private Map<Path, String> results(String folder) throws IOException {
        Map<Path, String> results = new HashMap<>();
        Path runs = directory.resolve(folder).resolve("runs");
        if (Files.exists(runs)) {
            try (Stream<Path> files = Files.list(runs)) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".json")).toList()) {
                    results.put(file, Files.getLastModifiedTime(file) + Files.readString(file));
                }
            }
        }
        return results;
    }
}
