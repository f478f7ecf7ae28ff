package org.waveplan.model;

import org.osgi.annotation.versioning.ProviderType;

/**
 * One instance of a design problem, with the rules that decide whether a design is valid and how good it is. Lower is
 * better throughout. Immutable.
 *
 * @param <D> the kind of design that answers it
 */
@ProviderType
public interface Problem<D> {
    /** Returns {@code topology}, {@code converters}, {@code rwa} or {@code backbone}. */
    String kind();

    /**
     * Checks every rule of the problem.
     *
     * @throws InvalidDesignException naming the first rule that the design breaks
     */
    void validate(D design);

    /** Says whether the design has all that {@link #objective} needs. Only a topology without routes does not. */
    default boolean isComplete(D design) {
        return true;
    }

    /** Returns the problem's standard measure of a valid, complete design. */
    double objective(D design);

    /** Returns what a search minimises: the objective, unless the problem also ranks designs of equal objective. */
    default double rank(D design) {
        return objective(design);
    }
}
