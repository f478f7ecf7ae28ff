package org.waveplan.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/** A stand-in for Slurm that runs the real array scripts, a few tasks for each look at the queue. */
final class MockCluster implements Slurm {
    private record Task(int job, int index, Path script, Path logs) {}

    final List<List<String>> submissions = new ArrayList<>();
    final List<Integer> accepted = new ArrayList<>();
    int maxArraySize = 1001;
    int maxSubmitJobs = Integer.MAX_VALUE;
    String refusal = "sbatch: error: AssocMaxSubmitJobLimit\nsbatch: error: Batch job submission failed";
    /** The cluster that takes the jobs, if it is not the one that is asked by default. */
    String name = "";

    String reason = "Priority";
    int tasksPerLook = 4;
    /** How many more looks at the queue pass before the user presses Ctrl-C. */
    int looksUntilCtrlC = -1;

    private final Deque<Task> queue = new ArrayDeque<>();

    int queued() {
        return queue.size();
    }

    @Override
    public Reply call(List<String> command) throws IOException, InterruptedException {
        boolean here = option(command, "--clusters=").equals(name);
        return switch (command.get(0)) {
            case "sbatch" -> submit(command);
            case "scontrol" -> new Reply(true, "MaxArraySize            = " + (here ? maxArraySize : 1001));
            case "squeue" -> new Reply(true, here ? look() : "");
            default -> {
                queue.removeIf(task -> here);
                yield new Reply(true, "");
            }
        };
    }

    private Reply submit(List<String> command) throws IOException {
        submissions.add(command);
        int size = Integer.parseInt(option(command, "--array=0-").replaceFirst("%.*", "")) + 1;
        if (size > maxArraySize) {
            return new Reply(false, "sbatch: error: Invalid job array specification");
        }
        if (size > maxSubmitJobs - queue.size()) {
            return new Reply(false, refusal);
        }
        accepted.add(size);
        int job = accepted.size();
        Path logs = Path.of(option(command, "--chdir="));
        Path copy = Files.copy(Path.of(command.get(command.size() - 1)), logs.resolve("spooled-" + job));
        for (int index = 0; index < size; index++) {
            queue.add(new Task(job, index, copy, logs));
        }
        return new Reply(true, job + (name.isEmpty() ? "" : ";" + name));
    }

    private String look() throws IOException, InterruptedException {
        if (looksUntilCtrlC-- == 0) {
            throw new InterruptedException();
        }
        for (int done = 0; done < tasksPerLook && !queue.isEmpty(); done++) {
            Task task = queue.remove();
            ProcessBuilder script = new ProcessBuilder("sh", task.script().toString())
                    .redirectErrorStream(true)
                    .redirectOutput(task.logs()
                            .resolve(task.job() + "_" + task.index() + ".log")
                            .toFile());
            script.environment().put("SLURM_ARRAY_TASK_ID", Integer.toString(task.index()));
            script.start().waitFor();
        }
        return (name.isEmpty() ? "" : "CLUSTER: " + name + "\n")
                + queue.stream()
                        .map(task -> task.job() + "_" + task.index() + "|PENDING|" + reason)
                        .collect(Collectors.joining("\n"));
    }

    private static String option(List<String> command, String start) {
        return command.stream()
                .filter(word -> word.startsWith(start))
                .map(word -> word.substring(start.length()))
                .findFirst()
                .orElse("");
    }
}
