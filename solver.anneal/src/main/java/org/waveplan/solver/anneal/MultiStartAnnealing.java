package org.waveplan.solver.anneal;

import java.util.List;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Phase;
import org.waveplan.search.parallel.SearchThread;
import org.waveplan.search.topology.proof.CandidateRouter;
import org.waveplan.search.topology.rewire.Annealer;
import org.waveplan.search.topology.rewire.Annealer.Cooling;
import org.waveplan.search.topology.rewire.Completion;
import org.waveplan.search.topology.rewire.Energy;
import org.waveplan.search.topology.rewire.HopEnergy;
import org.waveplan.solver.anneal.PricedEnergy.Pricing;

/**
 * One thread's search for low congestion. An attempt anneals a random design on the cheap {@link HopEnergy}, or places the
 * nodes on a regular graph, and then refines the result on the dearer {@link PricedEnergy}. Attempts grow longer, so
 * that a short run is good and a long one is better.
 */
final class MultiStartAnnealing {
    private static final double FIRST_EFFORT_PER_LINK_CUBED = 2000;
    private static final double PLACING_EFFORT_PER_NODE_CUBED = 1000;
    private static final double GROWTH = 3;
    private static final double MOST_GROWTH = 9;
    private static final double MELTING_SHARE = 0.4;
    private static final Cooling MELT = new Cooling(0.1, 0.6, 0.38);
    private static final Cooling WARM = new Cooling(0, 0.42, 0.22);
    private static final Cooling COOL = new Cooling(0, 0.35, 0.15);

    /** Prices are not worth their cost while they add less than this to the hop energy, in loads of one link. */
    private static final double SMALL_EXCESS = 0.15;

    /** An attempt is dropped if its hop energy is above the best congestion by this, in loads of one link. */
    private static final double HOPELESS = 4;

    /**
     * The same once attempts have their full length. They are then many, and the hop energy foretells their end so well
     * that one more melt is worth more than refining a middling one.
     */
    private static final double MIDDLING = 0.05;

    private final TopologyProblem problem;
    private final int links;
    private final SearchThread<Topology> thread;
    private final Annealer annealer;
    private final RoutingQueue queue;
    private final HopEnergy hops;
    private final PricedEnergy roughlyPriced;
    private final PricedEnergy finelyPriced;
    private final double firstEffort;
    private double effort;

    MultiStartAnnealing(TopologyProblem problem, SearchThread<Topology> thread, CandidateRouter router) {
        this.problem = problem;
        this.links = problem.size() * problem.degree();
        this.thread = thread;
        this.annealer = new Annealer(problem, thread);
        this.queue = new RoutingQueue(problem.degree(), thread, router);
        this.hops = new HopEnergy(problem, thread.effort());
        this.roughlyPriced = new PricedEnergy(problem, hops, Pricing.ROUGH, queue, thread.effort());
        this.finelyPriced = new PricedEnergy(problem, hops, Pricing.FINE, queue, thread.effort());
        this.firstEffort = FIRST_EFFORT_PER_LINK_CUBED * Math.pow(links, 3);
        this.effort = firstEffort;
    }

    /** Makes an attempt from each of these regular graphs. */
    void placeOnEach(List<Topology> graphs, double untilProgress) {
        for (int done = 0; done < graphs.size(); done++) {
            placeOn(graphs.get(done), thread.progress() + (untilProgress - thread.progress()) / (graphs.size() - done));
        }
    }

    private void placeOn(Topology graph, double untilProgress) {
        Phase phase = thread.phase(PLACING_EFFORT_PER_NODE_CUBED * Math.pow(problem.size(), 3), untilProgress);
        if (phase.goOn()) {
            int[] heads = new NodePlacement(problem.traffic(), graph).anneal(thread, phase.part(0.5));
            queue.routeNow(heads);
            refine(heads, roughlyPriced, COOL, phase);
        }
    }

    /** Makes attempts from random designs, unless even one that has all the budget falls far short. */
    void explore(double untilProgress) {
        while (thread.goOn() && thread.progress() < untilProgress) {
            long before = thread.effort().units();
            double planned = MELTING_SHARE * effort;
            if (!attempt(untilProgress) && thread.effort().units() - before < planned) {
                return;
            }
        }
    }

    /** Makes attempts until they have taken this effort, and at least one. */
    void attemptFor(double leastEffort, double untilProgress) {
        double end = thread.effort().units() + leastEffort;
        do {
            attempt(untilProgress);
        } while (thread.goOn()
                && thread.progress() < untilProgress
                && thread.effort().units() < end);
    }

    /** Makes one attempt from a random design, and says whether it came near the best design. */
    private boolean attempt(double untilProgress) {
        Phase phase = thread.phase(effort, untilProgress);
        double allowance = effort < firstEffort * MOST_GROWTH ? HOPELESS : MIDDLING;
        effort = Math.min(effort * GROWTH, firstEffort * MOST_GROWTH);
        Topology start = Completion.of(problem, thread.random()).orElseGet(this::best);
        int[] heads = annealer.anneal(start.heads(), queue.watching(hops), MELT, phase.part(MELTING_SHARE));
        if (hops.reset(heads) > thread.bestScore() * (1 + allowance / links)) {
            return false;
        }
        queue.routeNow(heads);
        refine(heads, roughlyPriced, WARM, phase);
        return true;
    }

    /** Refines the best design for no longer than a first attempt takes. */
    void polishOnce(double untilProgress) {
        refine(best().heads(), finelyPriced, COOL, thread.phase(firstEffort, untilProgress));
    }

    /** Refines the best design again and again, and leaves just enough of the budget to route the outcome. */
    void polish() {
        while (thread.goOn() && thread.progress() < queue.latestEnd()) {
            refine(best().heads(), finelyPriced, COOL, thread.phase(effort / GROWTH / GROWTH, queue.latestEnd()));
        }
    }

    private void refine(int[] start, PricedEnergy priced, Cooling cooling, Phase phase) {
        if (phase.goOn()) {
            boolean pricesMatter = priced.reset(start) > hops.reset(start) * (1 + SMALL_EXCESS / links);
            Energy energy = pricesMatter ? priced : queue.watching(hops);
            queue.routeNow(annealer.anneal(start, energy, cooling, phase.part(1)));
        }
    }

    private Topology best() {
        return thread.best().orElseThrow().design();
    }
}
