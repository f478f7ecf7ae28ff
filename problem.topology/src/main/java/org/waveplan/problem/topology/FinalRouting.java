package org.waveplan.problem.topology;

import org.waveplan.api.OptimalRouter;
import org.waveplan.api.Router;
import org.waveplan.api.Run;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.flow.BalancedRouter;

/**
 * Routes one design as well as its size and the time left allow.
 *
 * <p>The balancer goes first, since it always has a routing to show. The {@code lp} evaluator follows where it is quick,
 * for exact loads and the fewest split demands, and on medium designs where the balancer left a gap. Work is limited by
 * a count, so without a deadline the routes are the same on every run. Sizes are in flow variables: nodes times links.
 */
final class FinalRouting {
    /** A design with routes, and a proven bound on every routing of its links. */
    record Routed(Topology design, double lowerBound) {}

    private static final double ROUGH_GAP = 1e-2;
    private static final double CLOSED_GAP = 1e-7;
    private static final double EXACT_GAP = 1e-10;

    /** The program takes a tenth of a second up to here, and a few seconds up to {@link #MEDIUM}. */
    private static final long SMALL = 3_000;

    private static final long MEDIUM = 20_000;

    /** Up to here, a rough routing takes under a second, and is worth finding even after the deadline. */
    private static final long LARGE = 2_000_000;

    /** The balancer polls about once a sweep, whose cost grows with the variables; this allows it a few seconds. */
    private static final long POLLS_TIMES_VARIABLES = 400_000_000;

    private static final long LEAST_POLLS = 1000;

    /** Some 20 ms of work are done whatever the clock says, so a busy machine still routes a small design exactly. */
    private static final long SURE_POLLS_TIMES_VARIABLES = 3_000_000;

    /** Enough to load the LP solver and solve a small program; a short budget spares less, and may go without. */
    private static final double LP_SECONDS = 0.35;

    private static final double LP_SHARE_OF_BUDGET = 0.06;
    private static final double SECONDS_A_VARIABLE = 6e-6;
    private static final double LARGEST_SHARE_OF_BUDGET = 0.25;

    /** What it takes to turn flows into routes and check them. */
    private static final double WRAP_UP_SECONDS_A_VARIABLE = 1e-6;

    private final TopologyProblem problem;
    private final Run<Topology> run;
    private final long variables;
    private long polls;
    private boolean heedsClock;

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
        Router router = new BalancedRouter(problem, ROUGH_GAP, () -> variables(problem) > LARGE);
        router.score(design);
        return router.routed();
    }

    Routed of(Topology design) {
        OptimalRouter balancer = balancer(design);
        double congestion = balancer.refine(variables <= MEDIUM ? EXACT_GAP : CLOSED_GAP, Double.POSITIVE_INFINITY);
        boolean open = congestion > balancer.lowerBound() * (1 + CLOSED_GAP);
        if (variables <= (open ? MEDIUM : SMALL)
                && !run.stopped()
                && run.scorer("lp").orElse(null) instanceof Router exact
                && exact.score(design) <= congestion * (1 + EXACT_GAP)) {
            return new Routed(exact.routed(), Math.max(balancer.lowerBound(), exact.lowerBound()));
        }
        return new Routed(balancer.routed(), balancer.lowerBound());
    }

    /** Returns a bound on every routing of a design, within about the given gap of the best. */
    double lowerBound(Topology design, double gap) {
        OptimalRouter balancer = balancer(design);
        balancer.refine(gap, Double.POSITIVE_INFINITY);
        return balancer.lowerBound();
    }

    private OptimalRouter balancer(Topology design) {
        polls = 0;
        heedsClock = variables > LARGE;
        OptimalRouter balancer = new BalancedRouter(problem, ROUGH_GAP, this::mustStop);
        balancer.score(design);
        heedsClock = true;
        return balancer;
    }

    private boolean mustStop() {
        polls++;
        if (polls > LEAST_POLLS && polls * variables > POLLS_TIMES_VARIABLES) {
            return true;
        }
        return heedsClock
                && polls * variables > SURE_POLLS_TIMES_VARIABLES
                && (run.stopped() || run.secondsLeft() < WRAP_UP_SECONDS_A_VARIABLE * variables);
    }

    private static long variables(TopologyProblem problem) {
        return (long) problem.size() * problem.size() * problem.degree();
    }
}
