package org.waveplan.console.solve;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.Command;
import org.waveplan.api.command.CommandService;
import org.waveplan.console.command.Call;
import org.waveplan.engine.job.Job;
import picocli.CommandLine;

/** Brings a background job to the foreground. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "wait")
@CommandLine.Command(description = "Waits for a background run and prints its summary. Ctrl-C ends the run.")
public final class WaitCommand extends JobControlCommand {
    @Override
    void seeToEnd(Job job, Call call) {
        try {
            ProgressLine.follow(job, call.err());
        } catch (InterruptedException ctrlC) {
            job.stop();
        }
    }
}
