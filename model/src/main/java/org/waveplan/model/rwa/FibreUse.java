package org.waveplan.model.rwa;

import java.util.Arrays;
import java.util.List;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Network;
import org.waveplan.model.NodePath;

/** Checks that lightpaths follow fibres and that no two share a wavelength on one fibre, in time linear in the hops. */
final class FibreUse {
    private final Network network;

    /** By node, the nodes that its fibres lead to, ascending; and how many fibres lead to each. */
    private final int[][] heads;

    private final int[][] parallel;

    /** In the same order, the wavelength that was last seen there, and how often. */
    private final int[][] lastWavelength;

    private final int[][] uses;

    private FibreUse(Network network) {
        this.network = network;
        int[] degree = new int[network.size()];
        network.links().forEach(link -> degree[link.from()]++);
        heads = Arrays.stream(degree).mapToObj(int[]::new).toArray(int[][]::new);
        network.links().forEach(link -> heads[link.from()][--degree[link.from()]] = link.to());
        Arrays.stream(heads).forEach(Arrays::sort);
        parallel = zeroForEachHead();
        lastWavelength = zeroForEachHead();
        uses = zeroForEachHead();
        network.links().forEach(link -> parallel[link.from()][placeOf(link.from(), link.to())]++);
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

    private int[][] zeroForEachHead() {
        return Arrays.stream(heads).map(row -> new int[row.length]).toArray(int[][]::new);
    }

    /** Of parallel fibres, the search always finds the same one. */
    private int placeOf(int from, int to) {
        return Arrays.binarySearch(heads[from], to);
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
            if (lastWavelength[from][place] != lightpath.wavelength()) {
                lastWavelength[from][place] = lightpath.wavelength();
                uses[from][place] = 0;
            }
            if (++uses[from][place] > parallel[from][place]) {
                throw new InvalidDesignException(
                        "wavelength " + lightpath.wavelength() + " is used more than once a fibre on "
                                + network.nodes().describe(from, to));
            }
        }
    }
}
