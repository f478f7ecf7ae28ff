package org.waveplan.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.waveplan.model.BadInputException;

/** Slurm's client programs. */
@FunctionalInterface
public interface Slurm {
    /** What a program said, on stdout if it succeeded and on stderr if not. */
    record Reply(boolean succeeded, String text) {}

    Reply call(List<String> command) throws IOException, InterruptedException;

    /** Returns the programs on the PATH. Their words go through no shell. */
    static Slurm onPath() {
        return command -> {
            Process process;
            try {
                process = new ProcessBuilder(command).start();
            } catch (IOException e) {
                throw new BadInputException(
                        "cannot run Slurm's " + command.get(0) + "; use a node that has it, or --engine local", e);
            }
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
            boolean succeeded = process.waitFor() == 0;
            return new Reply(succeeded, (succeeded ? out : err).strip());
        };
    }
}
