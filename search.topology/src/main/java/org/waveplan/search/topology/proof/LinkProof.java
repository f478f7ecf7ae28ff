package org.waveplan.search.topology.proof;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Phase;
import org.waveplan.search.parallel.SearchThread;
import org.waveplan.search.topology.bound.HopBound;
import org.waveplan.search.topology.bound.IdleBound;
import org.waveplan.search.topology.bound.PriceBound;

/**
 * Branch and bound that fixes one link at a time. A partial design falls to its {@link
 * PartialBound}; a whole one to the hop, idle and price bounds, each dearer than the last; and the few that are left are
 * routed. The time is exponential in the number of links.
 */
final class LinkProof implements Proof {
    private static final int INHERITED_ROUNDS = 3;
    private static final int PRICE_ROUNDS = 30;
    private static final double PRICE_STEP = 0.8;

    /** The threads share out the partial designs with this many links. */
    private static final int SHARING_DEPTH = 5;

    private final int degree;
    private final SearchThread<Topology> thread;
    private final CandidateRouter router;
    private final DesignTree tree;
    private final @Nullable PartialBound partialBound;
    private final HopBound hopBound;
    private final IdleBound idleBound;
    private final PriceBound priceBound;
    private final double[] prices;

    LinkProof(TopologyProblem problem, SearchThread<Topology> thread, CandidateRouter router) {
        this.degree = problem.degree();
        this.thread = thread;
        this.router = router;
        this.tree = new DesignTree(problem, thread.effort());
        this.partialBound =
                problem.size() <= PartialBound.MOST_NODES ? new PartialBound(problem, thread.effort()) : null;
        this.hopBound = HopBound.create(problem, thread.effort());
        this.idleBound = new IdleBound(problem, thread.effort());
        this.priceBound = new PriceBound(problem, thread.effort());
        this.prices = new double[problem.size() * degree];
    }

    @Override
    public OptionalDouble searchShare(int shares, double target, Phase phase) {
        int sharingDepth = Math.min(SHARING_DEPTH, prices.length);
        double lowest = Double.POSITIVE_INFINITY;
        boolean descend = true;
        while (tree.advance(descend)) {
            if (!phase.goOn()) {
                return OptionalDouble.empty();
            }
            int depth = tree.depth();
            descend = depth != sharingDepth || owner(depth, shares) == thread.index();
            if (descend && depth % degree == 0) {
                double cutoff = Math.min(target, thread.bestScore() * (1 - TIE));
                boolean whole = depth == prices.length;
                double bound = whole ? boundWhole(cutoff) : boundPartial(cutoff);
                if (whole || bound > cutoff) {
                    lowest = Math.min(lowest, bound);
                    descend = false;
                }
            }
        }
        return OptionalDouble.of(lowest);
    }

    private int owner(int depth, int shares) {
        long hash = 0;
        for (int link = 0; link < depth; link++) {
            hash = (hash + tree.heads()[link]) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> 33) % shares;
    }

    private double boundPartial(double cutoff) {
        int fixed = tree.depth() / degree;
        // The last node has no choice, so the whole design's bound is as quick and better.
        if (partialBound == null || (fixed + 1) * degree == prices.length) {
            return 0;
        }
        return idleBound.least() + partialBound.of(tree.heads(), tree.linksIn(), fixed, cutoff - idleBound.least());
    }

    private double boundWhole(double cutoff) {
        int[] heads = tree.heads();
        double hopCutoff = cutoff - idleBound.least();
        double hops = hopBound.of(heads, hopCutoff);
        if (hops > hopCutoff || hops == Double.POSITIVE_INFINITY) {
            return hops + idleBound.least();
        }
        hopBound.keep();
        double bound = hops + idleBound.of(heads, cutoff - hops);
        if (bound <= cutoff) {
            // Successive designs share most links, and often the bottleneck that the last prices found.
            bound = Math.max(bound, priceBound.ascend(heads, prices, INHERITED_ROUNDS, PRICE_STEP, cutoff));
        }
        if (bound <= cutoff) {
            Arrays.setAll(prices, link -> 1 + idleBound.climb(link));
            bound = Math.max(bound, priceBound.ascend(heads, prices, PRICE_ROUNDS, PRICE_STEP, cutoff));
        }
        return bound > cutoff ? bound : Math.max(bound, router.boundExactly(heads, cutoff));
    }
}
