package org.waveplan.api.input;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.waveplan.model.Demand;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;

/** Demands between different nodes, each with a volume above 0, in the file's order. A pair may repeat. Immutable. */
@ProviderType
public interface Volumes {
    /** Returns the nodes that sources and targets count in. */
    Nodes nodes();

    /** Returns the number of demands. */
    int size();

    /** Returns the node where a demand begins. */
    int source(int demand);

    /** Returns the node where a demand ends. */
    int target(int demand);

    /** Returns a demand's volume, which is 1 if the file gives none. */
    double volume(int demand);

    /** Returns a demand's volume in Gb/s: converted if the file names another unit, and otherwise as it stands. */
    double gbps(int demand);

    /** Says whether the file gives a demand's volume. */
    boolean hasVolume(int demand);

    /** Returns the sum of the volumes. */
    double total();

    /** Returns the further columns, with one row for each demand. */
    Table columns();

    /** Returns the matrix, in which the demands of a repeated pair add up. */
    Traffic toTraffic();

    /**
     * Applies {@code --bidirectional}, by which each demand is followed by its reverse if it is not yet, or suggests it if no pair of
     * nodes has demands in both directions.
     */
    Volumes directed(boolean bidirectional, Consumer<String> notes);

    /**
     * Returns the demands for channels that run both ways anyway. One that the file or {@link #directed} makes
     * bidirectional is otherwise followed by its reverse, and here counts once.
     */
    Volumes duplex();

    /**
     * Returns one demand for each lightpath needed.
     *
     * @param rate the volume that a lightpath carries, the count being rounded up; without one, volumes are counts
     * @throws org.waveplan.model.BadInputException if there is no rate and a volume is not whole, or the lightpaths
     *     are too many
     */
    List<Demand> lightpaths(OptionalDouble rate);

    /**
     * Checks that a network on the same nodes has a path for every demand.
     *
     * @throws org.waveplan.model.BadInputException naming demands that cross a gap
     */
    void requireReachable(Network network);
}
