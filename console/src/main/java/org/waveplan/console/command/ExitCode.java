package org.waveplan.console.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import org.slf4j.LoggerFactory;
import org.waveplan.engine.job.SolverGaveUp;
import org.waveplan.engine.plugin.PluginFailure;
import org.waveplan.model.BadInputException;
import org.waveplan.model.NoDesignException;

/** The exit codes, and which trouble leads to which. */
public final class ExitCode {
    public static final int DONE = 0;
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int NO_DESIGN = 3;
    public static final int INTERRUPTED = 130;

    private ExitCode() {}

    /** Tells the user what went wrong, without a stack trace, and returns the exit code for it. */
    public static int explain(Throwable trouble, PrintWriter err) {
        if (trouble instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return explain(unchecked.getCause(), err);
        }
        if (trouble instanceof BadInputException || trouble instanceof InvalidPathException) {
            return say(err, "error: " + trouble.getMessage(), BAD_INPUT);
        }
        if (trouble instanceof NoSuchFileException) {
            return say(err, "error: " + trouble.getMessage() + " does not exist; check the path", BAD_INPUT);
        }
        if (trouble instanceof NoDesignException none) {
            String certainty = none.proven() ? "proven" : "not proven; the budget ran out";
            return say(err, "no feasible design (" + certainty + "): " + none.getMessage(), NO_DESIGN);
        }
        if (trouble instanceof SolverGaveUp) {
            return say(err, "no feasible design (not proven): " + trouble.getMessage(), NO_DESIGN);
        }
        if (trouble instanceof InterruptedException || trouble instanceof ClosedByInterruptException) {
            return say(err, "Interrupted.", INTERRUPTED);
        }
        if (trouble instanceof PluginFailure) {
            return say(err, "error: " + trouble.getMessage(), FAILED);
        }
        if (trouble instanceof OutOfMemoryError) {
            return say(err, "error: out of memory; give Java more, as in WAVEPLAN_OPTS=-Xmx8g", FAILED);
        }
        LoggerFactory.getLogger(ExitCode.class).debug("The command failed", trouble);
        String hint = trouble instanceof IOException ? "" : " (WAVEPLAN_LOG=debug shows where)";
        return say(err, "error: " + trouble + hint, FAILED);
    }

    private static int say(PrintWriter err, String message, int code) {
        err.println(message);
        return code;
    }
}
