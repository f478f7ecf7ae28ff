package org.waveplan.model.converters;

import java.util.Arrays;
import org.waveplan.model.InvalidDesignException;

/** The nodes that get a wavelength converter. Immutable. */
public final class Placement {
    private final int[] nodes;

    private Placement(int[] nodes) {
        this.nodes = nodes;
    }

    /**
     * Returns the placement on these nodes, in any order.
     *
     * @throws InvalidDesignException if a node is negative or listed twice
     */
    public static Placement of(int... nodes) {
        int[] sorted = nodes.clone();
        Arrays.sort(sorted);
        for (int index = 0; index < sorted.length; index++) {
            if (sorted[index] < 0 || (index > 0 && sorted[index] == sorted[index - 1])) {
                throw new InvalidDesignException("converter site " + sorted[index] + " is no node or is listed twice");
            }
        }
        return new Placement(sorted);
    }

    /** Returns the number of converters. */
    public int count() {
        return nodes.length;
    }

    public boolean contains(int node) {
        return Arrays.binarySearch(nodes, node) >= 0;
    }

    /** Returns a copy of the nodes, ascending. */
    public int[] toArray() {
        return nodes.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Placement placement && Arrays.equals(nodes, placement.nodes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(nodes);
    }

    @Override
    public String toString() {
        return Arrays.toString(nodes);
    }
}
