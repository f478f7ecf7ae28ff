package org.waveplan.console.solve;

import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.console.command.Command;
import org.waveplan.console.command.CommandName;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.Invocation;
import org.waveplan.console.command.TextTable;
import org.waveplan.console.job.Job;
import picocli.CommandLine;

/** Lists the background jobs. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandName("jobs")
@CommandLine.Command(description = "Lists the shell's background runs, with progress, best value and services.")
public final class JobsCommand implements Command {
    private static final Job.Progress STARTING =
            new Job.Progress("", 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, "");

    @Override
    public int run(Invocation call) {
        if (call.jobs().inBackground().isEmpty()) {
            call.out().println("No jobs. In the shell, --background starts one.");
            return ExitCode.DONE;
        }
        TextTable table = new TextTable().row("ID", "STATE", "TIME", "BEST", "BOUND", "SERVICES", "COMMAND");
        for (Job job : call.jobs().inBackground()) {
            boolean running = job.running();
            Job.Progress progress = job.progress().orElse(STARTING);
            table.row(
                    job.id(),
                    running ? "running" : Summary.state(job),
                    running ? ProgressLine.time(progress) : String.format(Locale.ROOT, "%.1f s", progress.seconds()),
                    progress.best(),
                    progress.bound(),
                    progress.services(),
                    String.join(" ", job.words()));
        }
        table.print(call.out());
        return ExitCode.DONE;
    }
}
