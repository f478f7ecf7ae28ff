package org.waveplan.console.plugin;

import java.util.Locale;
import org.waveplan.model.rwa.RwaProblem;

/** The kinds of service that users choose by name. */
public enum Kind {
    SOLVER("org.waveplan.api.Solver"),
    EVALUATOR("org.waveplan.api.Evaluator"),
    FORMAT("org.waveplan.api.format.Format");

    private final String serviceInterface;

    Kind(String serviceInterface) {
        this.serviceInterface = serviceInterface;
    }

    String serviceInterface() {
        return serviceInterface;
    }

    String noun(String problem) {
        return this == SOLVER && problem.equals(RwaProblem.KIND) ? "RWA strategy" : name().toLowerCase(Locale.ROOT);
    }
}
