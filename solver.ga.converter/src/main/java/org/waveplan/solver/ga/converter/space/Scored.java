package org.waveplan.solver.ga.converter.space;

import org.waveplan.model.converters.Placement;

/** A placement and its score. */
public record Scored(Placement placement, double score) {
    /** Returns the other one only if it is strictly better. */
    public Scored orBetter(Scored other) {
        return other.score < score ? other : this;
    }
}
