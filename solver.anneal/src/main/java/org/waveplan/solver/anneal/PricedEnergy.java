package org.waveplan.solver.anneal;

import java.util.Arrays;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Effort;
import org.waveplan.search.topology.bound.PriceBound;
import org.waveplan.search.topology.rewire.Energy;
import org.waveplan.search.topology.rewire.HopEnergy;
import org.waveplan.search.topology.rewire.Rewiring;

/**
 * The {@link HopEnergy} plus a share of the <em>excess</em>, by which the {@link PriceBound} lies above it. The
 * congestion alone is a maximum and ignores most good moves; the blend rewards them too. A proposal starts from the
 * current design's prices, so a few rounds suffice, and most proposals fall to the hop energy before any round.
 */
final class PricedEnergy implements Energy {
    /**
     * How closely the energy follows the congestion.
     *
     * @param weight the share of the excess that counts
     * @param rounds the most rounds of price ascent for a proposal
     */
    record Pricing(double weight, int rounds) {
        static final Pricing ROUGH = new Pricing(0.6, 12);
        static final Pricing FINE = new Pricing(0.8, 36);
    }

    /** A move is assumed to keep at least this share of the excess. */
    private static final double EXCESS_KEPT = 0.8;

    /** Among so few links, one move can remove a bottleneck and all the excess with it. */
    private static final int FEW_LINKS = 40;

    /** The share of a link's premium, its price above that of the hop and idle bounds, which a proposal begins with. */
    private static final double INHERITED = 0.8;

    private static final double STEP = 0.4;

    private final HopEnergy hops;
    private final Pricing pricing;
    private final PriceBound priceBound;
    private final RoutingQueue queue;
    private final double[] premiums;
    private final double[] prices;
    private double excess;
    private double proposedHops;
    private double proposedBound;

    PricedEnergy(TopologyProblem problem, HopEnergy hops, Pricing pricing, RoutingQueue queue, Effort effort) {
        this.hops = hops;
        this.pricing = pricing;
        this.priceBound = new PriceBound(problem, effort);
        this.queue = queue;
        this.premiums = new double[problem.size() * problem.degree()];
        this.prices = new double[premiums.length];
    }

    @Override
    public double reset(int[] heads) {
        proposedHops = hops.reset(heads);
        Arrays.setAll(prices, link -> 1 + hops.climb(link));
        proposedBound = Math.max(
                proposedHops, priceBound.ascend(heads, prices, Pricing.FINE.rounds(), STEP, Double.POSITIVE_INFINITY));
        keepPrices();
        return proposedHops + pricing.weight() * excess;
    }

    @Override
    public double ofProposal(Rewiring links, double cutoff) {
        double hopCutoff = cutoff - (prices.length <= FEW_LINKS ? 0 : pricing.weight() * EXCESS_KEPT * excess);
        proposedHops = hops.ofProposal(links, hopCutoff);
        if (proposedHops > hopCutoff) {
            return Double.POSITIVE_INFINITY;
        }
        for (int link = 0; link < prices.length; link++) {
            prices[link] = Math.max(0, 1 + hops.climb(link) + INHERITED * premiums[links.origin(link)]);
        }
        double priceCutoff = proposedHops + (cutoff - proposedHops) / pricing.weight();
        proposedBound = Math.max(
                proposedHops, priceBound.ascend(links.proposal(), prices, pricing.rounds(), STEP, priceCutoff));
        return proposedHops + pricing.weight() * (proposedBound - proposedHops);
    }

    @Override
    public void accepted(Rewiring links) {
        hops.accepted(links);
        keepPrices();
        queue.consider(links.current(), proposedBound);
    }

    private void keepPrices() {
        excess = proposedBound - proposedHops;
        for (int link = 0; link < prices.length; link++) {
            premiums[link] = prices[link] - 1 - hops.climb(link);
        }
    }
}
