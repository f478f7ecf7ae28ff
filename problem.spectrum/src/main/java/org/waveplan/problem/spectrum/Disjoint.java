package org.waveplan.problem.spectrum;

/** What a working route and its backup may not share. */
enum Disjoint {
    /** A cable. */
    LINK,
    /** A cable, or a node between the ends. */
    NODE
}
