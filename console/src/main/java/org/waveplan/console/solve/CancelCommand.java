package org.waveplan.console.solve;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.console.command.Command;
import org.waveplan.console.command.CommandName;
import org.waveplan.console.command.Invocation;
import org.waveplan.console.job.Job;
import picocli.CommandLine;

/** Ends a background job early. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandName("cancel")
@CommandLine.Command(description = "Ends a background run with its best design so far.")
public final class CancelCommand extends JobControlCommand {
    @Override
    void seeToEnd(Job job, Invocation call) {
        job.stop();
    }
}
