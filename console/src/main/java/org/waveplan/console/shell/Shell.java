package org.waveplan.console.shell;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.osgi.framework.BundleContext;
import org.waveplan.console.command.Commands;
import org.waveplan.console.command.ExitCode;
import org.waveplan.engine.job.Jobs;
import org.waveplan.engine.plugin.Home;

/** Reads lines and hands them to Gogo, while it watches the home folder. Leaving it stops the jobs. */
public final class Shell {
    private static final long WATCH_MILLIS = 500;

    private final BundleContext context;
    private final Commands commands;
    private final Jobs jobs;
    private final Home home;
    private final PrintWriter err;

    public Shell(BundleContext context, Commands commands, Jobs jobs, Home home, PrintWriter err) {
        this.context = context;
        this.commands = commands;
        this.jobs = jobs;
        this.home = home;
        this.err = err;
    }

    /**
     * Returns the exit code: on piped input, that of the first line or job that failed.
     *
     * @param ending whether the process is ending, in which case an interrupt is no Ctrl-C to go on from
     */
    public int run(BooleanSupplier ending) {
        boolean interactive = Boolean.getBoolean("waveplan.terminal.in");
        ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
        var unused = watcher.scheduleWithFixedDelay(home::scan, WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
        try (Gogo gogo = new Gogo(context, commands, home.activations(), err);
                Lines lines = interactive ? new TerminalLines(gogo, commands, home.folder()) : new PipedLines(gogo)) {
            int firstFailure = ExitCode.DONE;
            while (gogo.exitRequest().isEmpty() && !ending.getAsBoolean()) {
                Optional<String> line = lines.next();
                if (line.isEmpty() || ending.getAsBoolean()) {
                    break;
                }
                home.scan();
                int code = gogo.execute(line.get());
                gogo.publishStatus(code);
                home.scan();
                firstFailure = firstFailure == ExitCode.DONE ? code : firstFailure;
                if (code == ExitCode.INTERRUPTED && !interactive) {
                    break;
                }
            }
            jobs.stopAll();
            if (gogo.exitRequest().orElse(ExitCode.DONE) != ExitCode.DONE || interactive) {
                return gogo.exitRequest().orElse(ExitCode.DONE);
            }
            boolean jobFailed =
                    jobs.inBackground().stream().anyMatch(job -> job.trouble().isPresent());
            return firstFailure == ExitCode.DONE && jobFailed ? ExitCode.FAILED : firstFailure;
        } catch (IOException trouble) {
            jobs.stopAll();
            return ExitCode.explain(trouble, err);
        } finally {
            watcher.shutdown();
        }
    }
}
