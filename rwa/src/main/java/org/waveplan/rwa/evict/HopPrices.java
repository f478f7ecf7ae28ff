package org.waveplan.rwa.evict;

import java.util.function.BooleanSupplier;
import org.waveplan.search.rwa.graph.Assignment;
import org.waveplan.search.rwa.graph.DemandPairs;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.graph.TargetTree;

/**
 * The dual of routing on the fewest hops with so many lightpaths a fibre, by subgradient steps. A fibre costs one hop,
 * and on top of that the detour that it forces on others because it is full.
 */
final class HopPrices {
    private static final int MOST_STEPS = 100;
    private static final long WORK_LIMIT = 10_000_000;

    /** The hops by which the first step raises the price of a fibre with twice the load that it can take. */
    private static final double FIRST_STEP = 2;

    private HopPrices() {}

    /** Returns the mean prices of the later steps, which is 1 for all fibres if there is no time for steps. */
    static double[] of(DemandPairs pairs, Assignment lighting, BooleanSupplier stopped) {
        FibreGraph graph = pairs.graph();
        double capacity = lighting.wavelengths();
        long workOfStep = (long) pairs.targets() * graph.fibres() + lighting.hops();
        int steps = (int) Math.min(MOST_STEPS, WORK_LIMIT / workOfStep);
        double[] prices = graph.unitLengths();
        double[] mean = graph.unitLengths();
        TargetTree tree = new TargetTree(graph, prices);
        for (int step = 0; step < steps && !stopped.getAsBoolean(); step++) {
            int[] load = load(pairs, tree);
            double length = FIRST_STEP / Math.sqrt(1 + step);
            int averaged = Math.max(1, 1 + step - steps / 2);
            for (int fibre = 0; fibre < prices.length; fibre++) {
                prices[fibre] = Math.max(1, prices[fibre] + length * (load[fibre] / capacity - 1));
                mean[fibre] += (prices[fibre] - mean[fibre]) / averaged;
            }
        }
        return mean;
    }

    private static int[] load(DemandPairs pairs, TargetTree tree) {
        FibreGraph graph = pairs.graph();
        int[] load = new int[graph.fibres()];
        for (int target = 0; target < graph.nodes(); target++) {
            if (pairs.begin(target) < pairs.end(target)) {
                tree.grow(target);
            }
            for (int pair = pairs.begin(target); pair < pairs.end(target); pair++) {
                for (int fibre : tree.routeFrom(pairs.source(pair))) {
                    load[fibre] += pairs.lightpaths(pair);
                }
            }
        }
        return load;
    }
}
