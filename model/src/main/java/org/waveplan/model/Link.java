package org.waveplan.model;

/** A directed link between two nodes, given by their indexes. */
public record Link(int from, int to) {
    /** Returns the link in the opposite direction. */
    public Link reversed() {
        return new Link(to, from);
    }
}
