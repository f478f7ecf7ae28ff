package org.waveplan.search.blocking.calls;

/** Calls in the order of their arrival. It stands on one call at a time, and before the first to begin with. */
public interface CallStream {
    /** Moves to the next call, which must exist. */
    void advance();

    double arrival();

    double holding();

    int source();

    int target();

    double gbps();
}
