package org.waveplan.search.spectrum.plan;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.waveplan.model.spectrum.Block;
import org.waveplan.model.spectrum.SpectrumProblem;

/** The slots of each resource that are not occupied. A junction has all its slots free. Immutable. */
public final class FreeSlots {
    private final List<BitSet> occupied;

    FreeSlots(SpectrumProblem problem, int[] resourceOfLink, int cliques) {
        occupied = Stream.generate(BitSet::new).limit(cliques).toList();
        for (Block block : problem.occupied()) {
            occupied.get(resourceOfLink[block.link()]).set(block.first(), block.end());
        }
    }

    /** Returns the first occupied slot from this one on, or {@link Integer#MAX_VALUE}. */
    public int nextOccupied(int resource, int slot) {
        int next = occupied.get(resource).nextSetBit(slot);
        return next < 0 ? Integer.MAX_VALUE : next;
    }

    /** Returns the first free slot from this one on. */
    public int nextFree(int resource, int slot) {
        return occupied.get(resource).nextClearBit(slot);
    }

    /** Says whether a route meets no occupied slot when it begins at {@code first}. */
    public boolean fits(SizedRoute route, int first) {
        for (int resource : route.resources) {
            if (nextOccupied(resource, first) - route.width < first) {
                return false;
            }
        }
        return true;
    }
}
