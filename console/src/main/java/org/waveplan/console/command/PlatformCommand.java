package org.waveplan.console.command;

import java.io.IOException;
import java.util.List;
import org.waveplan.api.command.Command;
import org.waveplan.api.command.Invocation;
import org.waveplan.engine.job.Job;

/** A command about the platform itself, which needs its jobs, services or other commands. */
public interface PlatformCommand extends Command {
    /** Does the work and returns an {@link ExitCode}. */
    int run(Call call) throws IOException, InterruptedException;

    @Override
    default int run(Invocation call) throws IOException, InterruptedException {
        return run((Call) call);
    }

    /** Returns the words that a job kept in a shell variable stands for among this command's arguments. */
    default List<String> wordsFor(Job job) throws InterruptedException {
        return filesOf(job);
    }

    static List<String> filesOf(Job job) throws InterruptedException {
        return job.resultFiles().stream().map(Object::toString).toList();
    }
}
