package org.waveplan.console.job;

import java.util.Locale;
import org.waveplan.console.plugin.Kind;
import org.waveplan.model.rwa.RwaProblem;

/** The parts that services play in a run. */
public enum Role {
    SOLVER,
    EVALUATOR,
    RWA;

    /** Returns the word for it in options and result files. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    Kind kind() {
        return this == EVALUATOR ? Kind.EVALUATOR : Kind.SOLVER;
    }

    String problem(Task<?> task) {
        return this == RWA ? RwaProblem.KIND : task.problem().kind();
    }
}
