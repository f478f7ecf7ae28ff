package org.waveplan.search.topology.rewire;

import java.util.Arrays;
import java.util.BitSet;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Effort;
import org.waveplan.search.topology.bound.HopBound;

/** The mean link load on paths of fewest hops that go round the full nodes, whose links have no room for transit. */
public final class DetourEnergy implements Energy {
    private final int degree;
    private final BitSet full;
    private final HopBound fromFull;
    private final HopBound fromOthers;
    private final int[] withoutTransit;

    public DetourEnergy(TopologyProblem problem, BitSet full, Effort effort) {
        this.degree = problem.degree();
        this.full = full;
        this.fromFull = HopBound.create(sentBy(problem, full, true), effort);
        this.fromOthers = HopBound.create(sentBy(problem, full, false), effort);
        this.withoutTransit = new int[problem.size() * degree];
    }

    private static TopologyProblem sentBy(TopologyProblem problem, BitSet full, boolean ofFull) {
        double[] volumes = problem.traffic().toArray();
        Arrays.setAll(volumes, pair -> full.get(pair / problem.size()) == ofFull ? volumes[pair] : 0);
        return new TopologyProblem(new Traffic(problem.traffic().nodes(), volumes), problem.degree());
    }

    /** Measures any links, and leaves the current ones as they are. */
    public double of(int[] heads) {
        return fromOthers.of(cutBehindFullNodes(heads), Double.POSITIVE_INFINITY)
                + fromFull.of(heads, Double.POSITIVE_INFINITY);
    }

    @Override
    public double reset(int[] heads) {
        double energy = of(heads);
        keep();
        return energy;
    }

    @Override
    public double ofProposal(Rewiring links, double cutoff) {
        double others = fromOthers.of(cutBehindFullNodes(links.proposal()), cutoff);
        return others > cutoff ? others : others + fromFull.of(links.proposal(), cutoff - others);
    }

    @Override
    public void accepted(Rewiring links) {
        keep();
    }

    private void keep() {
        fromFull.keep();
        fromOthers.keep();
    }

    /** Turns the links out of full nodes into loops. */
    private int[] cutBehindFullNodes(int[] heads) {
        System.arraycopy(heads, 0, withoutTransit, 0, heads.length);
        for (int node = full.nextSetBit(0); node >= 0; node = full.nextSetBit(node + 1)) {
            Arrays.fill(withoutTransit, node * degree, (node + 1) * degree, node);
        }
        return withoutTransit;
    }
}
