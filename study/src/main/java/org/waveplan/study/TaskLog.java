package org.waveplan.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The log of a Slurm task. Slurm writes there why it stopped the task, even on a cluster without accounting. */
record TaskLog(Path file) {
    private static final String MORE_MEMORY = "ask for more, as with --sbatch=--mem=4G";

    /** Returns the message for a task that left neither a result nor a failure. */
    String verdict() {
        String log;
        try {
            log = new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException none) {
            return "error: its Slurm task left no result and no log; it was cancelled before it began, or its node"
                    + " cannot write to " + file.getParent();
        }
        return "error: " + cause(log) + "; see " + file;
    }

    private static String cause(String log) {
        if (log.matches("(?is).*(oom[-_ ]kill|exceeded \\w* ?memory limit).*")) {
            return "Slurm killed its task for using too much memory; " + MORE_MEMORY;
        }
        if (log.contains("DUE TO TIME LIMIT")) {
            return "its Slurm task reached the time limit; raise --time, or lower the run's budget";
        }
        if (log.contains("DUE TO PREEMPTION")) {
            return "its Slurm task was preempted";
        }
        if (log.contains("DUE TO NODE FAILURE")) {
            return "the node of its Slurm task failed";
        }
        if (log.contains("CANCELLED AT")) {
            return "its Slurm task was cancelled";
        }
        if (log.lines().anyMatch(ArrayScript.KILLED::equals)) {
            return "its Slurm task was killed, most likely for lack of memory; " + MORE_MEMORY;
        }
        return "its Slurm task ended without a result";
    }
}
