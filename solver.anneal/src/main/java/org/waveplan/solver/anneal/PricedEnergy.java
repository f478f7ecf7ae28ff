package org.waveplan.solver.anneal;

import java.util.Arrays;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.bound.PriceBound;
import org.waveplan.search.lane.Effort;
import org.waveplan.search.rewire.Energy;
import org.waveplan.search.rewire.HopEnergy;
import org.waveplan.search.rewire.Rewiring;

/**
 * The {@link HopEnergy} plus a share of the <em>excess</em>, by which the {@link PriceBound} lies above it. The
 * congestion alone is a maximum and ignores most good moves; the blend rewards them too. A proposal starts from the
 * current design's prices, so a few rounds suffice, and most proposals fall to the hop energy before any round.
 */
final class PricedEnergy implements Energy {
    private static final double EXCESS_WEIGHT = 0.6;
    private static final double EXCESS_KEPT = 0.8;
    private static final double INHERITED = 0.8;
    private static final int ROUNDS = 12;
    private static final double STEP = 0.4;

    private final HopEnergy hops;
    private final PriceBound priceBound;
    private final Shortlist shortlist;
    private final double[] premiums;
    private final double[] prices;
    private double excess;
    private double proposedHops;
    private double proposedBound;

    PricedEnergy(TopologyProblem problem, HopEnergy hops, Shortlist shortlist, Effort effort) {
        this.hops = hops;
        this.priceBound = new PriceBound(problem, effort);
        this.shortlist = shortlist;
        this.premiums = new double[problem.size() * problem.degree()];
        this.prices = new double[premiums.length];
    }

    @Override
    public double reset(int[] heads) {
        proposedHops = hops.reset(heads);
        Arrays.setAll(prices, link -> 1 + hops.climb(link));
        proposedBound =
                Math.max(proposedHops, priceBound.ascend(heads, prices, 3 * ROUNDS, STEP, Double.POSITIVE_INFINITY));
        keepPrices();
        return proposedHops + EXCESS_WEIGHT * excess;
    }

    @Override
    public double ofProposal(Rewiring links, double cutoff) {
        double hopCutoff = cutoff - EXCESS_WEIGHT * EXCESS_KEPT * excess;
        proposedHops = hops.ofProposal(links, hopCutoff);
        if (proposedHops > hopCutoff) {
            return Double.POSITIVE_INFINITY;
        }
        for (int link = 0; link < prices.length; link++) {
            prices[link] = Math.max(0, 1 + hops.climb(link) + INHERITED * premiums[links.origin(link)]);
        }
        double priceCutoff = proposedHops + (cutoff - proposedHops) / EXCESS_WEIGHT;
        proposedBound = Math.max(proposedHops, priceBound.ascend(links.proposal(), prices, ROUNDS, STEP, priceCutoff));
        return proposedHops + EXCESS_WEIGHT * (proposedBound - proposedHops);
    }

    @Override
    public void accepted(Rewiring links) {
        hops.accepted(links);
        keepPrices();
        shortlist.consider(links.current(), proposedBound);
    }

    private void keepPrices() {
        excess = proposedBound - proposedHops;
        for (int link = 0; link < prices.length; link++) {
            premiums[link] = prices[link] - 1 - hops.climb(link);
        }
    }
}
