package org.waveplan.api.input;

import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Network;

/** A fibre network as read from a file, and the demands that came with it. */
@ProviderType
public interface NetworkFile {
    /** Returns the network with every parallel fibre. */
    Network network();

    /** Returns the network with parallel fibres merged into one link, and tells the user if there were any. */
    Network merged();

    /**
     * Returns {@link #network} with its cables and lengths. A length that the file lacks is the great-circle distance,
     * with a note, if both ends have geographic positions; otherwise it stays unknown.
     */
    FibreMap fibres();

    /** Returns {@link #network} with its cables, and only the lengths that the file states. */
    FibreMap statedFibres();

    /** Returns the file's own name for a link of {@link #network}. */
    Optional<String> fibreId(int fibre);

    /** Returns the file's other names for a node by their kind, such as GNPy's {@code roadm} and {@code transceiver}. */
    Map<String, String> nodeIds(int node);

    /** Returns the file's own demands, if it has any. */
    Optional<Volumes> demands();
}
