package org.waveplan.engine.plugin;

import org.slf4j.LoggerFactory;
import org.waveplan.model.BadInputException;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.NoDesignException;

/** A plug-in broke its contract. It holds text only, since a cause would keep the plug-in's class loader alive. */
public final class PluginFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public PluginFailure(Object culprit, String offence) {
        super(culprit + " " + offence, null, false, false);
    }

    public static PluginFailure notStarted(Installed service) {
        return new PluginFailure(service, "could not be started; its log message says why");
    }

    /** Returns the same trouble without its stack, which pins the classes on it and so a plug-in's class loader. */
    public static RuntimeException detached(RuntimeException trouble) {
        String message = String.valueOf(trouble.getMessage());
        if (trouble instanceof NoDesignException none) {
            return new NoDesignException(message, none.proven());
        }
        return trouble instanceof BadInputException ? new BadInputException(message) : trouble;
    }

    /** Turns what a plug-in threw into what the user is told. */
    public static RuntimeException blame(Object culprit, Throwable thrown) {
        if (thrown instanceof PluginFailure
                || thrown instanceof BadInputException
                || thrown instanceof NoDesignException) {
            return (RuntimeException) thrown;
        }
        LoggerFactory.getLogger(PluginFailure.class).debug("{} failed", culprit, thrown);
        if (thrown instanceof InvalidDesignException) {
            return new PluginFailure(culprit, "gave an invalid design: " + thrown.getMessage());
        }
        return new PluginFailure(
                culprit,
                thrown instanceof OutOfMemoryError
                        ? "ran out of memory; give Java more, as in WAVEPLAN_OPTS=-Xmx8g"
                        : "failed: " + thrown);
    }
}
