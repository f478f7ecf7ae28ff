package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveplan.itest.Waveplan.Answer;

class CommandLineTest extends ShellTestBase {
    private static final String ENDLESS = "topology traffic18.csv --degree 2 --threads 1 --solver ga";

    @Test
    void oneShotArgumentsAreNeverScriptAndJsonStandsAlone() throws Exception {
        String name = "@a b;$(lb) {x} `y` *é.csv";
        // Written by the shell, since this JVM's locale may not be able to spell the name.
        String script =
                "n=$(printf '@a b;$(lb) {x} `y` *\\303\\251.csv'); cp traffic6.csv \"$n\"; \"$0\" topology \"$n\" --degree 2 --evaluator lp --steps 3 --json";
        ProcessBuilder builder = new Waveplan(directory).process();
        builder.command("sh", "-c", script + "; rm \"$n\"", builder.command().get(0));
        Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();

        JsonNode result = new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(process.getInputStream());

        assertThat(result.at("/run/command/1").asText()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "topology missing.csv --degree 2 | 2 | missing.csv",
                "topology traffic6.csv | 2 | --degree",
                "topology traffic6.csv --degree 6 | 2 | from 1 to 5",
                "topology traffic6.csv --degree 2 --time soon | 2 | 500ms",
                "topology traffic6.csv --degree 2 --threads 0 | 2 | --threads",
                "topology traffic6.csv --degree 2 --solver gaa | 2 | ga, ga-flow",
                "topology traffic6.csv --degree 2 --out no/such/folder/r.json | 2 | no/such/folder",
                "rwa ring6.csv --all-pairs --evaluator lp | 2 | plays no part",
                "rwa ring6.csv --all-pairs --wavelengths 2 | 3 | proven",
                "wait 99 | 2 | no job 99",
                "topolgy | 2 | no command",
            })
    void troubleHasItsExitCodeAndNoStackTrace(String line, int code, String hint) throws Exception {
        Answer answer = shell.run(line);

        assertThat(answer.code()).isEqualTo(code);
        assertThat(answer.err()).contains(hint).doesNotContain("\tat ", "Exception");
    }

    @Test
    void aRunIsAShellValue() throws Exception {
        shell.ok("first = topology traffic18.csv --degree 2 --solver ga --steps 20 --out first.json");
        shell.ok("verify $first");

        JsonNode second =
                shell.solve("topology traffic18.csv --degree 2 --solver ga --steps 1 --seed 007 --start $first");

        assertThat(second.get("objective").asDouble())
                .isLessThanOrEqualTo(shell.result("first.json").get("objective").asDouble());
        assertThat(second.at("/run/command").toString()).contains("\"007\"");
    }

    @Test
    void aPipedScriptGoesOnAfterAFailureAndReportsIt() throws Exception {
        Answer answer = new Waveplan(directory).piping("verify missing.json\neach [a b] {\n echo got $it\n}\n");

        assertThat(answer.code()).isEqualTo(2);
        assertThat(answer.out()).contains("got a", "got b");
    }

    @Test
    void aScriptListsAndFiltersFilesInPlainText() throws Exception {
        Answer answer = new Waveplan(directory).piping("ls\nls | grep ring6\n");

        assertThat(answer.code()).isZero();
        assertThat(answer.out())
                .contains("traffic6.csv")
                .endsWith("\nring6.csv\n")
                .doesNotContain("\u001b");
    }

    @Test
    void leavingTheShellWritesTheBestDesigns() throws Exception {
        try (LiveShell other = new LiveShell(directory)) {
            other.startJob(ENDLESS, "left.json");
            other.ok(ENDLESS + " --time 1h --background");
            assertThat(other.leave()).isZero();
        }
        assertThat(shell.result("left.json").at("/run/ended").asText()).isEqualTo("interrupted");
        try (Stream<Path> rescued = Files.list(directory.resolve("home/results"))) {
            shell.result(rescued.findFirst().orElseThrow().toString());
        }
    }

    @Test
    void aSignalKeepsTheBestDesign() throws Exception {
        ProcessBuilder builder =
                new Waveplan(directory).process((ENDLESS + " --time 1h --out stopped.json").split(" ", -1));
        builder.environment().merge("WAVEPLAN_OPTS", " -Dwaveplan.terminal.err=true", String::concat);
        Path progress = directory.resolve("progress.txt");
        Process process = builder.redirectError(progress.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (process.isAlive() && !Files.readString(progress).matches("(?s).*best \\d.* bound \\d.* s left.*")) {
            Thread.sleep(20);
        }

        // Not SIGINT, which a build that runs in the background hands down as ignored. Both take the same path.
        process.toHandle().destroy();

        assertThat(process.waitFor()).isEqualTo(128 + 15);
        assertThat(shell.result("stopped.json").at("/run/ended").asText()).isEqualTo("interrupted");
    }
}
