package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.waveplan.itest.Waveplan.Answer;

/** The shell outlives plug-ins that never return. Each test waits out one of the platform's limits. */
@Tag("shell")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HangingPluginTest {
    private Path directory;
    private LiveShell shell;

    @BeforeEach
    void openShell(@TempDir Path folder) throws IOException {
        directory = folder;
        Samples.traffic(folder, 6);
        shell = new LiveShell(folder, "-Dwaveplan.activation.seconds=3");
    }

    @AfterEach
    void theShellCanBeLeft() {
        shell.close();
    }

    @Test
    void aJarThatHangsAsItStartsCanBeDeleted() throws Exception {
        Path plugins = Files.createDirectories(directory.resolve("home/plugins"));
        Path jar = Files.move(TestBundles.build(directory, "frozen", "1.0.0"), plugins.resolve("frozen.jar"));
        assertThat(shell.run("version").err()).contains("bundle com.example.frozen did not start within 3 s");

        Files.delete(jar);

        Answer list = shell.run("lb");
        assertThat(list.out()).contains("Active");
        assertThat(list.err()).contains("com.example.frozen cannot stop, since it still hangs");
        shell.install(TestBundles.build(directory, "idle", "1.0.0"));
        shell.solve("topology traffic6.csv --degree 2 --steps 1 --solver idle");
    }

    @Test
    void startAndUninstallReturn() throws Exception {
        shell.ok("install " + TestBundles.build(directory, "frozen", "1.0.0").toUri());

        assertThat(shell.run("start com.example.frozen").code()).isEqualTo(1);
        assertThat(shell.run("uninstall com.example.frozen").err()).contains("still hangs");
    }

    @Test
    void aFormatThatHangsAsItStartsIsPassedOver() throws Exception {
        shell.install(TestBundles.build(directory, "sleepy", "1.0.0"));

        Answer answer = shell.run("inspect traffic6.csv");

        assertThat(answer.code()).isZero();
        assertThat(answer.err()).contains("format 'sleepy' of bundle com.example.sleepy 1.0.0 did not start within");
    }

    @Test
    void anEvaluatorThatHungOnceServesLaterJobs() throws Exception {
        shell.install(TestBundles.build(directory, "faulty", "1.0.0"));
        String line = "topology traffic6.csv --degree 2 --solver ga --evaluator hangs-once --threads 1 ";

        Answer hung = shell.run(line + "--time 2s");

        assertThat(hung.code()).isEqualTo(1);
        assertThat(hung.err()).contains("evaluator 'hangs-once'", "did not stop");
        assertThat(shell.solve(line + "--steps 2").at("/run/ended").asText()).isEqualTo("finished");
    }
}
