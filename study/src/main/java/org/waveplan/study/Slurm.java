package org.waveplan.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.waveplan.model.BadInputException;

/** Slurm's client programs. */
@FunctionalInterface
public interface Slurm {
    /** What a program said, on stdout if it succeeded and on stderr if not. */
    record Reply(boolean succeeded, String text) {
        /** Returns the text of a success; a failure is a {@link BadInputException}. */
        String require(String program) {
            if (!succeeded) {
                throw new BadInputException(program + " failed: " + text
                        + "; check the cluster and the Slurm options, then give the command again");
            }
            return text;
        }
    }

    Reply call(List<String> command) throws IOException, InterruptedException;

    /** Returns the programs on the PATH. Their words go through no shell. */
    static Slurm onPath() {
        return command -> {
            // Files, since reading a pipe cannot be interrupted, and a busy controller keeps its clients for minutes.
            Path out = Files.createTempFile("waveplan-slurm", ".out");
            Path err = Files.createTempFile("waveplan-slurm", ".err");
            try {
                boolean succeeded = exitCode(new ProcessBuilder(command)
                                .redirectOutput(out.toFile())
                                .redirectError(err.toFile()))
                        == 0;
                return new Reply(succeeded, new String(Files.readAllBytes(succeeded ? out : err), UTF_8).strip());
            } finally {
                Files.deleteIfExists(out);
                Files.deleteIfExists(err);
            }
        };
    }

    private static int exitCode(ProcessBuilder program) throws IOException, InterruptedException {
        // The user's filters would hide our jobs, and the memory of a job that we run in is not that of our tasks.
        program.environment().keySet().removeIf(name -> name.matches("SQUEUE_.*|SCANCEL_.*|SLURM_MEM_PER_.*"));
        Process process;
        try {
            process = program.start();
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot run Slurm's " + program.command().get(0) + "; use a node that has it, or --engine local",
                    e);
        }
        try {
            process.getOutputStream().close();
            // A terminal sends Ctrl-C to our children too.
            if (process.waitFor() == StudyFolder.INTERRUPTED) {
                throw new InterruptedException();
            }
            return process.exitValue();
        } finally {
            process.destroy();
        }
    }
}
