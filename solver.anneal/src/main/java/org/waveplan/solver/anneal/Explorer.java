package org.waveplan.solver.anneal;

import java.util.List;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.lane.Lane;
import org.waveplan.search.topology.lane.Stint;
import org.waveplan.search.topology.proof.Referee;
import org.waveplan.search.topology.rewire.Annealer;
import org.waveplan.search.topology.rewire.Annealer.Cooling;
import org.waveplan.search.topology.rewire.Completion;
import org.waveplan.search.topology.rewire.Energy;
import org.waveplan.search.topology.rewire.HopEnergy;
import org.waveplan.solver.anneal.PricedEnergy.Pricing;

/**
 * One lane's search for low congestion. An attempt anneals a random design on the cheap {@link HopEnergy}, or seats the
 * nodes on a regular graph, and then refines the result on the dearer {@link PricedEnergy}. Attempts grow longer, so
 * that a short run is good and a long one is better.
 */
final class Explorer {
    private static final double FIRST_EFFORT_PER_LINK_CUBED = 2000;
    private static final double SEATING_EFFORT_PER_NODE_CUBED = 1000;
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

    private final TopologyProblem problem;
    private final int links;
    private final Lane<Topology> lane;
    private final Annealer annealer;
    private final Shortlist shortlist;
    private final HopEnergy hops;
    private final PricedEnergy roughlyPriced;
    private final PricedEnergy finelyPriced;
    private final double firstEffort;
    private double effort;

    Explorer(TopologyProblem problem, Lane<Topology> lane, Referee referee) {
        this.problem = problem;
        this.links = problem.size() * problem.degree();
        this.lane = lane;
        this.annealer = new Annealer(problem, lane);
        this.shortlist = new Shortlist(problem.degree(), lane, referee);
        this.hops = new HopEnergy(problem, lane.effort());
        this.roughlyPriced = new PricedEnergy(problem, hops, Pricing.ROUGH, shortlist, lane.effort());
        this.finelyPriced = new PricedEnergy(problem, hops, Pricing.FINE, shortlist, lane.effort());
        this.firstEffort = FIRST_EFFORT_PER_LINK_CUBED * Math.pow(links, 3);
        this.effort = firstEffort;
    }

    /** Makes an attempt from each of these regular graphs. */
    void seatOnEach(List<Topology> graphs, double untilProgress) {
        for (int done = 0; done < graphs.size(); done++) {
            seatOn(graphs.get(done), lane.progress() + (untilProgress - lane.progress()) / (graphs.size() - done));
        }
    }

    private void seatOn(Topology graph, double untilProgress) {
        Stint stint = lane.stint(SEATING_EFFORT_PER_NODE_CUBED * Math.pow(problem.size(), 3), untilProgress);
        if (stint.goOn()) {
            int[] heads = new Seating(problem.traffic(), graph).anneal(lane, stint.part(0.5));
            shortlist.routeNow(heads);
            refine(heads, roughlyPriced, COOL, stint);
        }
    }

    /** Makes attempts from random designs, unless even one that has all the budget falls far short. */
    void explore(double untilProgress) {
        while (lane.goOn() && lane.progress() < untilProgress) {
            long before = lane.effort().units();
            double planned = MELTING_SHARE * effort;
            if (!attempt(untilProgress) && lane.effort().units() - before < planned) {
                return;
            }
        }
    }

    /** Makes one attempt from a random design, and says whether it came near the best design. */
    boolean attempt(double untilProgress) {
        Stint stint = lane.stint(effort, untilProgress);
        effort = Math.min(effort * GROWTH, firstEffort * MOST_GROWTH);
        Topology start = Completion.of(problem, lane.random()).orElseGet(this::best);
        int[] heads = annealer.anneal(start.heads(), shortlist.watching(hops), MELT, stint.part(MELTING_SHARE));
        if (hops.reset(heads) > lane.bestScore() * (1 + HOPELESS / links)) {
            return false;
        }
        shortlist.routeNow(heads);
        refine(heads, roughlyPriced, WARM, stint);
        return true;
    }

    /** Refines the best design for no longer than a first attempt takes. */
    void polishOnce(double untilProgress) {
        refine(best().heads(), finelyPriced, COOL, lane.stint(firstEffort, untilProgress));
    }

    /** Refines the best design again and again, and leaves just enough of the budget to route the outcome. */
    void polish() {
        while (lane.goOn() && lane.progress() < shortlist.lastCall()) {
            refine(best().heads(), finelyPriced, COOL, lane.stint(effort / GROWTH / GROWTH, shortlist.lastCall()));
        }
    }

    private void refine(int[] start, PricedEnergy priced, Cooling cooling, Stint stint) {
        if (stint.goOn()) {
            boolean pricesMatter = priced.reset(start) > hops.reset(start) * (1 + SMALL_EXCESS / links);
            Energy energy = pricesMatter ? priced : shortlist.watching(hops);
            shortlist.routeNow(annealer.anneal(start, energy, cooling, stint.part(1)));
        }
    }

    private Topology best() {
        return lane.best().orElseThrow().design();
    }
}
