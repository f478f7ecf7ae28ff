package org.waveplan.engine.job;

import org.waveplan.api.Run;
import org.waveplan.api.problem.Rules;

/**
 * Lets a solver search as if there were no {@link Rules}, with all its shortcuts, until they first turn down one of its
 * designs. Rules that never bind then cost nothing in quality. Thread-safe.
 */
final class LazyRules<D> implements Rules<D> {
    private final Rules<D> rules;
    private volatile boolean spent;

    LazyRules(Rules<D> rules) {
        this.rules = rules;
    }

    /** Says whether the search must go on under the rules themselves. */
    boolean spent() {
        return spent;
    }

    /** Admits nothing after the first refusal, so that the best design does not depend on how soon the solver stops. */
    @Override
    public boolean admits(D design, Run<D> run) {
        if (spent) {
            return false;
        }
        boolean admitted = rules.admits(design, run);
        if (!admitted && !run.stopped()) {
            spent = true;
        }
        return admitted;
    }
}
