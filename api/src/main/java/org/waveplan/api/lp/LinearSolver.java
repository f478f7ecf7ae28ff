package org.waveplan.api.lp;

import org.osgi.annotation.versioning.ConsumerType;

/** Solves linear and mixed-integer programs, each on one core. Safe to call from several threads at once. */
@ConsumerType
public interface LinearSolver {
    /**
     * Minimises a program, which must not change during the call.
     *
     * @throws SolverUnavailableException if the solver cannot run on this machine
     */
    LinearSolution solve(LinearProgram program, Limits limits);
}
