package org.waveplan.api.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.waveplan.api.problem.Request;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Task;

/**
 * A command that poses problems and leaves the rest to the platform, which adds the options for reading files, choosing
 * services, budgets and output. It is written and registered as a {@link Command} is.
 */
@ConsumerType
public interface ProblemCommand {
    /** Reads the inputs and poses the problem. Several tasks, each with its own label, are solved in turn. */
    List<? extends Task<?, ?>> tasks(Invocation call, Request request) throws IOException;

    /**
     * Prints one or more results in place of the usual summary of each, if the command has a better way.
     *
     * @return whether it did
     */
    default boolean summarise(List<Result<?, ?>> results, PrintWriter out) {
        return false;
    }
}
