package org.waveplan.engine.job;

import java.util.Locale;

/** Why a search ended. */
enum Ending {
    OPTIMAL,
    FINISHED,
    TIME,
    INTERRUPTED,
    REMOVED,
    FAILED;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
