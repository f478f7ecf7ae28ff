package org.waveplan.solver.anneal;

import org.waveplan.model.topology.Topology;
import org.waveplan.search.parallel.SearchThread;
import org.waveplan.search.topology.proof.CandidateRouter;
import org.waveplan.search.topology.rewire.Energy;
import org.waveplan.search.topology.rewire.Rewiring;

/**
 * Stands between the annealing, which meets promising designs by the thousand, and the router, which is slow. It holds
 * the design with the lowest estimate, and has it routed whenever routing is within its share of the effort.
 */
final class RoutingQueue {
    /** Effort spent on annealing for each unit spent on routing, when estimates are close and when they are rough. */
    private static final int CLOSE_PATIENCE = 6;

    private static final int ROUGH_PATIENCE = 30;
    private static final int REMEMBERED = 1 << 12;

    private final int degree;
    private final SearchThread<Topology> thread;
    private final CandidateRouter router;
    private final long[] routed = new long[REMEMBERED];
    private int[] waiting = {};
    private double waitingEstimate = Double.POSITIVE_INFINITY;
    private long lastRouting;
    private double longestRouting;

    RoutingQueue(int degree, SearchThread<Topology> thread, CandidateRouter router) {
        this.degree = degree;
        this.thread = thread;
        this.router = router;
    }

    /** Notes a design with a lower bound that is close to its congestion. */
    void consider(int[] heads, double estimate) {
        consider(heads, estimate, CLOSE_PATIENCE);
    }

    /** Routes the waiting design and this one, unless they have been routed or the run is over. */
    void routeNow(int[] heads) {
        routeWaiting();
        route(heads);
    }

    /** Returns the share of the budget at which a search must end if its outcome is still to be routed. */
    double latestEnd() {
        return 0.995 - 2 * longestRouting;
    }

    /** Returns the same energy, with its accepted designs routed now and then so that a run cut short has a design. */
    Energy watching(Energy energy) {
        return new Energy() {
            private double proposed;

            @Override
            public double reset(int[] heads) {
                return energy.reset(heads);
            }

            @Override
            public double ofProposal(Rewiring links, double cutoff) {
                proposed = energy.ofProposal(links, cutoff);
                return proposed;
            }

            @Override
            public void accepted(Rewiring links) {
                energy.accepted(links);
                consider(links.current(), proposed, ROUGH_PATIENCE);
            }
        };
    }

    private void consider(int[] heads, double estimate, int patience) {
        if (estimate < waitingEstimate && estimate < thread.bestScore() && !wasRouted(fingerprint(heads))) {
            waiting = waiting.length == 0 ? new int[heads.length] : waiting;
            System.arraycopy(heads, 0, waiting, 0, heads.length);
            waitingEstimate = estimate;
        }
        if (thread.effort().units() - lastRouting >= patience * router.routingEffort()) {
            routeWaiting();
        }
    }

    private void routeWaiting() {
        if (waitingEstimate < thread.bestScore()) {
            route(waiting);
        }
        waitingEstimate = Double.POSITIVE_INFINITY;
    }

    private void route(int[] heads) {
        long fingerprint = fingerprint(heads);
        if (!wasRouted(fingerprint) && thread.goOn()) {
            routed[(int) fingerprint & (REMEMBERED - 1)] = fingerprint;
            double before = thread.progress();
            router.rank(heads, thread.bestScore());
            if (thread.goOn()) {
                longestRouting = Math.max(longestRouting, thread.progress() - before);
            }
            lastRouting = thread.effort().units();
        }
    }

    private boolean wasRouted(long fingerprint) {
        return routed[(int) fingerprint & (REMEMBERED - 1)] == fingerprint;
    }

    /** Returns a hash of the links that does not depend on the order of a node's heads. */
    private long fingerprint(int[] heads) {
        long sum = 0;
        for (int link = 0; link < heads.length; link++) {
            long mixed = ((long) (link / degree) * heads.length + heads[link] + 1) * 0x9E3779B97F4A7C15L;
            mixed = (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
            sum += mixed ^ mixed >>> 32;
        }
        return sum;
    }
}
