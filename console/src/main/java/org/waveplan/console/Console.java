package org.waveplan.console;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceEvent;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.MetaTypeService;
import org.waveplan.console.command.Call;
import org.waveplan.console.command.Commands;
import org.waveplan.console.command.PlainText;
import org.waveplan.console.shell.Shell;
import org.waveplan.console.solve.SolvingCommand;
import org.waveplan.engine.job.Jobs;
import org.waveplan.engine.plugin.Home;
import org.waveplan.engine.plugin.Kind;
import org.waveplan.engine.plugin.Services;

/**
 * What the launcher calls: it runs one command, or the shell when there are no words, and returns the exit code. The
 * service has JDK types only, so that the launcher and the console share no package.
 */
@Component(service = ToIntFunction.class, property = "waveplan.console=true")
public final class Console implements ToIntFunction<List<String>>, AutoCloseable {
    private static final int SECONDS_TO_RETURN = 3;

    private final BundleContext context;
    private final PrintWriter err = PlainText.standardError();
    private final Home home;
    private final Jobs jobs;
    private final Commands commands;
    private final CountDownLatch returned = new CountDownLatch(1);
    private volatile @Nullable Thread caller;
    private volatile boolean closed;

    @Activate
    public Console(
            BundleContext context, @Reference ConfigurationAdmin configuration, @Reference MetaTypeService metatype) {
        this.context = context;
        this.home = new Home(Path.of(context.getProperty("waveplan.home")), context, configuration, err);
        this.jobs = new Jobs(
                home.folder().resolve("results"), context.getDataFile("").toPath());
        Services services = new Services(context, configuration, metatype);
        this.commands = new Commands(services, jobs, SolvingCommand::new);
        services.watch(Kind.PROBLEM, event -> {
            if (!closed && event.getType() == ServiceEvent.UNREGISTERING) {
                jobs.release(event.getServiceReference());
            }
        });
    }

    @Override
    public int applyAsInt(List<String> words) {
        caller = Thread.currentThread();
        try {
            home.scan();
            return words.isEmpty()
                    ? new Shell(context, commands, jobs, home, err).run(() -> closed)
                    : commands.run(words, Call.Caller.oneShot(Path.of(""), PlainText.standardOutput(), err));
        } finally {
            returned.countDown();
        }
    }

    /** Ends the work in hand, as on Ctrl-C, and returns once the best designs are written. */
    @Override
    public void close() {
        closed = true;
        Thread thread = caller;
        if (thread == null || returned.getCount() == 0) {
            return;
        }
        thread.interrupt();
        jobs.stopAll();
        try {
            if (!returned.await(SECONDS_TO_RETURN, TimeUnit.SECONDS)) {
                err.println("Interrupted.");
            }
        } catch (InterruptedException again) {
            Thread.currentThread().interrupt();
        }
    }
}
