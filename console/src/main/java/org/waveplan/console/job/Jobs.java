package org.waveplan.console.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.waveplan.console.plugin.Services;
import org.waveplan.model.BadInputException;
import org.waveplan.result.Result;
import org.waveplan.result.ResultFiles;

/** Starts jobs and keeps track of them. */
public final class Jobs {
    private final Path rescueFolder;
    private final Path scratchFolder;
    private final Set<Job> running = ConcurrentHashMap.newKeySet();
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
            List<? extends Task<?>> tasks,
            Request request,
            Services services,
            Job.Client client,
            boolean inBackground) {
        List<Plan<?>> plans = tasks.stream()
                .<Plan<?>>map(task -> Plan.of(task, request, services))
                .toList();
        Job job = new Job(inBackground ? background.size() + 1 : 0, request.words(), client, this);
        running.add(job);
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
        List<Job> toStop = List.copyOf(running);
        toStop.forEach(Job::cancel);
        toStop.forEach(Job::stop);
    }

    void forget(Job job) {
        running.remove(job);
    }

    Path scratchFile() {
        return scratchFolder.resolve("run-" + fileNumber.incrementAndGet() + ".json");
    }

    Path rescue(Result<?> result) {
        String now = LocalDateTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss"));
        String name = "%s-%s-%d-%d.json"
                .formatted(result.problem().kind(), now, ProcessHandle.current().pid(), fileNumber.incrementAndGet());
        try {
            Path file = Files.createDirectories(rescueFolder).resolve(name);
            ResultFiles.write(result, file);
            return file;
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }
}
