package org.waveplan.problem.topology;

import java.util.List;
import org.waveplan.api.OptimalRouter;
import org.waveplan.api.Router;
import org.waveplan.api.Run;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.problem.topology.routing.RoutingLimit;
import org.waveplan.search.topology.flow.BalancedRouter;

/**
 * Routes one design as well as its size and the time left allow.
 *
 * <p>The balancer goes first, since it always has a routing to show. The {@code lp} evaluator follows where it is quick,
 * for exact loads and the fewest split demands, and on medium designs where the balancer left a gap. Sizes are in flow variables: nodes times links.
 */
final class FinalRouting {
    /** A design with routes, a bound on every routing of its links, and the lists of link prices that may prove it. */
    record Routed(Topology design, double lowerBound, List<double[]> prices) {}

    /** The program takes a tenth of a second up to here, and a few seconds up to {@link RoutingLimit#MEDIUM}. */
    private static final long SMALL = 3_000;

    /** Enough to load the LP solver and solve a small program; a short budget spares less, and may go without. */
    private static final double LP_SECONDS = 0.35;

    private static final double LP_SHARE_OF_BUDGET = 0.06;
    private static final double SECONDS_A_VARIABLE = 6e-6;
    private static final double LARGEST_SHARE_OF_BUDGET = 0.25;

    private final TopologyProblem problem;
    private final Run<Topology> run;
    private final long variables;

    FinalRouting(TopologyProblem problem, Run<Topology> run) {
        this.problem = problem;
        this.run = run;
        variables = variables(problem);
    }

    /** Returns how much of a time budget to hold back. */
    static double secondsWanted(TopologyProblem problem, double budgetSeconds) {
        double forLp = Math.min(LP_SECONDS, LP_SHARE_OF_BUDGET * budgetSeconds);
        return Math.min(LARGEST_SHARE_OF_BUDGET * budgetSeconds, forLp + SECONDS_A_VARIABLE * variables(problem));
    }

    /** Routes quickly and without any service. */
    static Topology rough(TopologyProblem problem, Topology design) {
        Router router =
                new BalancedRouter(problem, RoutingLimit.ROUGH_GAP, () -> variables(problem) > RoutingLimit.LARGE);
        router.score(design);
        return router.routed();
    }

    Routed of(Topology design) {
        BalancedRouter balancer =
                RoutingLimit.route(problem.traffic(), design.heads(), RoutingLimit.finestGap(variables), run);
        double congestion = balancer.congestion();
        boolean open = congestion > balancer.lowerBound() * (1 + RoutingLimit.CLOSED_GAP);
        if (variables <= (open ? RoutingLimit.MEDIUM : SMALL)
                && !run.stopped()
                && run.scorer("lp").orElse(null) instanceof Router exact
                && exact.score(design) <= congestion * (1 + RoutingLimit.EXACT_GAP)) {
            return new Routed(
                    exact.routed(),
                    Math.max(balancer.lowerBound(), exact.lowerBound()),
                    exact instanceof OptimalRouter priced
                            ? List.of(balancer.provingPrices(), priced.prices())
                            : List.of(balancer.provingPrices()));
        }
        return new Routed(balancer.routed(), balancer.lowerBound(), List.of(balancer.provingPrices()));
    }

    private static long variables(TopologyProblem problem) {
        return (long) problem.size() * problem.size() * problem.degree();
    }
}
