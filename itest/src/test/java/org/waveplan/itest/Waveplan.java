package org.waveplan.itest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The built product, started as a user starts it, with a working directory and a home of its own. */
record Waveplan(Path directory) {
    static final Path DISTRIBUTION =
            Path.of(System.getProperty("waveplan.dist")).toAbsolutePath();

    /** What a command left. */
    record Answer(int code, String out, String err) {}

    Path home() {
        return directory.resolve("home");
    }

    ProcessBuilder process(String... words) {
        List<String> command =
                new ArrayList<>(List.of(DISTRIBUTION.resolve("bin/waveplan").toString()));
        command.addAll(List.of(words));
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().put("WAVEPLAN_HOME", home().toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // The runs here are short and none is timed, so the optimising compiler would only take a core away.
        builder.environment().put("WAVEPLAN_OPTS", "-XX:TieredStopAtLevel=1 " + System.getProperty("test.agent", ""));
        return builder;
    }

    Answer run(String... words) throws IOException, InterruptedException {
        return piping("", words);
    }

    Answer piping(String input, String... words) throws IOException, InterruptedException {
        Path in = Files.writeString(Files.createTempFile(directory, "in", ".txt"), input);
        Path out = Files.createTempFile(directory, "out", ".txt");
        Path err = Files.createTempFile(directory, "err", ".txt");
        int code = process(words)
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Answer(code, Files.readString(out), Files.readString(err));
    }
}
