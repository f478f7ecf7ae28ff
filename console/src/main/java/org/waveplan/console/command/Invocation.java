package org.waveplan.console.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.waveplan.api.input.Inputs;
import org.waveplan.console.input.FileInputs;
import org.waveplan.console.input.ReadOptions;
import org.waveplan.console.job.Job;
import org.waveplan.console.job.Jobs;
import org.waveplan.console.plugin.GuardedFormat;
import org.waveplan.console.plugin.Services;

/**
 * One call of a command, and its way to the platform.
 *
 * @param words the command's name and arguments, as given
 */
public record Invocation(List<String> words, Caller caller, Commands commands) {
    /**
     * Who gave the command.
     *
     * @param directory what relative paths start from; empty for the process's working directory
     * @param inShell whether a shell lives on after the command
     * @param value takes the job that the command started or waited for
     */
    public record Caller(Path directory, PrintWriter out, PrintWriter err, boolean inShell, Consumer<Job> value) {
        /** Returns a caller outside the shell. */
        public static Caller oneShot(Path directory, PrintWriter out, PrintWriter err) {
            return new Caller(directory, out, err, false, job -> {});
        }
    }

    public PrintWriter out() {
        return caller.out();
    }

    public PrintWriter err() {
        return caller.err();
    }

    public boolean inShell() {
        return caller.inShell();
    }

    /** Returns the file that the user means by a path. */
    public Path resolve(Path path) {
        return caller.directory().resolve(path);
    }

    /** Tells the user something on stderr. */
    public void note(String message) {
        err().println("note: " + message);
    }

    /** Returns a reader of input files, in every installed format. */
    public Inputs inputs(ReadOptions options) {
        return new FileInputs(GuardedFormat.all(services(), this::note), options, this::note);
    }

    public Services services() {
        return commands.services();
    }

    public Jobs jobs() {
        return commands.jobs();
    }
}
