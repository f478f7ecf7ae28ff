package org.waveplan.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveplan.model.BadInputException;

@DisabledOnOs(OS.WINDOWS)
class SlurmEngineTest {
    private final MockCluster cluster = new MockCluster();
    private final List<String> notes = new ArrayList<>();
    private Path root;
    private Study study;
    private StudyFolder folder;

    @BeforeEach
    void openAStudyOfFiveRuns(@TempDir Path temporary) throws IOException {
        root = Files.createDirectory(temporary.resolve("it's 100% $HOME"));
        Files.writeString(root.resolve("answer"), Studies.result(3, "time"));
        launcherBeginsWith("");
        study = Studies.read(root, "{command: rwa, inputs: [\"a'; `b` $c\"], seeds: 5, threads: 4}");
        folder = StudyFolder.open(root, Measure.OBJECTIVE, Studies.RESULTS);
    }

    @AfterEach
    void closeFolder() {
        folder.close();
    }

    @Test
    void splitsArraysQuotesWordsAndRecordsEveryEnd() throws Exception {
        cluster.maxArraySize = 2;
        launcherBeginsWith("""
                [ "$6" = 2 ] && { echo "error: no $2" >&2; exit 2; }
                [ "$6" = 5 ] && exit 0
                """);

        run("--time=5");

        assertThat(outcomes())
                .extracting(Outcome::word)
                .containsExactly("solved", "failed", "solved", "solved", "failed");
        assertThat(outcomes().get(1)).isEqualTo(new Outcome.Failed("error: no a'; `b` $c"));
        assertThat(outcomes().get(4).toString()).contains("without a result", "3_0.log");
        assertThat(cluster.submissions)
                .allSatisfy(words -> assertThat(words).contains("--time=5", "--cpus-per-task=4"))
                .extracting(words -> words.get(words.size() - 2))
                .containsExactly("--array=0-1%9", "--array=0-1%9", "--array=0-0%9");
    }

    @Test
    void aTaskHasOurHome() throws Exception {
        launcherBeginsWith("printf %s \"$WAVEPLAN_HOME\" >seen");

        run();

        assertThat(root.resolve("seen")).hasContent(root.resolve("home").toString());
    }

    @Test
    void aStudyAboveTheLimitOnSubmittedJobsGoesInParts() throws Exception {
        cluster.maxSubmitJobs = 2;
        cluster.tasksPerLook = 1;

        run();

        assertThat(outcomes()).extracting(Outcome::word).containsOnly("solved");
        assertThat(cluster.accepted.stream().mapToInt(size -> size).sum()).isEqualTo(5);
        assertThat(notes).filteredOn(note -> note.contains("in parts")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"QOSMaxSubmitJobPerUserLimit, 3, other jobs have left", "QOSMaxWallDurationPerJobLimit, 1, MaxWall"})
    void aRefusalThatNoWaitCanMendIsAnError(String refusal, int tries, String hint) {
        cluster.maxSubmitJobs = 0;
        cluster.refusal = refusal;

        assertThatThrownBy(this::run).isInstanceOf(BadInputException.class).hasMessageContaining(hint);
        assertThat(cluster.submissions).hasSize(tries);
    }

    @ParameterizedTest
    @CsvSource({"--clusters=b", "-Mb", "-M b", "--clusters=a --cluster b"})
    void jobsOnAnotherClusterAreWaitedFor(String options) throws Exception {
        cluster.name = "b";
        cluster.maxArraySize = 3;
        cluster.tasksPerLook = 2;

        run(options.split(" ", -1));

        assertThat(outcomes()).extracting(Outcome::word).containsOnly("solved");
    }

    @Test
    void aResumedStudyFindsItsJobsOnAClusterThatNoOptionNames() throws Exception {
        cluster.name = "b";
        Slurm lost = command -> {
            if (cluster.queued() > 0) {
                throw new IOException("killed");
            }
            return cluster.call(command);
        };
        assertThatThrownBy(() -> engine(lost).run(study.trials(), trial -> {})).hasMessage("killed");

        engine(cluster).awaitEarlierRuns();

        assertThat(folder.pending(study.trials())).isEmpty();
    }

    @Test
    void ctrlCDuringAResumedWaitCancels() throws Exception {
        cluster.tasksPerLook = 0;
        Path script = Files.createFile(root.resolve("earlier.sh"));
        cluster.call(List.of("sbatch", "--array=0-4", "--chdir=" + root, script.toString()));
        cluster.looksUntilCtrlC = 1;

        assertThatThrownBy(engine(cluster)::awaitEarlierRuns).isInstanceOf(InterruptedException.class);
        assertThat(cluster.queued()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"JobHeldUser, scontrol release 1", "PartitionTimeLimit, scontrol show job 1"})
    void aJobThatMayWaitForEverIsNamedOnce(String reason, String remedy) throws Exception {
        cluster.reason = reason;

        run();

        assertThat(notes)
                .filteredOn(note -> note.contains(reason))
                .singleElement()
                .asString()
                .contains(remedy);
    }

    @ParameterizedTest
    @CsvSource({
        "Detected 1 oom-kill event(s) in StepId=7.batch, 137, too much memory",
        "Detected 1 oom_kill event in StepId=7.batch, 137, too much memory",
        "Exceeded job memory limit *** JOB 7 ON n CANCELLED AT noon ***, 143, too much memory",
        "Killed, 137, lack of memory",
        "*** JOB 7 ON n CANCELLED AT noon DUE TO TIME LIMIT ***, 143, time limit",
        "*** JOB 7 ON n CANCELLED AT noon ***, 143, was cancelled",
    })
    void aKilledTaskIsBlamedOnWhatKilledIt(String log, int exitCode, String cause) throws Exception {
        cluster.tasksPerLook = 5;
        launcherBeginsWith("echo '" + log + "' >&2; exit " + exitCode);

        run();

        assertThat(outcomes().get(0).toString()).startsWith("Failed").contains(cause);
    }

    private void launcherBeginsWith(String lines) throws IOException {
        Path launcher = Files.writeString(root.resolve("launcher"), "#!/bin/sh\n" + lines + "\ncp answer \"$8\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }

    private SlurmEngine engine(Slurm slurm, String... options) {
        SlurmEngine.Settings settings = new SlurmEngine.Settings(
                root.resolve("launcher"), root.resolve("home"), List.of(options), OptionalInt.of(9));
        return new SlurmEngine(slurm, settings, study, folder, notes::add);
    }

    private void run(String... options) throws IOException, InterruptedException {
        engine(cluster, options).run(study.trials(), trial -> {});
    }

    private List<Outcome> outcomes() {
        return study.trials().stream().map(folder::outcome).toList();
    }
}
