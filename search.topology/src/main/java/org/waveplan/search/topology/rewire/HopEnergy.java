package org.waveplan.search.topology.rewire;

import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Effort;
import org.waveplan.search.topology.bound.HopBound;
import org.waveplan.search.topology.bound.IdleBound;

/** The hop bound plus the idle bound: a cheap stand-in for the congestion, and never above it. */
public final class HopEnergy implements Energy {
    /** A move is assumed to save no more than the idle capacity of this many average links. */
    private static final double IDLE_LINKS_SAVED = 7;

    private final HopBound hopBound;
    private final IdleBound idleBound;
    private double idle;
    private double proposedIdle;

    public HopEnergy(TopologyProblem problem, Effort effort) {
        this.hopBound = HopBound.create(problem, effort);
        this.idleBound = new IdleBound(problem, effort);
    }

    @Override
    public double reset(int[] heads) {
        double hops = hopBound.of(heads, Double.POSITIVE_INFINITY);
        hopBound.keep();
        idle = idleBound.of(heads, Double.POSITIVE_INFINITY);
        return hops + idle;
    }

    @Override
    public double ofProposal(Rewiring links, double cutoff) {
        int[] heads = links.proposal();
        double hopCutoff = cutoff - Math.max(idleBound.least(), idle * (1 - IDLE_LINKS_SAVED / heads.length));
        double hops = hopBound.of(heads, hopCutoff);
        if (hops > hopCutoff || hops == Double.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        proposedIdle = idleBound.of(heads, cutoff - hops);
        return hops + proposedIdle;
    }

    @Override
    public void accepted(Rewiring links) {
        hopBound.keep();
        idle = proposedIdle;
    }

    /** Returns {@link IdleBound#climb} for the links that were last measured in full. */
    public int climb(int link) {
        return idleBound.climb(link);
    }
}
