package org.waveplan.solver.spectrum.evict;

import org.waveplan.solver.spectrum.place.Draft;

/** Sets a search its task, so that emptying the pool gives a better plan than the best. */
interface Target {
    /** Returns the slot below which channels are placed. */
    int top();

    /** Fills the pool with what it takes to beat this draft, which the plan has just matched or taken over. */
    void aimBelow(Draft best, double bound);

    /** Follows one insertion. It may change the task, and says whether the plan as it stands may beat the best. */
    boolean afterStep(Draft best);

    /** Makes sure that a demand is among those to be carried. */
    default void require(int demand) {}
}
