package org.waveplan.console.solve;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.waveplan.console.command.Command;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.Invocation;
import org.waveplan.console.job.Job;
import org.waveplan.console.job.Outcome;
import org.waveplan.console.job.Request;
import org.waveplan.console.job.Task;
import org.waveplan.model.BadInputException;
import picocli.CommandLine.Mixin;

/** A command that poses problems and leaves the rest to a job. */
public abstract class SolvingCommand implements Command {
    @Mixin
    private SearchOptions search = new SearchOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    /** Reads the inputs and poses the problem; several, such as one for each number of converters, are solved in turn. */
    protected abstract List<? extends Task<?>> tasks(Invocation call, Request request) throws IOException;

    /** Prints the results for a person. There is at least one. */
    protected void summarise(List<Outcome<?>> outcomes, PrintWriter out) {
        outcomes.forEach(outcome -> Summary.print(outcome, out));
    }

    @Override
    public final int run(Invocation call) throws IOException {
        if (output.background() && !call.inShell()) {
            throw new BadInputException("--background works in the shell only; start waveplan without a command");
        }
        output.requireWritable(call);
        Request request = search.request(call);
        List<? extends Task<?>> tasks = tasks(call, request);
        Delivery delivery = new Delivery(call, output, tasks.size() > 1, this::summarise);
        Job job = call.jobs().start(tasks, request, call.services(), delivery, output.background());
        call.caller().value().accept(job);
        if (output.background()) {
            call.err().println("[" + job.id() + "] started");
            return ExitCode.DONE;
        }
        try {
            ProgressLine.follow(job, call.err());
        } catch (InterruptedException ctrlC) {
            job.stop();
        }
        int code = Summary.report(job, call);
        return code == ExitCode.DONE && job.cancelled() ? ExitCode.INTERRUPTED : code;
    }
}
