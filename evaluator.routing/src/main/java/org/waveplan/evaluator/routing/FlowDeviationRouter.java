package org.waveplan.evaluator.routing;

import java.util.function.BooleanSupplier;
import org.waveplan.api.Router;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.flow.Demands;
import org.waveplan.search.topology.flow.Flows;
import org.waveplan.search.topology.flow.Links;
import org.waveplan.search.topology.flow.PathDecomposition;

/**
 * Gazen and Ersoy's modified flow deviation. From the minimum-hop routing, it removes the busiest link and those close
 * to it, routes again by minimum hops, and takes the best blend of the two routings, found by Fibonacci search. It ends
 * when the gain is small or the removal cuts off a demand.
 *
 * <p>An iteration costs one minimum-hop routing. The result is never worse than that routing and need not be optimal.
 */
final class FlowDeviationRouter implements Router {
    private final Demands demands;
    private final Links links;
    private final MinHopPaths paths;
    private final Flows flows;
    private final Flows deviated;
    private final double closeness;
    private final double minGain;
    private final BooleanSupplier stop;

    private double congestion;
    private double lowerBound;

    /**
     * @param closeness links within this share of the busiest load are removed with the busiest
     * @param minGain an iteration that lowers the congestion by less than this share is the last
     */
    FlowDeviationRouter(TopologyProblem problem, double closeness, double minGain, BooleanSupplier stop) {
        this.closeness = closeness;
        this.minGain = minGain;
        this.stop = stop;
        demands = new Demands(problem.traffic());
        links = new Links(problem.size(), problem.degree());
        paths = new MinHopPaths(demands, links);
        flows = new Flows(demands.commodities(), links.count);
        deviated = new Flows(demands.commodities(), links.count);
    }

    @Override
    public double score(Topology design, double cutoff) {
        links.set(design.heads());
        congestion = assign(flows);
        lowerBound = paths.meanLoad();
        boolean gaining = Double.isFinite(congestion) && lowerBound <= cutoff;
        while (gaining && !stop.getAsBoolean()) {
            gaining = deviate(design.heads());
        }
        links.set(design.heads());
        return congestion;
    }

    private boolean deviate(int[] heads) {
        for (int link = 0; link < heads.length; link++) {
            if (flows.load[link] >= (1 - closeness) * congestion) {
                heads[link] = -1;
            }
        }
        links.set(heads);
        if (Double.isInfinite(assign(deviated))) {
            return false;
        }
        double kept = FibonacciSearch.minimumOf(this::blendedCongestion);
        double before = congestion;
        if (blendedCongestion(kept) < before) {
            flows.blend(kept, deviated);
            congestion = flows.congestion();
        }
        return congestion < (1 - minGain) * before;
    }

    private double assign(Flows into) {
        into.clear();
        return paths.assign(Double.POSITIVE_INFINITY, (commodity, volume, path, length) -> {
            for (int hop = 0; hop < length; hop++) {
                into.add(commodity, path[hop], volume);
            }
        });
    }

    private double blendedCongestion(double kept) {
        double largest = 0;
        for (int link = 0; link < links.count; link++) {
            largest = Math.max(largest, kept * flows.load[link] + (1 - kept) * deviated.load[link]);
        }
        return largest;
    }

    @Override
    public double lowerBound() {
        return lowerBound;
    }

    @Override
    public Topology routed() {
        return links.topology(congestion, () -> PathDecomposition.routes(links, demands, flows));
    }
}
