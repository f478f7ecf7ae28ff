package org.waveplan.search.topology.rewire;

/** What an {@link Annealer} minimises. It may keep state about the current links. */
public interface Energy {
    /** Makes these links current and returns their energy. */
    double reset(int[] heads);

    /** Returns the energy of the proposal, or any value above the cutoff to turn it down. */
    double ofProposal(Rewiring links, double cutoff);

    /** Says that the last proposal was accepted; it is now {@link Rewiring#current()}. */
    void accepted(Rewiring links);
}
