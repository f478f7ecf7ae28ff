package org.waveplan.model;

import java.util.List;

/** Nodes joined by directed fibres. A parallel fibre repeats its link; no link joins a node to itself. */
public record Network(Nodes nodes, List<Link> links) {
    /** Refuses a loop or a link to an unknown node with a {@link BadInputException}. */
    public Network {
        links = List.copyOf(links);
        for (Link link : links) {
            if (Math.min(link.from(), link.to()) < 0 || Math.max(link.from(), link.to()) >= nodes.size()) {
                throw new BadInputException(
                        "link " + link.from() + " -> " + link.to() + " leaves the " + nodes.size() + " nodes");
            }
            if (link.from() == link.to()) {
                throw new BadInputException("a link joins " + nodes.name(link.from()) + " to itself; remove it");
            }
        }
    }

    /** Returns the number of nodes. */
    public int size() {
        return nodes.size();
    }
}
