package org.waveplan.console.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waveplan.model.Link;
import org.waveplan.model.Network;

/** A fibre network as read from a file, and the demands that came with it. */
public final class NetworkFile {
    private final InputFile file;
    private final Network network;

    NetworkFile(InputFile file) {
        this.file = file;
        network = file.network();
    }

    /** Returns the network with every parallel fibre. */
    public Network network() {
        return network;
    }

    /** Returns the network with parallel fibres merged into one link, and tells the user if there were any. */
    public Network merged() {
        Set<Link> distinct = new LinkedHashSet<>();
        Set<String> places = new LinkedHashSet<>();
        for (Link link : network.links()) {
            if (!distinct.add(link)) {
                places.add(network.nodes().name(Math.min(link.from(), link.to())) + " - "
                        + network.nodes().name(Math.max(link.from(), link.to())));
            }
        }
        if (!places.isEmpty()) {
            file.note("parallel links are merged into one between " + Wording.count(places.size(), "pair")
                    + " of nodes: " + Wording.some(places));
        }
        return new Network(network.nodes(), List.copyOf(distinct));
    }

    /** Returns the file's own demands, if it has any. */
    public Optional<Volumes> demands() {
        return file.contents().demandCount() == 0 ? Optional.empty() : Optional.of(file.volumes());
    }
}
