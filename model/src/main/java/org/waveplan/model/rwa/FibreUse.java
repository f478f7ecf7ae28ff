package org.waveplan.model.rwa;

import java.util.Arrays;
import java.util.List;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Network;
import org.waveplan.model.NodePath;

/** Checks that lightpaths follow fibres and that no two share a wavelength on one fibre, in time linear in the hops. */
final class FibreUse {
    /** Up to this many fibres at a node, counting beats a binary search, whose branches are hard to predict. */
    private static final int FEW_FIBRES = 8;

    private final Network network;

    /** The nodes that fibres lead to, by the node that they leave and then ascending; and where each node's begin. */
    private final int[] heads;

    private final int[] begin;

    /** At the place of a link: its parallel fibres, the wavelength that was last seen there, and how often. */
    private final int[] parallel;

    private final int[] lastWavelength;
    private final int[] uses;

    private FibreUse(Network network) {
        this.network = network;
        heads = network.links().stream()
                .mapToLong(link -> ((long) link.from() << Integer.SIZE) | link.to())
                .sorted()
                .mapToInt(link -> (int) link)
                .toArray();
        begin = new int[network.size() + 1];
        network.links().forEach(link -> begin[link.from() + 1]++);
        Arrays.setAll(begin, node -> node == 0 ? 0 : begin[node] + begin[node - 1]);
        parallel = new int[heads.length];
        lastWavelength = new int[heads.length];
        uses = new int[heads.length];
        network.links().forEach(link -> parallel[placeOf(link.from(), link.to())]++);
    }

    static void validate(Network network, List<Lightpath> lightpaths) {
        long[] byWavelength = new long[lightpaths.size()];
        Arrays.setAll(byWavelength, index -> ((long) lightpaths.get(index).wavelength() << Integer.SIZE) | index);
        Arrays.sort(byWavelength);
        FibreUse use = new FibreUse(network);
        for (long key : byWavelength) {
            use.add(lightpaths.get((int) key));
        }
    }

    /** Returns the same place for all parallel fibres, and a negative number if there is no fibre. */
    private int placeOf(int from, int to) {
        int end = begin[from + 1];
        if (end - begin[from] > FEW_FIBRES) {
            return Arrays.binarySearch(heads, begin[from], end, to);
        }
        int place = begin[from];
        for (int slot = begin[from]; slot < end; slot++) {
            place += heads[slot] < to ? 1 : 0;
        }
        return place < end && heads[place] == to ? place : -1;
    }

    /** Takes the lightpaths in order of wavelength. */
    private void add(Lightpath lightpath) {
        NodePath path = lightpath.path();
        for (int hop = 0; hop < path.hops(); hop++) {
            int from = path.node(hop);
            int to = path.node(hop + 1);
            int place = placeOf(from, to);
            if (place < 0) {
                throw new InvalidDesignException(
                        "a lightpath uses " + network.nodes().describe(from, to) + ", which is no fibre");
            }
            if (lastWavelength[place] != lightpath.wavelength()) {
                lastWavelength[place] = lightpath.wavelength();
                uses[place] = 0;
            }
            if (++uses[place] > parallel[place]) {
                throw new InvalidDesignException(
                        "wavelength " + lightpath.wavelength() + " is used more than once a fibre on "
                                + network.nodes().describe(from, to));
            }
        }
    }
}
