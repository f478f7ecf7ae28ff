package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shell on a pseudo-terminal, which util-linux's {@code script} provides. */
@Tag("shell")
class TerminalTest {
    private static final String PROMPT = "waveplan> ";
    private static final String CTRL_C = "\u0003";
    private static final String CLEAR_LINE = "\u0015";
    private static final int POLLS = 3000;

    @TempDir
    Path directory;

    private Process terminal;
    private int seen;

    @AfterEach
    void closeTerminal() {
        terminal.descendants().forEach(ProcessHandle::destroyForcibly);
        terminal.destroyForcibly();
    }

    @Test
    void onADumbTerminalCtrlCEndsOnlyTheCommand() throws Exception {
        open("-Dorg.jline.terminal.exec=false");
        type("topology traffic18.csv --degree 2 --solver ga --time 1h --threads 1\n", "best \\d");

        type(CTRL_C, PROMPT);
        type("echo code=$status\n", "code=130\\s+" + PROMPT);
        type(CTRL_C, PROMPT);
        type("exit 7\n", "ended with 7");
    }

    @Test
    void sigtermAtThePromptLeavesTheTerminalAsItWas() throws Exception {
        open("");

        terminal.descendants()
                .filter(process -> process.info().command().orElse("").endsWith("/java"))
                .forEach(ProcessHandle::destroy);

        assertThat(type("", "ended with 143(?s).*extproc")).contains(" echo ", " icanon ");
    }

    @Test
    void tabOffersFilesOnlyWhereAFileMayStand() throws Exception {
        open("");
        type(
                "rwa ring5.csv --all-pairs --rwa first-fit --background --out plan.json; wait 1\n",
                "wavelengths(?s).*" + PROMPT);

        type(CLEAR_LINE + "topology traf\t", "fic18.csv");
        type(CLEAR_LINE + "topology x --solver ga --set popu\t", "lation=");
        type(CLEAR_LINE + "inspect plan.json --part pa\t", "ths");
        type(CLEAR_LINE + "inspect x --table ser\t", "ies");
        type(CLEAR_LINE + "uninstall org.waveplan.solver.ta\t", "bu");
        type(CLEAR_LINE + "wait \t", "1 ");
        assertThat(type(CLEAR_LINE + "topology x --degree traf\tEND", "END")).doesNotContain("fic18");
    }

    private void open(String javaOption) throws IOException, InterruptedException {
        Samples.traffic(directory, 18);
        Samples.ring(directory, 5);
        ProcessBuilder builder = new Waveplan(directory).process();
        builder.environment().put("WAVEPLAN", builder.command().get(0));
        builder.environment().put("TERM", "xterm");
        builder.environment().put("SHELL", "/bin/sh");
        builder.environment().merge("WAVEPLAN_OPTS", " " + javaOption, String::concat);
        // A build in the background hands signals down as ignored.
        String session = "trap : INT; stty cols 200 rows 50; \"$WAVEPLAN\"; echo ended with $?; stty -a";
        terminal = builder.command("env", "--default-signal", "script", "--quiet", "--command", session, "/dev/null")
                .redirectErrorStream(true)
                .redirectOutput(directory.resolve("screen").toFile())
                .start();
        type("", PROMPT);
    }

    /** Types some keys, and returns what appears until it holds the answer. */
    private String type(String keys, String answer) throws IOException, InterruptedException {
        if (!keys.isEmpty()) {
            terminal.outputWriter().append(keys).flush();
        }
        String shown = "";
        for (int poll = 0;
                poll < POLLS && !Pattern.compile(answer).matcher(shown).find();
                poll++) {
            Thread.sleep(20);
            shown = new String(Files.readAllBytes(directory.resolve("screen")), StandardCharsets.ISO_8859_1)
                    .substring(seen);
        }
        assertThat(shown).containsPattern(answer);
        seen += shown.length();
        return shown;
    }
}
