package org.waveplan.console.solve;

import java.util.List;
import org.waveplan.console.command.Call;
import org.waveplan.console.command.PlatformCommand;
import org.waveplan.engine.job.Job;
import picocli.CommandLine.Parameters;

/** A command that sees a background job to its end, prints its summary and has the job as its value. */
abstract class JobControlCommand implements PlatformCommand {
    @Parameters(paramLabel = "ID", description = "The job's number, or a variable that holds the job.")
    private int id;

    abstract void seeToEnd(Job job, Call call);

    @Override
    public final int run(Call call) {
        Job job = call.jobs().byId(id);
        seeToEnd(job, call);
        call.caller().value().accept(job);
        return Summary.report(job, call);
    }

    @Override
    public final List<String> wordsFor(Job job) {
        return List.of(Integer.toString(job.id()));
    }
}
