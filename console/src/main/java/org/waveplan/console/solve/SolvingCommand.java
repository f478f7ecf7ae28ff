package org.waveplan.console.solve;

import java.io.IOException;
import java.util.List;
import org.waveplan.api.command.ProblemCommand;
import org.waveplan.api.problem.Task;
import org.waveplan.console.command.Call;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.PlatformCommand;
import org.waveplan.engine.job.Job;
import org.waveplan.engine.job.JobRequest;
import org.waveplan.model.BadInputException;
import picocli.CommandLine.Mixin;

/** What the platform adds to the command of a problem: the options of a run, and the job that does it. */
public final class SolvingCommand implements PlatformCommand {
    @Mixin
    private SearchOptions search = new SearchOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    private final ProblemCommand posing;

    public SolvingCommand(ProblemCommand posing) {
        this.posing = posing;
    }

    @Override
    public int run(Call call) throws IOException {
        if (output.background() && !call.inShell()) {
            throw new BadInputException("--background works in the shell only; start waveplan without a command");
        }
        JobRequest request = search.request(call);
        List<? extends Task<?, ?>> tasks = posing.tasks(call, request);
        call.noteUnusedOptions();
        Delivery delivery = output.claim(call, tasks, posing);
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
