package org.waveplan.problem.topology.routing;

import java.util.function.BooleanSupplier;
import org.waveplan.api.Context;
import org.waveplan.model.Traffic;
import org.waveplan.search.topology.flow.BalancedRouter;

/**
 * Says when a final routing must stop. Work is limited by a count, so without a deadline the routes are the same on every
 * run. Sizes are in flow variables: nodes times links.
 */
public final class RoutingLimit implements BooleanSupplier {
    public static final double ROUGH_GAP = 1e-2;
    public static final double CLOSED_GAP = 1e-7;
    public static final double EXACT_GAP = 1e-10;

    /** Up to here, the last digits take well under a second. */
    public static final long MEDIUM = 20_000;

    /** Up to here, a rough routing takes under a second, and is worth finding even after the deadline. */
    public static final long LARGE = 2_000_000;

    /** The balancer polls about once a sweep, whose cost grows with the variables; this allows it a few seconds. */
    private static final long POLLS_TIMES_VARIABLES = 400_000_000;

    private static final long LEAST_POLLS = 1000;

    /** Some 20 ms of work are done whatever the clock says, so a busy machine still routes a small design exactly. */
    private static final long SURE_POLLS_TIMES_VARIABLES = 3_000_000;

    /** What it takes to turn flows into routes and check them. */
    private static final double WRAP_UP_SECONDS_A_VARIABLE = 1e-6;

    private final Context context;
    private final long variables;
    private long polls;
    private boolean heedsClock;

    private RoutingLimit(Context context, long variables) {
        this.context = context;
        this.variables = variables;
        this.heedsClock = variables > LARGE;
    }

    /** Routes on these heads, of which a negative one is no link, until the gap or the limit is reached. */
    public static BalancedRouter route(Traffic traffic, int[] heads, double gap, Context context) {
        RoutingLimit limit = new RoutingLimit(context, (long) traffic.size() * heads.length);
        BalancedRouter router = new BalancedRouter(traffic, heads.length / traffic.size(), ROUGH_GAP, limit);
        router.route(heads, ROUGH_GAP, Double.POSITIVE_INFINITY);
        limit.heedsClock = true;
        router.refine(gap, Double.POSITIVE_INFINITY);
        return router;
    }

    /** Returns the least gap that is worth aiming at. */
    public static double finestGap(long variables) {
        return variables <= MEDIUM ? EXACT_GAP : CLOSED_GAP;
    }

    @Override
    public boolean getAsBoolean() {
        polls++;
        if (polls > LEAST_POLLS && polls * variables > POLLS_TIMES_VARIABLES) {
            return true;
        }
        return heedsClock
                && polls * variables > SURE_POLLS_TIMES_VARIABLES
                && (context.stopped() || context.secondsLeft() < WRAP_UP_SECONDS_A_VARIABLE * variables);
    }
}
