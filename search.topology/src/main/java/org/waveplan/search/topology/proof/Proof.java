package org.waveplan.search.topology.proof;

import java.util.OptionalDouble;
import org.waveplan.search.parallel.Phase;

/** One thread's search that rules out every topology below a target, or finds the best of them. */
interface Proof {
    /** A design that cannot beat the best by more than this share is ruled out. */
    double TIE = 1e-8;

    /**
     * Searches this thread's share of the designs for any below both the target and the best so far, and offers them.
     *
     * @return a lower bound on the share, infinite if it holds no valid design; empty if the phase ended first
     */
    OptionalDouble searchShare(int shares, double target, Phase phase);
}
