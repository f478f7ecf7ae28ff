package org.waveplan.search.topology.rewire;

/** The ways to change a topology and keep every node's degree. */
public enum Move {
    /** Two links exchange their heads: the papers' branch exchange. */
    TWO_LINKS,
    /** Three links pass their heads round. Unlike an exchange, this can turn one ring into another. */
    THREE_LINKS,
    /** Two nodes exchange places, which keeps the shape of the graph. */
    PLACES,
    /** Two nodes exchange all their successors. */
    SUCCESSORS,
    /** Two nodes exchange all their predecessors. */
    PREDECESSORS
}
