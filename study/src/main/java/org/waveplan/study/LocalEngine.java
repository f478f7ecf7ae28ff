package org.waveplan.study;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.waveplan.study.Study.Trial;

/** Does the runs in this process. */
public final class LocalEngine implements Engine {
    /** Runs one command in the study's working directory, and returns its exit code. */
    @FunctionalInterface
    public interface Console {
        int run(List<String> words, PrintWriter messages);
    }

    private final StudyFolder folder;
    private final Console console;
    private final int parallel;

    public LocalEngine(StudyFolder folder, Console console, int parallel) {
        this.folder = folder;
        this.console = console;
        this.parallel = parallel;
    }

    @Override
    public void run(List<Trial> trials, Consumer<Trial> ended) throws InterruptedException {
        ExecutorService workers = Executors.newFixedThreadPool(parallel);
        try {
            List<Future<Boolean>> runs = trials.stream()
                    .map(trial -> workers.submit(() -> runToEnd(trial)))
                    .toList();
            for (int index = 0; index < runs.size(); index++) {
                if (!runs.get(index).get()) {
                    throw new InterruptedException();
                }
                ended.accept(trials.get(index));
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            workers.shutdownNow();
            workers.awaitTermination(1, TimeUnit.MINUTES);
        }
    }

    /** Returns false if the run was interrupted. */
    private boolean runToEnd(Trial trial) {
        folder.reset(trial);
        List<String> words = new ArrayList<>(trial.words());
        words.addAll(List.of("--out", folder.resultFile(trial).toString()));
        StringWriter messages = new StringWriter();
        int exitCode = console.run(words, new PrintWriter(messages));
        if (exitCode == StudyFolder.INTERRUPTED) {
            return false;
        }
        if (exitCode != 0) {
            folder.recordFailure(trial, exitCode, messages.toString());
        } else if (folder.outcome(trial) instanceof Outcome.Missing) {
            folder.recordFailure(trial, 1, messages + "error: the run did not write one result; put ranges in 'sweep'");
        }
        return true;
    }
}
