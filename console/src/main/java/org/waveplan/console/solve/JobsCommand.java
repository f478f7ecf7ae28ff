package org.waveplan.console.solve;

import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.Command;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.report.TextTable;
import org.waveplan.console.command.Call;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.PlatformCommand;
import org.waveplan.engine.job.Job;
import picocli.CommandLine;

/** Lists the background jobs. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "jobs")
@CommandLine.Command(description = "Lists the shell's background runs, with progress, best value and services.")
public final class JobsCommand implements PlatformCommand {
    private static final Job.Progress STARTING =
            new Job.Progress("", 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, "");

    @Override
    public int run(Call call) {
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
