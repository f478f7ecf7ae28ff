package org.waveplan.api.command;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A command of the launcher and the shell. Its options and help are picocli's annotations on the class. Register it
 * with {@link CommandService} as a prototype component, so that each call gets a new instance.
 */
@ConsumerType
public interface Command {
    /**
     * Does the work and returns the exit code, which is 0 when all is well. Ctrl-C interrupts the calling thread.
     *
     * @throws org.waveplan.model.BadInputException for exit code 2
     * @throws org.waveplan.model.NoDesignException for exit code 3
     * @throws InterruptedException for exit code 130
     */
    int run(Invocation call) throws IOException, InterruptedException;
}
