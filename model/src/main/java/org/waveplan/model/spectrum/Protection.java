package org.waveplan.model.spectrum;

/** What a demand falls back on when a failure cuts its working channel. */
public enum Protection {
    /** Nothing. */
    NONE,
    /** A backup channel that has its slots alone. */
    DEDICATED,
    /** A backup channel that may overlap others, if no one failure cuts both of their working channels. */
    SHARED
}
