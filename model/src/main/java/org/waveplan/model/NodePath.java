package org.waveplan.model;

import java.util.Arrays;

/** A sequence of one or more node indexes. Immutable. */
public final class NodePath {
    private static final int SHORT_PATH = 16;

    private final int[] nodes;

    private NodePath(int[] nodes) {
        if (nodes.length == 0) {
            throw new InvalidDesignException("a path is empty");
        }
        this.nodes = nodes;
    }

    /** Returns the path along a copy of these nodes. */
    public static NodePath of(int... nodes) {
        return new NodePath(nodes.clone());
    }

    /** Returns the path along {@code buffer[from]} to {@code buffer[to - 1]}. */
    public static NodePath ofRange(int[] buffer, int from, int to) {
        return new NodePath(Arrays.copyOfRange(buffer, from, to));
    }

    /** Returns the number of links on the path, one less than its nodes. */
    public int hops() {
        return nodes.length - 1;
    }

    /** Returns the node reached after this many hops, from 0 to {@link #hops()}. */
    public int node(int hop) {
        return nodes[hop];
    }

    public int source() {
        return nodes[0];
    }

    public int target() {
        return nodes[nodes.length - 1];
    }

    /** Returns a copy of the nodes, from source to target. */
    public int[] toArray() {
        return nodes.clone();
    }

    /**
     * Checks that the path visits only nodes below {@code nodeCount}, and none twice.
     *
     * @throws InvalidDesignException if it does not
     */
    public void requireSimple(int nodeCount) {
        for (int node : nodes) {
            if (node < 0 || node >= nodeCount) {
                throw new InvalidDesignException("path " + this + " visits " + node + ", which is no node");
            }
        }
        if (repeatsNode()) {
            throw new InvalidDesignException("path " + this + " repeats a node");
        }
    }

    private boolean repeatsNode() {
        if (nodes.length > SHORT_PATH) {
            return Arrays.stream(nodes).distinct().count() < nodes.length;
        }
        for (int later = 1; later < nodes.length; later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                if (nodes[earlier] == nodes[later]) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof NodePath path && Arrays.equals(nodes, path.nodes);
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
