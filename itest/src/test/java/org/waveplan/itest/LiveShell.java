package org.waveplan.itest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.waveplan.itest.Waveplan.Answer;

/** The real shell in a process of its own, fed one line at a time. */
final class LiveShell implements AutoCloseable {
    private static final String END = "end-of-answer ";

    private final Path directory;
    private final Path errFile;
    private final Process process;
    private final PrintWriter input;
    private final BufferedReader output;
    private int errSeen;

    LiveShell(Path directory, String... javaOptions) throws IOException {
        this.directory = directory;
        this.errFile = Files.createTempFile(directory, "shell", ".err");
        ProcessBuilder builder = new Waveplan(directory).process();
        builder.environment().merge("WAVEPLAN_OPTS", " " + String.join(" ", javaOptions), String::concat);
        this.process = builder.redirectError(errFile.toFile()).start();
        this.input = new PrintWriter(process.outputWriter(UTF_8), true);
        this.output = process.inputReader(UTF_8);
    }

    /** Returns the line's exit code and output, and what came on stderr since the last line. */
    Answer run(String line) throws IOException {
        input.println(line + "\necho " + END + "$status");
        StringBuilder out = new StringBuilder();
        for (String next = output.readLine(); next != null; next = output.readLine()) {
            if (next.startsWith(END)) {
                String err = Files.readString(errFile).substring(errSeen);
                errSeen += err.length();
                return new Answer(Integer.parseInt(next.substring(END.length())), out.toString(), err);
            }
            out.append(next).append('\n');
        }
        throw new AssertionError("the shell died on '" + line + "': " + Files.readString(errFile));
    }

    /** Runs a line that must succeed, and returns its output. */
    String ok(String line) throws IOException {
        Answer answer = run(line);
        assertThat(answer.code()).as("%s%n%s", line, answer.err()).isZero();
        return answer.out();
    }

    /** Runs a solving command and returns its verified result. */
    JsonNode solve(String line) throws IOException {
        ok(line + " --out last.json");
        return result("last.json");
    }

    JsonNode result(String file) throws IOException {
        ok("verify " + file);
        return new ObjectMapper().readTree(directory.resolve(file).toFile());
    }

    /** Starts a job that runs until it is cancelled, and returns its number once it has a design. */
    String startJob(String line, String out) throws IOException, InterruptedException {
        ok("job = " + line + " --time 1h --background --out " + out);
        String id = ok("echo $job").strip();
        awaitJob(id, row -> !row.split("  +", -1)[3].equals("-"));
        return id;
    }

    /** Waits until a job's row in {@code jobs} meets a condition; fails if the job ends without doing so. */
    void awaitJob(String id, Predicate<String> condition) throws IOException, InterruptedException {
        while (true) {
            String row = ok("jobs")
                    .lines()
                    .filter(line -> line.startsWith(id + " "))
                    .findFirst()
                    .orElseThrow();
            if (condition.test(row)) {
                return;
            }
            assertThat(row).as(Files.readString(errFile)).contains(" running ");
            Thread.sleep(20);
        }
    }

    /** Installs and starts a bundle, and returns its number. */
    String install(Path jar) throws IOException {
        String id = ok("install " + jar.toUri()).replaceAll("\\D", "");
        ok("start " + id);
        return id;
    }

    long pid() {
        return process.pid();
    }

    /** Ends the input and returns the shell's exit code. */
    int leave() throws InterruptedException {
        input.close();
        return process.waitFor();
    }

    @Override
    public void close() {
        input.close();
        process.onExit().join();
    }
}
