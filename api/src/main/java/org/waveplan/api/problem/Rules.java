package org.waveplan.api.problem;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;

/**
 * What a design must satisfy beyond its problem, such as that it can be lit on a given fibre network.
 *
 * @param <D> the kind of design
 */
@ConsumerType
public interface Rules<D> {
    /** Says whether there are any such rules. Once they have turned a design down, solvers take no shortcut past their scorer. */
    default boolean constrained() {
        return false;
    }

    /** Returns the scorer that solvers get in place of the evaluator's. Called once for each thread's scorer. */
    default Scorer<D> steer(Scorer<D> scorer, Run<D> run) {
        return scorer;
    }

    /** Says whether a valid design may become the best one. Called from the solver's threads. */
    default boolean admits(D design, Run<D> run) {
        return true;
    }
}
