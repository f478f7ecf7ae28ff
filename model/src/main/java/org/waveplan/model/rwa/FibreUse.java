package org.waveplan.model.rwa;

import java.util.Arrays;
import java.util.List;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Network;
import org.waveplan.model.NodePath;

/** Checks that lightpaths follow fibres and that no two share a wavelength on one fibre. */
final class FibreUse {
    private FibreUse() {}

    static void validate(Network network, List<Lightpath> lightpaths) {
        long size = network.size();
        long[] fibres = network.links().stream()
                .mapToLong(link -> link.from() * size + link.to())
                .sorted()
                .toArray();
        long[] links = Arrays.stream(fibres).distinct().toArray();
        int[] parallel = new int[links.length];
        for (long fibre : fibres) {
            parallel[Arrays.binarySearch(links, fibre)]++;
        }

        // Each use is a link in the high half and a wavelength in the low half, so sorting puts clashes side by side.
        long[] uses = new long
                [lightpaths.stream().mapToInt(each -> each.path().hops()).sum()];
        int count = 0;
        for (Lightpath lightpath : lightpaths) {
            NodePath path = lightpath.path();
            for (int hop = 0; hop < path.hops(); hop++) {
                long link = Arrays.binarySearch(links, path.node(hop) * size + path.node(hop + 1));
                if (link < 0) {
                    throw new InvalidDesignException("a lightpath uses "
                            + network.nodes().describe(path.node(hop), path.node(hop + 1)) + ", which is no fibre");
                }
                uses[count++] = (link << Integer.SIZE) | lightpath.wavelength();
            }
        }
        Arrays.sort(uses);
        for (int use = 0; use < uses.length; use++) {
            int link = (int) (uses[use] >> Integer.SIZE);
            if (use >= parallel[link] && uses[use - parallel[link]] == uses[use]) {
                throw new InvalidDesignException("wavelength " + (int) uses[use] + " is used more than once a fibre on "
                        + network.nodes().describe((int) (links[link] / size), (int) (links[link] % size)));
            }
        }
    }
}
