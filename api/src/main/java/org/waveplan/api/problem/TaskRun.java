package org.waveplan.api.problem;

import org.osgi.annotation.versioning.ProviderType;
import org.waveplan.api.Context;
import org.waveplan.api.Run;

/**
 * A task's side of one run.
 *
 * @param <D> the kind of design
 */
@ProviderType
public interface TaskRun<D> extends Run<D> {
    /**
     * The service that plays a {@link Role} until this run stops.
     *
     * @param <S> its interface
     */
    @ProviderType
    interface Service<S> {
        /** Returns the service. It is the same object in the next run, unless it was swapped. */
        S instance();

        /** Returns what the service is told of the run, with its own parameters. */
        Context context();

        /** Does work that calls the service. If it throws or hangs, the job fails and names the service's bundle. */
        void call(Runnable work);

        /** Fails the job with a message such as "gave a wrong answer: …", and returns that for throwing. */
        RuntimeException fail(String offence);
    }

    /** Runs the chosen solver on the calling thread, if the task uses one. */
    void solve();

    /** Returns the highest bound that came with a certificate so far, or 0. */
    double certifiedBound();

    /** Returns the service of one of the task's roles. */
    <S> Service<S> service(Class<S> type);

    /** Makes a valid design the result so far even if it is worse, as when it is a measurement that has gone on. */
    void replace(D design);
}
