package org.waveplan.problem.topology;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.waveplan.api.Run;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.ParallelSearch;
import org.waveplan.search.parallel.Phase;
import org.waveplan.search.parallel.SearchThread;
import org.waveplan.search.topology.BranchExchange;
import org.waveplan.search.topology.bound.TopologyBounds;
import org.waveplan.search.topology.flow.BalancedRouter;
import org.waveplan.search.topology.flow.RouteShortening;
import org.waveplan.search.topology.rewire.Annealer;
import org.waveplan.search.topology.rewire.Annealer.Cooling;
import org.waveplan.search.topology.rewire.DetourEnergy;

/**
 * Where the busiest node decides, many designs are optimal, and this looks among them for one with few hops. It anneals
 * on the hops, which may overload the next busiest nodes, and then exchanges links at the bottleneck until the optimum is
 * met again. It is a heuristic.
 */
final class FewerHops {
    private static final double EFFORT_PER_LINK_CUBED = 300;
    private static final double MOST_EFFORT = 3e8;
    private static final double ANNEALING_SHARE_OF_TIME = 0.4;
    private static final double REPAIR_SHARE_OF_TIME = 0.8;
    private static final Cooling COOLING = new Cooling(0.15, 0.5, 0.1);
    private static final int MOST_REPAIRS = 100;

    /** Keeps the repairs of a large design to a few seconds, in flow variables routed. */
    private static final long MOST_VARIABLES_REPAIRED = 4_000_000;

    private static final int EFFORT_PER_VARIABLE = 800;

    /** How many partners a link at the bottleneck is offered; it takes the one that costs the fewest hops. */
    private static final int PARTNERS = 40;

    /** Congestions this close count as equal. */
    private static final double ROUNDING = 1e-10;

    /** A routing this close to the optimum is near enough for its shortening to close the rest. */
    private static final double ROUTING_GAP = 1e-4;

    private final TopologyProblem problem;
    private final BusiestNodes busiest;
    private final Run<Topology> run;
    private final double optimum;

    FewerHops(BusiestNodes busiest, Run<Topology> run) {
        this.problem = busiest.problem();
        this.busiest = busiest;
        this.run = run;
        this.optimum = TopologyBounds.busiestNode(problem);
    }

    /** Returns the same links with routes that are no longer. */
    Topology withShorterRoutes(Topology routed) {
        Topology shorter = routed.withRoutes(RouteShortening.shorten(
                problem.traffic(), routed.links(), routed.routes().orElseThrow(), optimum, run::stopped));
        return isAsGood(shorter, routed) ? shorter : routed;
    }

    /** Returns a routed design with no more congestion than this one, and the fewest hops that were found. */
    Topology withOtherLinks(Topology routed) {
        Topology first = withShorterRoutes(routed);
        try (ParallelSearch<Topology> threads = new ParallelSearch<>(run, offer -> {})) {
            threads.each(thread -> {
                thread.offer(first, carried(first));
                anneal(first, thread);
            });
            return threads.best().map(ParallelSearch.Scored::design).orElse(first);
        }
    }

    private void anneal(Topology first, SearchThread<Topology> thread) {
        DetourEnergy hops = new DetourEnergy(problem, busiest.asSet(), thread.effort());
        if (problem.degree() == problem.size() - 1 || Double.isInfinite(hops.of(first.heads()))) {
            return;
        }
        double effort = Math.min(MOST_EFFORT, EFFORT_PER_LINK_CUBED * Math.pow(first.linkCount(), 3));
        int[] heads = new Annealer(problem, thread)
                .anneal(first.heads(), hops, COOLING, thread.phase(effort, ANNEALING_SHARE_OF_TIME));
        repair(Topology.of(problem.degree(), heads), hops, thread)
                .filter(repaired -> isAsGood(repaired, first))
                .ifPresent(repaired -> thread.offer(repaired, carried(repaired)));
    }

    /** Makes exchanges that lower the congestion, and returns the routed design if that comes down to the optimum. */
    private Optional<Topology> repair(Topology start, DetourEnergy hops, SearchThread<Topology> thread) {
        BalancedRouter router = new BalancedRouter(problem, ROUTING_GAP, run::stopped);
        Phase phase = thread.phase(Double.POSITIVE_INFINITY, REPAIR_SHARE_OF_TIME);
        long variables = (long) problem.size() * start.linkCount();
        long repairs = Math.min(MOST_REPAIRS, 1 + MOST_VARIABLES_REPAIRED / variables);
        Topology current = start;
        double lowest = Double.POSITIVE_INFINITY;
        double[] prices = {};
        for (int tried = 0; tried < repairs && phase.goOn(); tried++) {
            Topology next = tried == 0 ? start : exchangeAtBottleneck(current, prices, hops, thread.random());
            double congestion = router.score(next, lowest);
            thread.effort().add(EFFORT_PER_VARIABLE * variables);
            if (congestion <= optimum * (1 + 2 * ROUTING_GAP)) {
                return Optional.of(withShorterRoutes(router.routed()));
            }
            if (tried == 0 || congestion < lowest * (1 - 2 * ROUTING_GAP)) {
                current = next;
                lowest = congestion;
                prices = router.provingPrices();
            }
        }
        return Optional.empty();
    }

    /** Changes a link of a node at either end of a dear link. */
    private static Topology exchangeAtBottleneck(
            Topology design, double[] prices, DetourEnergy hops, SplittableRandom random) {
        int dear = 0;
        for (double left = random.nextDouble() * Arrays.stream(prices).sum(); dear < prices.length - 1; dear++) {
            left -= prices[dear];
            if (left < 0) {
                break;
            }
        }
        int node = random.nextBoolean() ? design.tail(dear) : design.head(dear);
        int[] atNode = IntStream.range(0, design.linkCount())
                .filter(link -> design.tail(link) == node || design.head(link) == node)
                .toArray();
        int changed = atNode[random.nextInt(atNode.length)];
        Topology best = design;
        double fewest = Double.POSITIVE_INFINITY;
        for (int partner : random.ints(PARTNERS, 0, design.linkCount()).toArray()) {
            if (BranchExchange.isAllowed(design, changed, partner)) {
                Topology next = new BranchExchange(changed, partner).applyTo(design);
                double energy = hops.of(next.heads());
                best = energy < fewest ? next : best;
                fewest = Math.min(fewest, energy);
            }
        }
        return best;
    }

    private boolean isAsGood(Topology design, Topology other) {
        return problem.objective(design) <= problem.objective(other) * (1 + ROUNDING);
    }

    private static double carried(Topology design) {
        return Arrays.stream(design.loads()).sum();
    }
}
