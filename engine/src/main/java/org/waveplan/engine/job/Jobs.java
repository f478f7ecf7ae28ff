package org.waveplan.engine.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.osgi.framework.ServiceReference;
import org.waveplan.api.problem.Task;
import org.waveplan.engine.plugin.Services;
import org.waveplan.model.BadInputException;

/** Starts jobs and keeps track of them. */
public final class Jobs {
    private static final long MILLIS_TO_SAVE = 30_000;

    private final Path rescueFolder;
    private final Path scratchFolder;
    /** Running jobs, and ended ones while anything, such as a variable of the shell, holds them. */
    private final Set<Job> known = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private final List<Job> background = new CopyOnWriteArrayList<>();
    private final AtomicInteger fileNumber = new AtomicInteger();

    /**
     * Creates the registry.
     *
     * @param rescueFolder where a run that is cut short leaves its design when it has no {@code --out}
     * @param scratchFolder a folder that lasts as long as the process
     */
    public Jobs(Path rescueFolder, Path scratchFolder) {
        this.rescueFolder = rescueFolder;
        this.scratchFolder = scratchFolder;
    }

    /** Checks the request against what is installed, and starts the job. */
    public synchronized Job start(
            List<? extends Task<?, ?>> tasks,
            JobRequest request,
            Services services,
            Job.Client client,
            boolean inBackground) {
        List<Plan<?, ?>> plans = tasks.stream()
                .<Plan<?, ?>>map(task -> Plan.of(task, request, services))
                .toList();
        Job job = new Job(
                inBackground ? background.size() + 1 : 0,
                request.words(),
                plans.stream().map(Plan::owner).toList(),
                client,
                this);
        known.add(job);
        if (inBackground) {
            background.add(job);
        }
        new Thread(() -> job.run(plans, services), "waveplan-job").start();
        return job;
    }

    /** Returns the background jobs, ended ones too, in the order of their numbers. */
    public List<Job> inBackground() {
        return List.copyOf(background);
    }

    public Job byId(int id) {
        if (id < 1 || id > background.size()) {
            throw new BadInputException("there is no job " + id + "; 'jobs' lists the runs started with --background");
        }
        return background.get(id - 1);
    }

    /** Ends every job, and returns once their best designs are written. */
    public void stopAll() {
        List<Job> toStop = all();
        toStop.forEach(Job::cancel);
        toStop.forEach(Job::stop);
    }

    /**
     * Saves the jobs of a kind of problem that is being unregistered. This holds up whoever stops its bundle, since the
     * bundle's classes, which write the results, may not load afterwards.
     */
    public void release(ServiceReference<?> kind) {
        List<Job> affected = all().stream().filter(job -> job.dependsOn(kind)).toList();
        affected.forEach(Job::loseProblem);
        try {
            for (Job job : affected) {
                if (job.await(MILLIS_TO_SAVE)) {
                    job.detach();
                }
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }

    private List<Job> all() {
        return List.of(known.toArray(new Job[0]));
    }

    Path scratchFile() {
        return scratchFolder.resolve("run-" + fileNumber.incrementAndGet() + ".json");
    }

    Path rescue(Outcome<?, ?> outcome) {
        String now = LocalDateTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss"));
        String name = "%s-%s-%d-%d.json"
                .formatted(
                        outcome.result().problem().kind(),
                        now,
                        ProcessHandle.current().pid(),
                        fileNumber.incrementAndGet());
        try {
            Path file = Files.createDirectories(rescueFolder).resolve(name);
            outcome.write(file);
            return file;
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }
}
