package org.waveplan.engine.job;

/** A solver ended without a design before any budget ran out, and nothing proves that there is none. */
public final class SolverGaveUp extends RuntimeException {
    private static final long serialVersionUID = 1;

    SolverGaveUp(String reason) {
        super(reason, null, false, false);
    }
}
