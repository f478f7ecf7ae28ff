package org.waveplan.console.command;

import java.io.IOException;
import java.util.List;
import org.waveplan.console.job.Job;

/**
 * One command, as a picocli-annotated class. Register it as a prototype component with {@link CommandName}; each call
 * gets a new instance. Ctrl-C interrupts the calling thread.
 */
public interface Command {
    /**
     * Does the work and returns an {@link ExitCode}. Bad input and infeasibility are thrown, as the model's
     * exceptions.
     */
    int run(Invocation call) throws IOException, InterruptedException;

    /** Returns the words that a job kept in a shell variable stands for among this command's arguments. */
    default List<String> wordsFor(Job job) throws InterruptedException {
        return job.resultFiles().stream().map(Object::toString).toList();
    }
}
