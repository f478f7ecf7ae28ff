package org.waveplan.console.shell;

import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.waveplan.engine.job.Job;

/** Gogo prints a command's value into a pipe. A job has printed its own summary, so its value shows as nothing. */
final class SilentJobs implements Converter {
    @Override
    public @Nullable Object convert(Class<?> desired, Object value) {
        return null;
    }

    @Override
    public @Nullable CharSequence format(Object value, int detail, Converter fallback) {
        return value instanceof Job ? "" : null;
    }
}
