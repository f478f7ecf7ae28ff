package org.waveplan.problem.topology.routing;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveplan.api.Run;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Task;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Link;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Route;
import org.waveplan.search.graph.Digraph;
import org.waveplan.search.topology.flow.BalancedRouter;
import org.waveplan.search.topology.flow.Links;
import org.waveplan.search.topology.flow.RouteShortening;

/** The best routing on links of unequal degrees. Most such links have room to spare, so the routes are then shortened. */
public final class UnequalRouteTask implements Task<RouteProblem, List<Route>> {
    /** The flows of this many take 400 MB. */
    private static final long MOST_VARIABLES = 50_000_000;

    private final RouteProblem problem;
    private final Traffic traffic;
    private final int[] heads;

    public UnequalRouteTask(Traffic traffic, List<Link> links) {
        // In the order of their tails, the links are in the order of the router's.
        this.problem = new RouteProblem(
                traffic,
                links.stream()
                        .sorted(Comparator.comparingInt(Link::from).thenComparingInt(Link::to))
                        .toList());
        this.traffic = traffic;
        this.heads = Links.heads(traffic.size(), problem.links());
        if (variables() > MOST_VARIABLES) {
            throw new BadInputException(
                    "route needs memory for the nodes squared times the most links of one node, here " + variables()
                            + " flows, and takes at most " + MOST_VARIABLES + "; route a part of the network");
        }
        requirePaths();
    }

    private void requirePaths() {
        Digraph graph = Digraph.of(traffic.size(), problem.links());
        for (int source = 0; source < traffic.size(); source++) {
            int[] hops = graph.hopsFrom(source);
            for (int target = 0; target < traffic.size(); target++) {
                if (hops[target] == Digraph.UNREACHED && traffic.volume(source, target) > 0) {
                    throw new NoDesignException(
                            "demand " + traffic.nodes().describe(source, target) + " has no path on the given links."
                                    + " Each row of an edge list is one direction",
                            true);
                }
            }
        }
    }

    @Override
    public RouteProblem problem() {
        return problem;
    }

    @Override
    public String objectiveName() {
        return "congestion";
    }

    @Override
    public boolean usesSolver() {
        return false;
    }

    /** Returns paths of fewest hops. */
    @Override
    public Optional<List<Route>> initial() {
        BalancedRouter router = new BalancedRouter(traffic, heads.length / traffic.size(), 0, () -> true);
        router.route(heads, 0, Double.POSITIVE_INFINITY);
        return Optional.of(router.routes());
    }

    @Override
    public List<Route> finish(List<Route> best, Run<List<Route>> run) {
        BalancedRouter router = RoutingLimit.route(traffic, heads, RoutingLimit.finestGap(variables()), run);
        double[] bySlot = router.provingPrices();
        double[] prices = IntStream.range(0, heads.length)
                .filter(slot -> heads[slot] >= 0)
                .mapToDouble(slot -> bySlot[slot])
                .toArray();
        LinkPrices.report(traffic, problem.links(), prices, run);
        List<Route> routes = router.routes();
        return variables() > RoutingLimit.LARGE
                ? routes
                : RouteShortening.shorten(traffic, problem.links(), routes, problem.objective(routes), run::stopped);
    }

    @Override
    public void describe(Result<RouteProblem, List<Route>> result, PrintWriter out) {
        RouteKind.routed(result).print(out);
    }

    private long variables() {
        return (long) traffic.size() * heads.length;
    }
}
