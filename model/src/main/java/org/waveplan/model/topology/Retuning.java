package org.waveplan.model.topology;

import java.util.List;
import org.waveplan.model.Link;

/**
 * A limit on how far a design may move from the links in place.
 *
 * @param oldLinks the links in place; after a node has failed, some nodes have fewer than their degree
 * @param maxChanges how many of them a design may give up
 */
public record Retuning(List<Link> oldLinks, int maxChanges) {
    /** Copies the links. */
    public Retuning {
        oldLinks = List.copyOf(oldLinks);
    }

    /** Returns the old links that a design gives up. */
    public List<Link> dropped(Topology design) {
        return oldLinks.stream()
                .filter(link -> design.link(link.from(), link.to()) < 0)
                .toList();
    }

    /** Says whether a design keeps within the limit. */
    public boolean allows(Topology design) {
        return dropped(design).size() <= maxChanges;
    }
}
