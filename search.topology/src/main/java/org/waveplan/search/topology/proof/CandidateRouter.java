package org.waveplan.search.topology.proof;

import org.jspecify.annotations.Nullable;
import org.waveplan.api.OptimalRouter;
import org.waveplan.api.Run;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.SearchThread;
import org.waveplan.search.topology.flow.RouteShortening;

/** Routes one thread's candidates with the run's routing services, and offers those that are the best so far. */
public final class CandidateRouter {
    /** Values this close count as equal in a proof; a result is optimal within 1e-6. */
    private static final double PROOF_GAP = 2e-7;

    private static final double EXACT_GAP = 1e-10;
    private static final double FINEST_GAP = 1e-4;
    private static final double COARSEST_GAP = 5e-3;
    private static final double ROUGH_GAP = 0.05;
    private static final double GAP_PER_LINK = 2e-6;

    /** Up to this many flow variables, routes are cheap to list and the linear program takes well under a second. */
    private static final int SMALL_PROGRAM = 10_000;

    private static final int EFFORT_PER_VARIABLE = 400;

    private final TopologyProblem problem;
    private final Run<Topology> run;
    private final SearchThread<Topology> thread;
    private final OptimalRouter router;
    private final double knownBound;
    private final double gap;
    private final long variables;
    private @Nullable OptimalRouter exactRouter;

    /** Creates a router that routes exactly whatever might meet {@code knownBound}, the problem's lower bound. */
    CandidateRouter(
            TopologyProblem problem,
            Run<Topology> run,
            SearchThread<Topology> thread,
            OptimalRouter router,
            double knownBound) {
        this.problem = problem;
        this.run = run;
        this.thread = thread;
        this.router = router;
        this.knownBound = knownBound;
        int links = problem.size() * problem.degree();
        this.gap = Math.max(FINEST_GAP, Math.min(COARSEST_GAP, GAP_PER_LINK * links));
        this.variables = (long) problem.size() * links;
    }

    /** Returns roughly the effort of one routing. */
    public long routingEffort() {
        return 2 * EFFORT_PER_VARIABLE * variables;
    }

    /** Routes a design roughly, to have something to offer at once. */
    void offerRoughlyRouted(Topology design) {
        if (variables > SMALL_PROGRAM) {
            // No link carries more than all the traffic, so the run has a design before any routing.
            if (run.standardMeasure() && run.bestScore() == Double.POSITIVE_INFINITY) {
                run.offer(design.withoutRoutes(), problem.traffic().total());
            }
            offer(router, design.withoutRoutes(), router.route(design.heads(), ROUGH_GAP, Double.POSITIVE_INFINITY));
        } else {
            rank(design.heads(), Double.POSITIVE_INFINITY);
        }
    }

    /** Routes links closely enough to rank them, and returns a lower bound on their congestion. */
    public double rank(int[] heads, double cutoff) {
        return route(heads, cutoff, knownBound * (1 + PROOF_GAP));
    }

    /** Returns a lower bound on the links' congestion, which is exact unless it is above the cutoff. */
    double boundExactly(int[] heads, double cutoff) {
        return route(heads, cutoff, cutoff);
    }

    private double route(int[] heads, double cutoff, double exactBelow) {
        Topology design = Topology.of(problem.degree(), heads);
        double congestion = router.route(design.heads(), gap, cutoff);
        thread.effort().add(router.lowerBound() > cutoff ? routingEffort() / 2 : routingEffort());
        if (isOpen(router, congestion, exactBelow) && meetsKnownBound(congestion)) {
            return router.lowerBound();
        }
        if (isOpen(router, congestion, exactBelow)) {
            congestion = router.refine(variables <= SMALL_PROGRAM ? EXACT_GAP : PROOF_GAP, exactBelow);
            thread.effort().add(routingEffort());
        }
        if (isOpen(router, congestion, exactBelow) && variables <= SMALL_PROGRAM && !run.stopped()) {
            OptimalRouter exact = exactRouter();
            double lowerBound = router.lowerBound();
            offer(router, design, congestion);
            offer(exact, design, exact.route(design.heads(), 0, Double.POSITIVE_INFINITY));
            thread.effort().add(4 * routingEffort());
            return Math.max(lowerBound, exact.lowerBound());
        }
        offer(router, design, congestion);
        return router.lowerBound();
    }

    /**
     * Offers the router's design if laying its flows again within the known bound succeeds. Where one node fills its
     * links, the router nears that bound only slowly, and this meets it at once.
     */
    private boolean meetsKnownBound(double congestion) {
        if (congestion > knownBound * (1 + 2 * gap)) {
            return false;
        }
        Topology routed = router.routed();
        Topology fitted = routed.withRoutes(RouteShortening.shorten(
                problem.traffic(), routed.links(), routed.routes().orElseThrow(), knownBound, run::stopped));
        thread.effort().add(2 * routingEffort());
        double reached = problem.objective(fitted);
        thread.offer(fitted, reached);
        return reached <= knownBound * (1 + PROOF_GAP);
    }

    private static boolean isOpen(OptimalRouter router, double congestion, double exactBelow) {
        return router.lowerBound() <= exactBelow && congestion > router.lowerBound() * (1 + PROOF_GAP);
    }

    private void offer(OptimalRouter source, Topology design, double congestion) {
        if (congestion < thread.bestScore()) {
            boolean withRoutes = variables <= SMALL_PROGRAM || congestion <= knownBound * (1 + 2 * PROOF_GAP);
            thread.offer(withRoutes ? source.routed() : design, congestion);
        }
    }

    /** Binds the service only when it is needed, because it loads native code. */
    private OptimalRouter exactRouter() {
        if (exactRouter == null) {
            exactRouter = run.scorer("lp").orElse(router) instanceof OptimalRouter found ? found : router;
        }
        return exactRouter;
    }
}
