package org.waveplan.model;

import java.util.Arrays;

/** The volume that each node sends to each other node: finite, not negative, and zero from a node to itself. Immutable. */
public final class Traffic {
    private final Nodes nodes;
    private final double[] volumes;

    /**
     * Copies a matrix in which the volume from {@code s} to {@code t} stands at {@code s * size + t}.
     *
     * @throws BadInputException if a volume is negative, not finite, or on the diagonal
     */
    public Traffic(Nodes nodes, double[] volumes) {
        int size = nodes.size();
        if (volumes.length != (long) size * size) {
            throw new BadInputException(size + " nodes need a square matrix, not " + volumes.length + " volumes");
        }
        this.nodes = nodes;
        this.volumes = volumes.clone();
        for (int cell = 0; cell < volumes.length; cell++) {
            double volume = this.volumes[cell];
            if (!Double.isFinite(volume) || volume < 0) {
                throw new BadInputException("the traffic " + nodes.describe(cell / size, cell % size) + " is " + volume
                        + "; it must be a finite number, 0 or more");
            }
        }
        for (int node = 0; node < size; node++) {
            if (volume(node, node) != 0) {
                throw new BadInputException(nodes.name(node) + " sends traffic to itself; set the diagonal to 0");
            }
        }
    }

    /** Returns traffic in which every ordered pair of different nodes has this volume. */
    public static Traffic uniform(Nodes nodes, double volume) {
        double[] volumes = new double[Math.multiplyExact(nodes.size(), nodes.size())];
        Arrays.setAll(volumes, cell -> cell / nodes.size() == cell % nodes.size() ? 0 : volume);
        return new Traffic(nodes, volumes);
    }

    public Nodes nodes() {
        return nodes;
    }

    /** Returns the number of nodes. */
    public int size() {
        return nodes.size();
    }

    public double volume(int source, int target) {
        return volumes[source * nodes.size() + target];
    }

    /** Returns the sum of all volumes. */
    public double total() {
        return Arrays.stream(volumes).sum();
    }

    /** Returns a copy of the matrix, in the constructor's layout. */
    public double[] toArray() {
        return volumes.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Traffic traffic
                && nodes.equals(traffic.nodes)
                && Arrays.equals(volumes, traffic.volumes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(volumes);
    }
}
