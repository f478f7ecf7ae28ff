package org.waveplan.search.rwa.bound;

import java.util.function.BooleanSupplier;
import org.waveplan.search.Ordering;
import org.waveplan.search.rwa.graph.DemandPairs;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.graph.TargetTree;

/**
 * The lightpaths that enter a set of nodes share the fibres that enter it. The sets tried are the balls of every radius
 * around a node, measured in the flow's prices. The flow's optimum is often such a cut, and this finds it long before
 * the prices themselves have singled it out.
 */
final class BallCutBound {
    /** Each centre costs a pass over all pairs and fibres, so large instances get fewer centres. */
    private static final int WORK_LIMIT = 2_000_000;

    private BallCutBound() {}

    static PricedBound of(DemandPairs pairs, double[] prices, BooleanSupplier stopped) {
        FibreGraph graph = pairs.graph();
        TargetTree tree = new TargetTree(graph, prices);
        int stride = 1 + (int) ((long) graph.transitNodes() * (pairs.count() + graph.fibres()) / WORK_LIMIT);
        PricedBound bound = PricedBound.none(graph);
        int[] rank = new int[graph.nodes()];
        for (int centre = 0; centre < graph.transitNodes() && !stopped.getAsBoolean(); centre += stride) {
            tree.grow(centre);
            // The bits of floats without a sign sort as the floats do.
            int[] nearestFirst =
                    Ordering.ascending(graph.nodes(), node -> Float.floatToIntBits((float) tree.distanceFrom(node)));
            for (int place = 0; place < rank.length; place++) {
                rank[nearestFirst[place]] = place;
            }
            bound = bound.orHigher(tightestBall(pairs, rank));
        }
        return bound;
    }

    private static PricedBound tightestBall(DemandPairs pairs, int[] rank) {
        FibreGraph graph = pairs.graph();
        // How each count changes when the ball takes in the node of that rank.
        int[] lightpathChanges = new int[rank.length];
        int[] fibreChanges = new int[rank.length];
        for (int pair = 0; pair < pairs.count(); pair++) {
            addEntering(lightpathChanges, rank[pairs.source(pair)], rank[pairs.target(pair)], pairs.lightpaths(pair));
        }
        for (int fibre = 0; fibre < graph.fibres(); fibre++) {
            addEntering(fibreChanges, rank[graph.tail(fibre)], rank[graph.head(fibre)], 1);
        }
        int bound = 0;
        int tightest = 0;
        int lightpaths = 0;
        int fibres = 0;
        for (int radius = 0; radius < rank.length; radius++) {
            lightpaths += lightpathChanges[radius];
            fibres += fibreChanges[radius];
            if (NodeCutBound.share(lightpaths, fibres) > bound) {
                bound = NodeCutBound.share(lightpaths, fibres);
                tightest = radius;
            }
        }
        int radius = tightest;
        return PricedBound.ofCut(
                graph, bound, fibre -> rank[graph.head(fibre)] <= radius && radius < rank[graph.tail(fibre)]);
    }

    private static void addEntering(int[] changes, int fromRank, int toRank, int count) {
        if (toRank < fromRank) {
            changes[toRank] += count;
            changes[fromRank] -= count;
        }
    }
}
