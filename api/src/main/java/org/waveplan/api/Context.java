package org.waveplan.api;

import org.osgi.annotation.versioning.ProviderType;

/** What the platform tells a service about the work in hand. Safe to use from any thread. */
@ProviderType
public interface Context {
    /** Returns this service's parameters in force. */
    Parameters parameters();

    /** Returns the user's seed, from which all randomness must come. */
    long seed();

    /**
     * Says whether to return now: the time is up, the user cancelled, a service was swapped or the best design is
     * proven optimal. It is cheap; ask at least twenty times a second.
     */
    boolean stopped();

    /** Returns the seconds until the time is up, or positive infinity if there is no time limit. */
    double secondsLeft();

    /** Tells the user something that they should know, once however often it is said. */
    void note(String message);
}
