package org.waveplan.model.spectrum;

import java.util.Arrays;
import org.waveplan.model.FibreMap;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Link;
import org.waveplan.model.NodePath;

/** A route of fibres, a mode, and the first slot of the block that it takes on each of them. Immutable. */
public final class Channel {
    private final int[] links;
    private final int mode;
    private final int first;

    /**
     * Copies the route.
     *
     * @param links the indexes of the fibres, from source to target
     * @param mode an index into the {@link Modes}, or {@link Modes#NONE} where the demand states its own width
     */
    public Channel(int[] links, int mode, int first) {
        this.links = links.clone();
        this.mode = mode;
        this.first = first;
    }

    public int hops() {
        return links.length;
    }

    /** Returns the fibre of a hop, counted from 0. */
    public int link(int hop) {
        return links[hop];
    }

    /** Returns a copy of the fibres, from source to target. */
    public int[] links() {
        return links.clone();
    }

    public int mode() {
        return mode;
    }

    public int first() {
        return first;
    }

    /** Returns the route's length in km, or NaN if that of a fibre is unknown. */
    public double length(FibreMap map) {
        double km = 0;
        for (int link : links) {
            km += map.length(link).orElse(Double.NaN);
        }
        return km;
    }

    /**
     * Returns the nodes along the route.
     *
     * @throws InvalidDesignException unless the fibres exist, follow one another and visit no node twice
     */
    public NodePath path(FibreMap map) {
        if (links.length == 0) {
            throw new InvalidDesignException("a channel has no fibre");
        }
        int[] nodes = new int[links.length + 1];
        for (int hop = 0; hop < links.length; hop++) {
            if (links[hop] < 0 || links[hop] >= map.fibreCount()) {
                throw new InvalidDesignException("a channel uses link " + links[hop] + ", which does not exist");
            }
            Link link = map.network().links().get(links[hop]);
            if (hop > 0 && link.from() != nodes[hop]) {
                throw new InvalidDesignException("a channel leaps from the fibre " + map.describe(links[hop - 1])
                        + " to " + map.describe(links[hop]));
            }
            nodes[hop] = link.from();
            nodes[hop + 1] = link.to();
        }
        NodePath path = NodePath.of(nodes);
        path.requireSimple(map.network().size());
        return path;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Channel channel
                && mode == channel.mode
                && first == channel.first
                && Arrays.equals(links, channel.links);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Arrays.hashCode(links) + mode) + first;
    }

    @Override
    public String toString() {
        return "links " + Arrays.toString(links) + ", mode " + mode + ", from slot " + first;
    }
}
