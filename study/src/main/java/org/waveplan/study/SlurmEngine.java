package org.waveplan.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.waveplan.engine.result.AtomicFiles;
import org.waveplan.model.BadInputException;
import org.waveplan.study.Study.Trial;

/**
 * Submits the runs as Slurm job arrays and waits for them. The jobs are named after the study's folder, so the queue
 * itself tells a resumed study what is still under way.
 */
public final class SlurmEngine implements Engine {
    /**
     * How to submit.
     *
     * @param launcher the script that starts Waveplan, at a path that the nodes share
     * @param options further words for sbatch
     * @param parallel how many tasks of an array may run at once
     */
    public record Settings(Path launcher, List<String> options, OptionalInt parallel) {}

    private static final Pattern ARRAY_LIMIT = Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");
    /** Keeps a script below Slurm's usual limit of 4 MB. */
    private static final int LONGEST_ARRAY = 2000;

    private static final long FIRST_PAUSE_MILLIS = 250;
    private static final long LONGEST_PAUSE_MILLIS = 30_000;
    private static final int UNANSWERED_POLLS = 10;

    private final Slurm slurm;
    private final Settings settings;
    private final StudyFolder folder;
    private final ArrayScript script;
    private final Consumer<String> notes;
    private final String jobName;

    public SlurmEngine(Slurm slurm, Settings settings, Study study, StudyFolder folder, Consumer<String> notes) {
        this.slurm = slurm;
        this.settings = settings;
        this.folder = folder;
        this.script = new ArrayScript(settings.launcher(), study.folder(), folder);
        this.notes = notes;
        this.jobName = "waveplan-" + TrialIds.digest(folder.root().toString());
    }

    @Override
    public void awaitEarlierRuns() throws IOException, InterruptedException {
        if (!require(queueQuery()).isEmpty()) {
            notes.accept("waiting for the jobs named " + jobName + " that were submitted earlier");
            awaitQueue(() -> {});
        }
    }

    @Override
    public void run(List<Trial> trials, Consumer<Trial> ended) throws IOException, InterruptedException {
        trials.forEach(folder::reset);
        List<Trial> open = new ArrayList<>(trials);
        Runnable announce = () -> open.removeIf(trial -> {
            boolean over = !(folder.outcome(trial) instanceof Outcome.Missing);
            if (over) {
                ended.accept(trial);
            }
            return over;
        });
        try {
            submitAll(arrays(trials, arrayLimit()), announce);
            awaitQueue(announce);
        } catch (InterruptedException ctrlC) {
            require(List.of("scancel", "--name=" + jobName));
            throw ctrlC;
        }
        announce.run();
        for (Trial trial : open) {
            folder.recordFailure(
                    trial, 1, "error: its Slurm task ended without a result, perhaps at the time limit; see " + logs());
            ended.accept(trial);
        }
    }

    /** An array has one number of cores for all its tasks. */
    private static List<List<Trial>> arrays(List<Trial> trials, int limit) {
        List<List<Trial>> arrays = new ArrayList<>();
        for (List<Trial> alike : trials.stream()
                .collect(Collectors.groupingBy(Trial::threads, TreeMap::new, Collectors.toList()))
                .values()) {
            for (int from = 0; from < alike.size(); from += limit) {
                arrays.add(alike.subList(from, Math.min(alike.size(), from + limit)));
            }
        }
        return arrays;
    }

    private int arrayLimit() throws IOException, InterruptedException {
        int limit = LONGEST_ARRAY;
        Matcher setting = ARRAY_LIMIT.matcher(require(List.of("scontrol", "show", "config")));
        while (setting.find()) {
            limit = Math.min(limit, Integer.parseInt(setting.group(1)));
        }
        if (limit == 0) {
            throw new BadInputException("this cluster allows no job arrays; use --engine local inside one job");
        }
        return limit;
    }

    private void submitAll(List<List<Trial>> arrays, Runnable announce) throws IOException, InterruptedException {
        Files.createDirectories(logs());
        for (int index = 0; index < arrays.size(); index++) {
            List<Trial> array = arrays.get(index);
            Path file = logs().resolve("array-" + index + ".sh");
            AtomicFiles.write(file, out -> out.write(script.text(array).getBytes(UTF_8)));
            Slurm.Reply reply = slurm.call(submission(array, file));
            if (!reply.succeeded() && index > 0) {
                // The earlier arrays were accepted, so this is likely a limit on queued jobs.
                notes.accept("waiting for room in the queue, after: " + reply.text());
                awaitQueue(announce);
                reply = slurm.call(submission(array, file));
            }
            notes.accept("submitted " + array.size() + " runs as Slurm job " + answer("sbatch", reply));
        }
    }

    private List<String> submission(List<Trial> array, Path file) {
        String throttle =
                settings.parallel().isPresent() ? "%" + settings.parallel().getAsInt() : "";
        List<String> command = new ArrayList<>(List.of(
                "sbatch",
                "--parsable",
                "--cpus-per-task=" + array.get(0).threads(),
                "--chdir=" + logs(),
                "--output=%A_%a.log"));
        command.addAll(settings.options());
        command.addAll(List.of("--job-name=" + jobName, "--array=0-" + (array.size() - 1) + throttle, file.toString()));
        return command;
    }

    /** Polls ever more rarely, to spare the controller, and sits out its short absences. */
    private void awaitQueue(Runnable afterPoll) throws IOException, InterruptedException {
        long pause = FIRST_PAUSE_MILLIS;
        int unanswered = 0;
        while (true) {
            Slurm.Reply queue = slurm.call(queueQuery());
            unanswered = queue.succeeded() ? 0 : unanswered + 1;
            afterPoll.run();
            if ((queue.succeeded() || unanswered == UNANSWERED_POLLS)
                    && answer("squeue", queue).isEmpty()) {
                return;
            }
            Thread.sleep(pause);
            pause = Math.min(LONGEST_PAUSE_MILLIS, pause + pause / 8);
        }
    }

    private List<String> queueQuery() {
        return List.of("squeue", "--all", "--noheader", "--format=%i", "--name=" + jobName);
    }

    private String require(List<String> command) throws IOException, InterruptedException {
        return answer(command.get(0), slurm.call(command));
    }

    private static String answer(String program, Slurm.Reply reply) {
        if (!reply.succeeded()) {
            throw new BadInputException(program + " failed: " + reply.text()
                    + "; check the cluster and the Slurm options, then give the command again");
        }
        return reply.text();
    }

    private Path logs() {
        return folder.root().resolve("slurm");
    }
}
