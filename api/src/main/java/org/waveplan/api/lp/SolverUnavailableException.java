package org.waveplan.api.lp;

/** A {@link LinearSolver} cannot run on this machine. The message says why, in the user's terms. */
public final class SolverUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SolverUnavailableException(String message) {
        super(message);
    }
}
