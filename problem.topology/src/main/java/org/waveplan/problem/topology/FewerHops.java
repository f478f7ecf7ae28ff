package org.waveplan.problem.topology;

import java.util.Arrays;
import org.waveplan.api.Run;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.ParallelSearch;
import org.waveplan.search.parallel.Phase;
import org.waveplan.search.parallel.SearchThread;
import org.waveplan.search.topology.bound.TopologyBounds;
import org.waveplan.search.topology.flow.BalancedRouter;
import org.waveplan.search.topology.flow.RouteShortening;
import org.waveplan.search.topology.rewire.Annealer;
import org.waveplan.search.topology.rewire.Annealer.Cooling;
import org.waveplan.search.topology.rewire.DetourEnergy;
import org.waveplan.search.topology.rewire.Energy;

/**
 * Where the busiest node decides, many designs are optimal, and this looks among them for one with few hops. It anneals
 * on the hops in stages, and keeps the links of each stage that can still be routed at the optimum. It is a heuristic.
 */
final class FewerHops {
    private static final double EFFORT_PER_LINK_CUBED = 300;
    private static final double MOST_EFFORT = 6e8;
    private static final double SHARE_OF_TIME_LEFT = 0.5;
    private static final int STAGES = 6;
    private static final double MELTING_SHARE = 0.5;
    private static final double FIRST_WARMTH = 0.6;
    private static final double COOLING_PER_STAGE = 0.75;

    /** Congestions this close count as equal. */
    private static final double ROUNDING = 1e-10;

    /** A routing this close to the optimum is near enough for its shortening to close the rest. */
    private static final double ROUTING_GAP = 1e-5;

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
        Energy hops = new DetourEnergy(problem, busiest.asSet(), thread.effort());
        if (problem.degree() == problem.size() - 1 || Double.isInfinite(hops.reset(first.heads()))) {
            return;
        }
        Annealer annealer = new Annealer(problem, thread);
        double effort = Math.min(MOST_EFFORT, EFFORT_PER_LINK_CUBED * Math.pow(first.linkCount(), 3));
        Phase phase = thread.phase(effort, SHARE_OF_TIME_LEFT);
        int[] heads = first.heads();
        double warmth = FIRST_WARMTH;
        for (int stage = 0; stage < STAGES && phase.goOn(); stage++) {
            Cooling cooling = new Cooling(stage == 0 ? MELTING_SHARE : 0, warmth, warmth * COOLING_PER_STAGE);
            int[] next = annealer.anneal(heads, hops, cooling, phase.part(1.0 / (STAGES - stage)));
            if (!Arrays.equals(next, heads)) {
                offerIfOptimal(Topology.of(problem.degree(), next), first, thread);
            }
            heads = next;
            warmth *= COOLING_PER_STAGE;
        }
    }

    private void offerIfOptimal(Topology links, Topology first, SearchThread<Topology> thread) {
        BalancedRouter router = new BalancedRouter(problem, ROUTING_GAP, run::stopped);
        if (router.score(links, optimum * (1 + ROUTING_GAP)) <= optimum * (1 + 2 * ROUTING_GAP)) {
            Topology shorter = withShorterRoutes(router.routed());
            if (isAsGood(shorter, first)) {
                thread.offer(shorter, carried(shorter));
            }
        }
    }

    private boolean isAsGood(Topology design, Topology other) {
        return problem.objective(design) <= problem.objective(other) * (1 + ROUNDING);
    }

    private static double carried(Topology design) {
        return Arrays.stream(design.loads()).sum();
    }
}
