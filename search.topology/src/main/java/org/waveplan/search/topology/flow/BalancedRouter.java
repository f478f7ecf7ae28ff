package org.waveplan.search.topology.flow;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.OptimalRouter;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Route;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

/** The {@link Balancer} as a scorer. */
public class BalancedRouter implements OptimalRouter {
    /** Reached only by gaps near the limit of the arithmetic; it keeps a call without a deadline finite. */
    private static final int MAX_ROUNDS = 150;

    protected final Demands demands;
    protected final Balancer balancer;

    private final double scoringGap;
    private final BooleanSupplier stop;
    private @Nullable WarmStart kept;

    public BalancedRouter(TopologyProblem problem, double scoringGap, BooleanSupplier stop) {
        this(problem.traffic(), problem.degree(), scoringGap, stop);
    }

    /** Creates a router for nodes with up to {@code degree} links out. */
    public BalancedRouter(Traffic traffic, int degree, double scoringGap, BooleanSupplier stop) {
        this.scoringGap = scoringGap;
        this.stop = stop;
        demands = new Demands(traffic);
        balancer = new Balancer(demands, new Links(traffic.size(), degree));
    }

    @Override
    public double score(Topology design, double cutoff) {
        balancer.start(design.heads(), null);
        return first(scoringGap, cutoff);
    }

    @Override
    public double route(int[] heads, double gap, double cutoff) {
        balancer.start(heads, kept);
        return first(gap, cutoff);
    }

    /** The first refinement on new links. */
    protected double first(double gap, double cutoff) {
        return refine(gap, cutoff);
    }

    @Override
    public double refine(double gap, double cutoff) {
        balancer.improve(gap, cutoff, MAX_ROUNDS, stop);
        return balancer.congestion();
    }

    /** Returns the congestion of the present routing. */
    public double congestion() {
        return balancer.congestion();
    }

    @Override
    public double lowerBound() {
        return balancer.lowerBound();
    }

    @Override
    public double[] prices() {
        double sum = Arrays.stream(balancer.price).sum();
        return Arrays.stream(balancer.price)
                .map(price -> sum > 0 ? price / sum : 0)
                .toArray();
    }

    /** Returns the prices that gave {@link #lowerBound}, which the latest need not. */
    public double[] provingPrices() {
        return balancer.provingPrice.clone();
    }

    @Override
    public void keep() {
        if (Double.isFinite(balancer.congestion())) {
            if (kept == null) {
                kept = new WarmStart(demands.commodities(), balancer.links.nodes, balancer.links.degree);
            }
            kept.keep(balancer.links, balancer.flows, balancer.price);
        }
    }

    @Override
    public Topology routed() {
        return balancer.links.topology(balancer.congestion(), this::routes);
    }

    /** Returns the routes, also on links that are no topology. Every demand must have a path. */
    public List<Route> routes() {
        return PathDecomposition.routes(balancer.links, demands, balancer.flows);
    }
}
