package org.waveplan.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.waveplan.engine.result.AtomicFiles;
import org.waveplan.model.BadInputException;
import org.waveplan.study.Study.Trial;

/** Submits the runs as Slurm job arrays, in parts as large as the cluster takes, and waits for them. */
public final class SlurmEngine implements Engine {
    /**
     * How to submit.
     *
     * @param launcher the script that starts Waveplan, at a path that the nodes share
     * @param home Waveplan's home, as an absolute path
     * @param options further words for sbatch
     * @param parallel how many tasks of an array may run at once
     */
    public record Settings(Path launcher, Path home, List<String> options, OptionalInt parallel) {
        private static final Pattern CLUSTERS = Pattern.compile("(?:^| )(?:--clusters?[= ]|-M ?)(\\S+)");

        /** Returns the clusters that the options send jobs to. As with sbatch, the last such option counts. */
        List<String> clusters() {
            return CLUSTERS.matcher(String.join(" ", options))
                    .results()
                    .reduce((earlier, later) -> later)
                    .map(option -> List.of(option.group(1).split(",", -1)))
                    .orElse(List.of(SlurmQueue.OWN_CLUSTER));
        }
    }

    private static final Pattern ARRAY_LIMIT = Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");
    /** Keeps a script below Slurm's usual limit of 4 MB. */
    private static final int LONGEST_ARRAY = 2000;
    /** How sbatch tells of a limit on the jobs of a user, an account or the cluster. Each task of an array counts. */
    private static final Pattern QUEUE_FULL = Pattern.compile("(?:Max|Grp)Submit|Resource temporarily unavailable");
    /** The job's number, and its cluster if one was chosen. */
    private static final Pattern ACCEPTED = Pattern.compile("^(\\d+)(?:;(\\S+))?$", Pattern.MULTILINE);

    private final Slurm slurm;
    private final Settings settings;
    private final StudyFolder folder;
    private final ArrayScript script;
    private final Consumer<String> notes;
    private final String jobName;
    private final SlurmQueue queue;
    private final Map<Trial, TaskLog> underWay = new LinkedHashMap<>();
    private int arrays;
    private int partSize;
    private boolean toldOfLimit;

    public SlurmEngine(Slurm slurm, Settings settings, Study study, StudyFolder folder, Consumer<String> notes) {
        this.slurm = slurm;
        this.settings = settings;
        this.folder = folder;
        this.script = new ArrayScript(settings.launcher(), settings.home(), study.folder(), folder);
        this.notes = notes;
        this.jobName = "waveplan-" + TrialIds.digest(folder.root().toString());
        this.queue = new SlurmQueue(slurm, jobName, logs().resolve("clusters"), notes);
    }

    @Override
    public void awaitEarlierRuns() throws IOException, InterruptedException {
        queue.watch(settings.clusters());
        try {
            if (queue.size() > 0) {
                notes.accept("waiting for the jobs named " + jobName + " that were submitted earlier");
                queue.awaitAtMost(0, () -> {});
            }
        } catch (InterruptedException stop) {
            cancelOnCtrlC();
            throw stop;
        }
    }

    @Override
    public void run(List<Trial> trials, Consumer<Trial> ended) throws IOException, InterruptedException {
        queue.watch(settings.clusters());
        Runnable announce = () -> underWay.keySet().removeIf(trial -> {
            boolean over = !(folder.outcome(trial) instanceof Outcome.Missing);
            if (over) {
                ended.accept(trial);
            }
            return over;
        });
        try {
            submitAll(trials, announce);
            queue.awaitAtMost(0, announce);
        } catch (InterruptedException stop) {
            cancelOnCtrlC();
            throw stop;
        }
        underWay.forEach((trial, log) -> {
            folder.recordFailure(trial, 1, log.verdict());
            ended.accept(trial);
        });
        underWay.clear();
    }

    private void cancelOnCtrlC() throws IOException, InterruptedException {
        if (Signals.hungUpOrTerminated()) {
            notes.accept("the submitted jobs go on; the same command waits for them, and 'scancel --name=" + jobName
                    + "' ends them");
        } else {
            // One Ctrl-C may arrive twice: as the end of a child, and as an interrupt.
            try {
                queue.cancel();
            } catch (InterruptedException again) {
                queue.cancel();
            }
        }
    }

    private int arrayLimit() throws IOException, InterruptedException {
        int limit = LONGEST_ARRAY;
        for (String cluster : settings.clusters()) {
            String asked = cluster.equals("all") ? SlurmQueue.OWN_CLUSTER : cluster;
            Matcher setting = ARRAY_LIMIT.matcher(slurm.call(SlurmQueue.command(asked, "scontrol", "show", "config"))
                    .require("scontrol"));
            while (setting.find()) {
                limit = Math.min(limit, Integer.parseInt(setting.group(1)));
            }
        }
        if (limit == 0) {
            throw new BadInputException("this cluster allows no job arrays; use --engine local inside one job");
        }
        return limit;
    }

    private void submitAll(List<Trial> trials, Runnable announce) throws IOException, InterruptedException {
        Files.createDirectories(logs());
        int limit = arrayLimit();
        partSize = limit;
        // An array has one number of cores for all its tasks.
        for (List<Trial> alike : trials.stream()
                .collect(Collectors.groupingBy(Trial::threads, TreeMap::new, Collectors.toList()))
                .values()) {
            int sent = 0;
            while (sent < alike.size()) {
                List<Trial> part = alike.subList(sent, Math.min(alike.size(), sent + partSize));
                int queued = queue.awaitAtMost(Integer.MAX_VALUE, announce);
                Slurm.Reply reply = submit(part);
                if (reply.succeeded() || !QUEUE_FULL.matcher(reply.text()).find()) {
                    follow(part, reply.require("sbatch"));
                    sent += part.size();
                } else {
                    partSize = Math.min(limit, roomAfter(reply, part.size(), queued, announce));
                }
            }
        }
    }

    /** Returns the size of part to try after a refusal: half as much, or what half of our queued tasks make room for. */
    private int roomAfter(Slurm.Reply refusal, int refused, int queued, Runnable announce)
            throws IOException, InterruptedException {
        if (queued == 0 && refused == 1) {
            throw new BadInputException("Slurm takes no further job (" + refusal.text()
                    + "); give the command again once other jobs have left the queue");
        }
        if (!toldOfLimit) {
            toldOfLimit = true;
            notes.accept("Slurm limits the jobs in its queue, so the runs go in parts; keep this command running");
        }
        return queued == 0 ? refused / 2 : queued - queue.awaitAtMost(queued / 2, announce);
    }

    private Slurm.Reply submit(List<Trial> part) throws IOException, InterruptedException {
        part.forEach(folder::reset);
        Path file = logs().resolve("array-" + arrays + ".sh");
        AtomicFiles.write(file, out -> out.write(script.text(part).getBytes(UTF_8)));
        String throttle =
                settings.parallel().isPresent() ? "%" + settings.parallel().getAsInt() : "";
        List<String> command = new ArrayList<>(List.of(
                "sbatch",
                "--parsable",
                "--cpus-per-task=" + part.get(0).threads(),
                "--chdir=" + logs(),
                "--output=%A_%a.log"));
        command.addAll(settings.options());
        command.addAll(List.of("--job-name=" + jobName, "--array=0-" + (part.size() - 1) + throttle, file.toString()));
        return slurm.call(command);
    }

    private void follow(List<Trial> part, String answer) throws IOException {
        Matcher job = ACCEPTED.matcher(answer);
        if (!job.find()) {
            throw new BadInputException("sbatch named no job, but said '" + answer + "'; check the --sbatch options");
        }
        String cluster = Objects.requireNonNullElse(job.group(2), SlurmQueue.OWN_CLUSTER);
        queue.remember(cluster);
        arrays++;
        for (int task = 0; task < part.size(); task++) {
            underWay.put(part.get(task), new TaskLog(logs().resolve(job.group(1) + "_" + task + ".log")));
        }
        notes.accept("submitted " + part.size() + (part.size() == 1 ? " run" : " runs") + " as Slurm job "
                + job.group(1) + (cluster.isEmpty() ? "" : " on " + cluster));
    }

    private Path logs() {
        return folder.root().resolve("slurm");
    }
}
