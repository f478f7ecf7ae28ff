package org.waveplan.console.solve;

import java.util.List;
import org.waveplan.console.command.Command;
import org.waveplan.console.command.Invocation;
import org.waveplan.console.job.Job;
import picocli.CommandLine.Parameters;

/** A command that sees a background job to its end, prints its summary and has the job as its value. */
abstract class JobControlCommand implements Command {
    @Parameters(paramLabel = "ID", description = "The job's number, or a variable that holds the job.")
    private int id;

    abstract void seeToEnd(Job job, Invocation call);

    @Override
    public final int run(Invocation call) {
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
