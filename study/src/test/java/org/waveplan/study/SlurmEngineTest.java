package org.waveplan.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.waveplan.study.Slurm.Reply;

/** Runs the real array scripts under a stand-in for Slurm that loses one task and refuses one submission. */
@DisabledOnOs(OS.WINDOWS)
class SlurmEngineTest {
    private final List<List<String>> submissions = new ArrayList<>();

    @Test
    void splitsArraysQuotesWordsAndRecordsEveryEnd(@TempDir Path temporary) throws Exception {
        Path root = Files.createDirectory(temporary.resolve("it's 100% $HOME"));
        Files.writeString(root.resolve("answer"), Studies.result(3, "time"));
        Path launcher = Files.writeString(root.resolve("launcher"), """
                #!/bin/sh
                [ "$6" = 2 ] && { echo "error: no $2" >&2; exit 2; }
                cp answer "$8"
                """);
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        Study study = Studies.read(root, "{command: rwa, inputs: [\"a'; `b` $c\"], seeds: 5, threads: 4}");

        try (StudyFolder folder = StudyFolder.open(root, Measure.OBJECTIVE, Studies.RESULTS)) {
            SlurmEngine.Settings settings = new SlurmEngine.Settings(launcher, List.of("--time=5"), OptionalInt.of(9));
            new SlurmEngine(this::slurm, settings, study, folder, note -> {}).run(study.trials(), trial -> {});

            List<Outcome> outcomes =
                    study.trials().stream().map(folder::outcome).toList();
            assertThat(outcomes)
                    .extracting(Outcome::word)
                    .containsExactly("solved", "failed", "solved", "solved", "failed");
            assertThat(outcomes.get(1)).isEqualTo(new Outcome.Failed("error: no a'; `b` $c"));
            assertThat(outcomes.get(4).toString()).contains("time limit");
        }
        assertThat(submissions)
                .allSatisfy(words -> assertThat(words).contains("--time=5", "--cpus-per-task=4"))
                .extracting(words -> words.get(words.size() - 2))
                .containsExactly("--array=0-1%9", "--array=0-1%9", "--array=0-1%9", "--array=0-0%9");
    }

    private Reply slurm(List<String> command) throws IOException, InterruptedException {
        if (!command.get(0).equals("sbatch")) {
            return new Reply(true, command.get(0).equals("scontrol") ? "MaxArraySize            = 2" : "");
        }
        submissions.add(command);
        if (submissions.size() == 2) {
            return new Reply(false, "QOSMaxSubmitJobPerUserLimit");
        }
        for (int task = 0; task < 2 && submissions.size() < 4; task++) {
            ProcessBuilder script = new ProcessBuilder("sh", command.get(command.size() - 1));
            script.environment().put("SLURM_ARRAY_TASK_ID", Integer.toString(task));
            script.start().waitFor();
        }
        return new Reply(true, "17");
    }
}
