package org.waveplan.search.spectrum.plan;

import java.util.Arrays;
import org.waveplan.model.spectrum.Channel;

/** A channel without its place in the spectrum. Its arrays are open to hot loops, and nobody may change them. */
public final class SizedRoute {
    public final int[] links;
    /** Where it takes slots: see {@link Instance#resource}. */
    public final int[] resources;
    /** What it pays for: see {@link Instance#cliqueCount}. */
    public final int[] cliques;
    /** The failures that cut it, in ascending order. */
    public final int[] failures;

    public final int mode;
    public final int width;
    public final double km;

    SizedRoute(int[] links, int[] resources, int[] cliques, int[] failures, int mode, int width, double km) {
        this.links = links;
        this.resources = resources;
        this.cliques = cliques;
        this.failures = failures;
        this.mode = mode;
        this.width = width;
        this.km = km;
    }

    /** Returns the slots that it takes on all its fibres together. */
    public long area() {
        return (long) width * links.length;
    }

    /** Says whether no one failure cuts both routes. */
    public boolean isDisjointFrom(SizedRoute other) {
        int place = 0;
        for (int failure : failures) {
            while (place < other.failures.length && other.failures[place] < failure) {
                place++;
            }
            if (place < other.failures.length && other.failures[place] == failure) {
                return false;
            }
        }
        return true;
    }

    public Channel at(int first) {
        return new Channel(links, mode, first);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SizedRoute route && mode == route.mode && Arrays.equals(links, route.links);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(links) + mode;
    }
}
