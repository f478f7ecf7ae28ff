package org.waveplan.api;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveplan.model.Problem;

/**
 * A search for good designs. Register one as a service with {@link SolverService}. An RWA strategy is a solver of the
 * {@code rwa} problem.
 *
 * <p>One instance serves every run, and runs overlap, so keep a run's state in {@link #solve}.
 *
 * @param <P> the problem
 * @param <D> its kind of design
 */
@ConsumerType
public interface Solver<P extends Problem<D>, D> {
    /**
     * Searches until {@link Run#stopped()}, until {@link Run#steps()} are spent or until its own stop rule holds, and
     * {@linkplain Run#offer offers} each better design on the way.
     *
     * @throws org.waveplan.model.BadInputException if the method does not apply to this instance or these parameters
     * @throws org.waveplan.model.NoDesignException if it can say why it has no design
     */
    void solve(P problem, Run<D> run);
}
