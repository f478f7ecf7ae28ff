package org.waveplan.solver.ga.converter.analytic;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.FixedRoutes;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.blocking.BlockingModel;
import org.waveplan.search.blocking.bound.Sites;
import org.waveplan.solver.ga.converter.space.Scored;

/**
 * Local search on {@link Gains}: lift one converter, put it where it gains most, and go on until none moves. Its
 * result cannot be improved by any single swap, unless the run was stopped. For one thread.
 */
final class SwapSearch {
    private static final int MOST_MOVES_IN_A_KICK = 4;

    private final Gains gains;
    private final FixedRoutes routes;
    private final BooleanSupplier stopped;
    private final int count;
    private final int[] open;
    private final boolean[] isOpen;
    private final boolean[] equipped;

    SwapSearch(ConverterProblem problem, BlockingModel model, Sites sites, BooleanSupplier stopped) {
        this.routes = problem.routes();
        this.gains = new Gains(model, routes);
        this.stopped = stopped;
        this.count = problem.count();
        this.open = sites.open();
        this.isOpen = new boolean[model.size()];
        this.equipped = new boolean[model.size()];
        for (int node : open) {
            isOpen[node] = true;
        }
    }

    /** Adds the converters that a placement lacks, each where it gains most; once stopped, on the first open sites. */
    Scored complete(Placement partial) {
        equip(partial);
        double[] noGains = new double[equipped.length];
        for (int placed = partial.count(); placed < count; placed++) {
            equipped[bestFreeSite(stopped.getAsBoolean() ? noGains : gains.of(equipped))] = true;
        }
        return new Scored(placement(), gains.blocking(equipped));
    }

    Scored descend(Placement start) {
        equip(start);
        return descend();
    }

    /** Moves a few converters at random, mostly to a neighbouring node, and descends from there. */
    Scored kickAndDescend(Placement start, SplittableRandom random) {
        equip(start);
        for (int moves = random.nextInt(2, MOST_MOVES_IN_A_KICK + 1); moves > 0; moves--) {
            int[] used = openSites(true);
            int[] free = openSites(false);
            if (used.length == 0 || free.length == 0) {
                break;
            }
            int from = used[random.nextInt(used.length)];
            int far = free[random.nextInt(free.length)];
            int near = routes.nextHop(from, far);
            equipped[near >= 0 && isOpen[near] && !equipped[near] && random.nextInt(4) > 0 ? near : far] = true;
            equipped[from] = false;
        }
        return descend();
    }

    private Scored descend() {
        double blocking = gains.blocking(equipped);
        int[] movable = openSites(true);
        for (int turn = 0, settled = 0; settled < movable.length && !stopped.getAsBoolean(); settled++) {
            int from = movable[turn];
            equipped[from] = false;
            int to = bestFreeSite(gains.of(equipped));
            equipped[to] = true;
            // Gains are differences, so only the blocking itself can tell a real improvement from rounding.
            double moved = to == from ? blocking : gains.blocking(equipped);
            if (moved < blocking) {
                blocking = moved;
                movable[turn] = to;
                settled = 0;
            } else {
                equipped[to] = false;
                equipped[from] = true;
            }
            turn = (turn + 1) % movable.length;
        }
        return new Scored(placement(), blocking);
    }

    private int bestFreeSite(double[] gain) {
        int best = -1;
        for (int node : open) {
            if (!equipped[node] && (best < 0 || gain[node] > gain[best])) {
                best = node;
            }
        }
        return best;
    }

    private int[] openSites(boolean inUse) {
        return Arrays.stream(open).filter(node -> equipped[node] == inUse).toArray();
    }

    private void equip(Placement placement) {
        for (int node = 0; node < equipped.length; node++) {
            equipped[node] = placement.contains(node);
        }
    }

    private Placement placement() {
        return Placement.of(IntStream.range(0, equipped.length)
                .filter(node -> equipped[node])
                .toArray());
    }
}
