package org.waveplan.console.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.problem.Result;
import org.waveplan.console.input.FileInputs;
import org.waveplan.console.input.ReadOptions;
import org.waveplan.console.output.FileClaims;
import org.waveplan.console.output.OutputFile;
import org.waveplan.engine.job.Job;
import org.waveplan.engine.job.Jobs;
import org.waveplan.engine.job.LoneEvaluator;
import org.waveplan.engine.plugin.GuardedFormat;
import org.waveplan.engine.plugin.Kinds;
import org.waveplan.engine.plugin.Services;
import org.waveplan.engine.result.JsonOutput;
import org.waveplan.engine.result.ResultFiles;
import org.waveplan.model.Problem;

/** One call of a command, and its way to the platform. */
public final class Call implements Invocation {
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

    private final List<String> words;
    private final Caller caller;
    private final Commands commands;
    private final ReadOptions reading;
    private final FileClaims files = new FileClaims();
    private @Nullable FileInputs inputs;

    Call(List<String> words, Caller caller, Commands commands, ReadOptions reading) {
        this.words = words;
        this.caller = caller;
        this.commands = commands;
        this.reading = reading;
    }

    /** Returns the command's name and arguments, as given. */
    public List<String> words() {
        return words;
    }

    public Caller caller() {
        return caller;
    }

    public Commands commands() {
        return commands;
    }

    public Services services() {
        return commands.services();
    }

    public Jobs jobs() {
        return commands.jobs();
    }

    public ResultFiles results() {
        return new ResultFiles(Kinds.in(services()));
    }

    public PrintWriter err() {
        return caller.err();
    }

    public boolean inShell() {
        return caller.inShell();
    }

    @Override
    public PrintWriter out() {
        return caller.out();
    }

    @Override
    public void print(JsonObject json) {
        out().println(JsonOutput.text(json));
    }

    @Override
    public void note(String message) {
        err().println("note: " + message);
    }

    @Override
    public Path resolve(Path path) {
        return files.input(caller.directory().resolve(path));
    }

    /** Resolves the result that a run begins from, which only {@link #resultOutput} may replace. */
    public Path resolveStart(Path path) {
        return files.start(caller.directory().resolve(path));
    }

    @Override
    public OutputFile output(Path path) {
        return new OutputFile(files.output(caller.directory().resolve(path), false), words);
    }

    /** Claims the file for a run's result. */
    public Path resultOutput(Path path) {
        return files.output(caller.directory().resolve(path), true);
    }

    @Override
    public FileInputs inputs() {
        if (inputs == null) {
            inputs = inputs(this::note);
        }
        return inputs;
    }

    /** Notes each reading option that no file has used, once. */
    public void noteUnusedOptions() {
        if (inputs != null || !reading.given().isEmpty()) {
            inputs().noteUnusedOptions();
        }
    }

    /** Returns a new reader whose notes go elsewhere. */
    public FileInputs inputs(Consumer<String> notes) {
        return new FileInputs(GuardedFormat.all(services(), this::note), results(), reading, notes);
    }

    @Override
    public Result<?, ?> result(Path file) {
        return results().read(file);
    }

    @Override
    public <D> Evaluation<D> evaluator(Problem<D> problem, String name, Map<String, String> settings, long seed) {
        return LoneEvaluator.bind(services(), problem, name, settings, seed, this::note);
    }
}
