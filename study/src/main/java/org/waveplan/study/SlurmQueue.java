package org.waveplan.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveplan.engine.result.AtomicFiles;

/**
 * The tasks of one study in Slurm's queue. They are named after the study's folder, so the queue itself tells a resumed
 * study what is still under way. The folder only remembers which clusters to ask.
 */
final class SlurmQueue {
    /** Stands for the cluster that Slurm's programs talk to unless they are told another. */
    static final String OWN_CLUSTER = "";

    private static final long FIRST_PAUSE_MILLIS = 250;
    private static final long LONGEST_PAUSE_MILLIS = 30_000;
    private static final int UNANSWERED_POLLS = 10;

    /** A line of our format. With --clusters, squeue prints headings between them. */
    private static final Pattern TASK = Pattern.compile("(\\d+)[^|]*\\|(\\w+)\\|(.*)");

    private static final Set<String> ORDINARY_WAITS = Set.of("None", "Priority", "Resources", "JobArrayTaskLimit");

    private final Slurm slurm;
    private final String jobName;
    private final Path clusterFile;
    private final Set<String> clusters = new TreeSet<>();
    private final Consumer<String> notes;
    private final Set<String> toldReasons = new HashSet<>();

    SlurmQueue(Slurm slurm, String jobName, Path clusterFile, Consumer<String> notes) {
        this.slurm = slurm;
        this.jobName = jobName;
        this.clusterFile = clusterFile;
        this.notes = notes;
    }

    /** Looks at these clusters from now on, and at those that took jobs of this study before. */
    void watch(List<String> names) throws IOException {
        clusters.addAll(names);
        clusters.addAll(remembered());
    }

    /** Notes that a cluster has taken a job. */
    void remember(String cluster) throws IOException {
        clusters.add(cluster);
        Set<String> all = remembered();
        if (all.add(cluster)) {
            AtomicFiles.write(clusterFile, out -> out.write((String.join("\n", all) + "\n").getBytes(UTF_8)));
        }
    }

    private Set<String> remembered() throws IOException {
        return new TreeSet<>(Files.exists(clusterFile) ? Files.readAllLines(clusterFile) : List.of());
    }

    /** Returns how many tasks wait or run. */
    int size() throws IOException, InterruptedException {
        return count(list().require("squeue"));
    }

    /**
     * Waits until at most so many tasks are left, and returns their number. It polls ever more rarely, to spare the
     * controller, and sits out its short absences.
     */
    int awaitAtMost(int tasks, Runnable afterPoll) throws IOException, InterruptedException {
        long pause = FIRST_PAUSE_MILLIS;
        int unanswered = 0;
        while (true) {
            Slurm.Reply queue = list();
            unanswered = queue.succeeded() ? 0 : unanswered + 1;
            afterPoll.run();
            if (queue.succeeded() || unanswered == UNANSWERED_POLLS) {
                int left = count(queue.require("squeue"));
                if (left <= tasks) {
                    return left;
                }
            }
            Thread.sleep(pause);
            pause = Math.min(LONGEST_PAUSE_MILLIS, pause + pause / 8);
        }
    }

    void cancel() throws IOException, InterruptedException {
        for (String cluster : clusters) {
            slurm.call(command(cluster, "scancel", "--name=" + jobName)).require("scancel");
        }
    }

    /** Returns the words that run a program against a cluster. */
    static List<String> command(String cluster, String program, String... arguments) {
        List<String> words = new ArrayList<>(List.of(program));
        if (!cluster.equals(OWN_CLUSTER)) {
            words.add("--clusters=" + cluster);
        }
        words.addAll(List.of(arguments));
        return words;
    }

    private Slurm.Reply list() throws IOException, InterruptedException {
        StringBuilder lines = new StringBuilder();
        for (String cluster : clusters) {
            Slurm.Reply reply = slurm.call(command(
                    cluster, "squeue", "--all", "--array", "--noheader", "--format=%i|%T|%r", "--name=" + jobName));
            if (!reply.succeeded()) {
                return reply;
            }
            lines.append(reply.text()).append('\n');
        }
        return new Slurm.Reply(true, lines.toString());
    }

    private int count(String listing) {
        List<Matcher> tasks =
                listing.lines().map(TASK::matcher).filter(Matcher::matches).toList();
        for (Matcher task : tasks) {
            if (task.group(2).matches("PENDING|.*_HOLD|SPECIAL_EXIT")) {
                explain(task.group(1), task.group(3).strip());
            }
        }
        return tasks.size();
    }

    /** Tells once of each reason to wait that may last for ever. */
    private void explain(String job, String reason) {
        if (!ORDINARY_WAITS.contains(reason) && toldReasons.add(reason)) {
            notes.accept(
                    reason.matches("(?i).*held.*")
                            ? "Slurm holds job " + job + " (" + reason + ") until 'scontrol release " + job
                                    + "'; Ctrl-C cancels it"
                            : "Slurm keeps job " + job + " waiting (" + reason + "); 'scontrol show job " + job
                                    + "' says more, and Ctrl-C cancels it");
        }
    }
}
