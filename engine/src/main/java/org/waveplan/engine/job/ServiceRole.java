package org.waveplan.engine.job;

import org.waveplan.engine.plugin.Kind;
import org.waveplan.model.Problem;

/**
 * A part that a service plays in a run.
 *
 * @param word its name in options and result files
 * @param problem the kind of problem whose services may play it
 */
record ServiceRole(String word, Kind kind, String problem) {
    static final String SOLVER = "solver";
    static final String EVALUATOR = "evaluator";
    static final String STRATEGY = Kind.STRATEGY_PROBLEM;

    static ServiceRole strategy() {
        return new ServiceRole(STRATEGY, Kind.SOLVER, Kind.STRATEGY_PROBLEM);
    }

    static ServiceRole of(Kind kind, Problem<?> problem) {
        return new ServiceRole(kind.word(), kind, problem.kind());
    }
}
