package org.waveplan.engine.job;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.ServiceReference;
import org.waveplan.engine.plugin.Installed;
import org.waveplan.engine.plugin.PluginFailure;
import org.waveplan.engine.plugin.Services;
import org.waveplan.model.BadInputException;

/** The searches of one command, run in turn on a thread of their own. In the shell it is the command's value. */
public final class Job {
    /** How a search stands. */
    public record Progress(
            String label, double seconds, double secondsLeft, double best, double bound, String services) {}

    /** The command's side of a job. All calls but {@link #summarise} come from the job's thread. */
    public interface Client {
        void note(String message);

        /** Stores a result as soon as it exists, and says whether it is now in a file. */
        boolean store(Outcome<?, ?> outcome);

        /** Stores what covers all results, once the last search has ended. */
        void storeAll(List<Outcome<?, ?>> outcomes);

        void ended(Job job);

        void summarise(List<Outcome<?, ?>> outcomes, PrintWriter out);
    }

    private final int id;
    private final List<String> words;
    private final Client client;
    private final Jobs jobs;
    private final List<Outcome<?, ?>> outcomes = new CopyOnWriteArrayList<>();
    private final CountDownLatch done = new CountDownLatch(1);
    private final List<Path> files = new ArrayList<>();
    private @Nullable Search<?, ?> current;
    private volatile @Nullable Progress lastProgress;
    private volatile @Nullable Throwable trouble;
    private volatile boolean cancelled;
    private volatile List<Installed> owners;
    private volatile boolean problemRemoved;
    private volatile @Nullable String keptSummary;

    Job(int id, List<String> words, List<Installed> owners, Client client, Jobs jobs) {
        this.owners = owners;
        this.id = id;
        this.words = words;
        this.client = client;
        this.jobs = jobs;
    }

    /** Returns the number of a background job, or 0. */
    public int id() {
        return id;
    }

    public List<String> words() {
        return words;
    }

    /** Prints the results of an ended job, and says whether there were any. */
    public boolean summarise(PrintWriter out) {
        List<Outcome<?, ?>> held = outcomes();
        String kept = keptSummary;
        if (kept != null) {
            out.print(kept);
        } else if (!held.isEmpty()) {
            client.summarise(held, out);
        }
        return kept != null || !held.isEmpty();
    }

    List<Outcome<?, ?>> outcomes() {
        return List.copyOf(outcomes);
    }

    public Optional<Throwable> trouble() {
        return Optional.ofNullable(trouble);
    }

    public boolean running() {
        return done.getCount() > 0;
    }

    public boolean cancelled() {
        return cancelled;
    }

    public synchronized Optional<Progress> progress() {
        return Optional.ofNullable(current == null ? lastProgress : current.progress());
    }

    /** Asks the job to end with its best design so far. */
    public synchronized void cancel() {
        cancelled |= running();
        if (current != null) {
            current.cancel();
        }
    }

    /** Waits this long at most, and says whether the job has ended. */
    public boolean await(long millis) throws InterruptedException {
        return done.await(millis, TimeUnit.MILLISECONDS);
    }

    /** Cancels the job and waits until its best design is stored, whatever interrupts the caller. */
    public void stop() {
        cancel();
        while (running()) {
            try {
                done.await();
            } catch (InterruptedException impatient) {
                // Already stopping; giving up now would lose the design.
            }
        }
    }

    /** Waits for the job and returns its results as files that last as long as the process. */
    public List<Path> resultFiles() throws InterruptedException {
        done.await();
        List<Path> written = writeScratchFiles();
        if (written.isEmpty()) {
            throw new BadInputException("the run '" + String.join(" ", words) + "' ended without a result");
        }
        return written;
    }

    /** Says whether the job needs the classes of this kind of problem. */
    boolean dependsOn(ServiceReference<?> kind) {
        return owners.stream().anyMatch(owner -> owner.reference().equals(kind));
    }

    /** Asks the job to end because its problem's bundle is going. */
    synchronized void loseProblem() {
        problemRemoved = true;
        if (current != null) {
            current.loseProblem();
        }
    }

    /** Turns an ended job's results into files and text, which need none of the problem's classes. */
    void detach() {
        owners = List.of();
        if (!outcomes.isEmpty()) {
            writeScratchFiles();
            StringWriter summary = new StringWriter();
            client.summarise(outcomes(), new PrintWriter(summary));
            keptSummary = summary.toString();
            outcomes.clear();
        }
    }

    private List<Path> writeScratchFiles() {
        synchronized (files) {
            for (Outcome<?, ?> outcome : outcomes().stream().skip(files.size()).toList()) {
                Path file = jobs.scratchFile();
                outcome.write(file);
                files.add(file);
            }
            return List.copyOf(files);
        }
    }

    void run(List<Plan<?, ?>> plans, Services services) {
        try {
            for (Plan<?, ?> plan : plans) {
                search(new Search<>(plan, services, client::note));
                if (cancelled
                        || problemRemoved
                        || trouble != null
                        || outcomes.stream().anyMatch(Outcome::cutShort)) {
                    break;
                }
            }
            if (!outcomes.isEmpty()) {
                client.storeAll(outcomes());
            }
        } catch (RuntimeException | Error thrown) {
            trouble = PluginFailure.blame(plans.get(0).owner(), thrown);
        } finally {
            try {
                client.ended(this);
            } finally {
                done.countDown();
            }
        }
    }

    private void search(Search<?, ?> search) {
        synchronized (this) {
            current = search;
            if (problemRemoved) {
                search.loseProblem();
            } else if (cancelled) {
                search.cancel();
            }
        }
        try {
            search.run().ifPresent(this::keep);
            trouble = search.trouble().orElse(null);
        } finally {
            synchronized (this) {
                lastProgress = search.progress();
                current = null;
            }
        }
    }

    private void keep(Outcome<?, ?> outcome) {
        outcomes.add(outcome);
        try {
            if (!client.store(outcome) && outcome.cutShort()) {
                rescue(outcome);
            }
        } catch (RuntimeException unwritable) {
            rescue(outcome);
            throw unwritable;
        }
    }

    private void rescue(Outcome<?, ?> outcome) {
        client.note("the best design so far is in " + jobs.rescue(outcome));
    }

    @Override
    public String toString() {
        return id == 0 ? "result of " + String.join(" ", words) : Integer.toString(id);
    }
}
