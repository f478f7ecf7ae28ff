package org.waveplan.console.solve;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.Command;
import org.waveplan.api.command.CommandService;
import org.waveplan.console.command.Call;
import org.waveplan.engine.job.Job;
import picocli.CommandLine;

/** Ends a background job early. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "cancel")
@CommandLine.Command(description = "Ends a background run with its best design so far.")
public final class CancelCommand extends JobControlCommand {
    @Override
    void seeToEnd(Job job, Call call) {
        job.stop();
    }
}
