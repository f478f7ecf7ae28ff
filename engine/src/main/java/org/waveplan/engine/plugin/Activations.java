package org.waveplan.engine.plugin;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/**
 * Starts and stops bundles and services on threads that can be left behind. An activator is plug-in code, and the
 * framework holds its bundle's lock meanwhile, so one that hangs would stop every later caller too. Thread-safe.
 */
public final class Activations {
    private static final int SECONDS_TO_WAIT = Integer.getInteger("waveplan.activation.seconds", 10);
    private static final int TRIES_TO_START = 5;
    private static final long MILLIS_AFTER_INTERRUPT = 500;

    private final Map<Object, Thread> leftBehind = new ConcurrentHashMap<>();

    /** Like {@link #call}, for a change in a bundle's state. */
    public <T extends @Nullable Object> T change(Bundle bundle, String verb, Callable<T> work)
            throws ExecutionException, InterruptedException {
        return call(bundle.getBundleId(), "bundle " + bundle.getSymbolicName(), verb, work);
    }

    /**
     * Does the work, unless earlier work on the same subject still hangs and ignores an interrupt.
     *
     * @throws PluginFailure if this work or the earlier one does not end in time
     */
    <T extends @Nullable Object> T call(Object subject, Object culprit, String verb, Callable<T> work)
            throws ExecutionException, InterruptedException {
        Thread earlier = leftBehind.get(subject);
        if (earlier != null) {
            earlier.interrupt();
            earlier.join(MILLIS_AFTER_INTERRUPT);
            if (earlier.isAlive()) {
                throw new PluginFailure(
                        culprit, "cannot " + verb + ", since it still hangs; restart Waveplan to be rid of it");
            }
        }
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "waveplan-activation");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(SECONDS_TO_WAIT, TimeUnit.SECONDS);
        } catch (TimeoutException slow) {
            throw new PluginFailure(culprit, "did not " + verb + " within " + SECONDS_TO_WAIT + " s");
        } finally {
            leftBehind.compute(subject, (unused, old) -> task.isDone() ? null : thread);
        }
    }

    /** Starts a bundle, and tries again if it only {@link #lostRace}. */
    public static void start(Bundle bundle) throws BundleException {
        for (int tries = 1; ; tries++) {
            try {
                bundle.start();
                return;
            } catch (BundleException failed) {
                if (tries == TRIES_TO_START || !lostRace(failed.toString())) {
                    throw failed;
                }
            }
        }
    }

    /** Says whether Felix gave up a start to avoid a deadlock with a job that was reading from the same bundle. */
    public static boolean lostRace(String failure) {
        return failure.contains("Unable to acquire global lock for resolve");
    }

    /** Returns what a plug-in threw, without the framework's wrappers. */
    static Throwable rootCause(Throwable thrown) {
        return thrown.getCause() == null ? thrown : rootCause(Objects.requireNonNull(thrown.getCause()));
    }
}
