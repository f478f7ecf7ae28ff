package org.waveplan.model;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * One instance of a design problem, with the rules that decide whether a design is valid and how good it is. Lower is
 * better throughout. Immutable.
 *
 * @param <D> the kind of design that answers it
 */
@ConsumerType
public interface Problem<D> {
    /** Returns the name under which solvers and result files know this kind of problem, such as {@code topology}. */
    String kind();

    /**
     * Checks every rule of the problem.
     *
     * @throws InvalidDesignException naming the first rule that the design breaks
     */
    void validate(D design);

    /** Says whether the design has all that {@link #objective} needs. A topology without routes does not. */
    default boolean isComplete(D design) {
        return true;
    }

    /** Returns the problem's standard measure of a valid, complete design. */
    double objective(D design);

    /** Returns what a search minimises: the objective, unless the problem also ranks designs of equal objective. */
    default double rank(D design) {
        return objective(design);
    }

    /** Says whether a search goes on for a better {@link #rank} once the objective has met its lower bound. */
    default boolean searchesPastOptimum() {
        return false;
    }
}
