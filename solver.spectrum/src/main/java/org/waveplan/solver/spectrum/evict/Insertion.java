package org.waveplan.solver.spectrum.evict;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.search.spectrum.plan.SizedRoute;
import org.waveplan.solver.spectrum.place.Occupancy;

/** Finds where a waiting channel's detour and the weight that it evicts cost least, and puts it there. */
final class Insertion {
    /** What it is worth to leave no gap on one side, in slots of that resource. */
    private static final double TOUCH_REWARD = 1;

    private static final int NOISE = 1 + (int) (0.01 * Guide.UNIT);

    private final Guide guide;
    private final Instance instance;
    private final PartialPlan plan;
    private final Occupancy occupancy;
    private final Weights weights;
    private final SplittableRandom random;
    private final long[] touchRewards;
    /** By working route, the weight of the backups that its placed shared backup could no longer overlap. */
    private long[] unshared = new long[0];

    private long bestCost;
    private int bestChoice;
    private int bestFirst;
    private int bestMateChoice;
    private long routeCost;
    private int mateChoice;

    Insertion(Guide guide, PartialPlan plan, Weights weights, SplittableRandom random) {
        this.guide = guide;
        this.plan = plan;
        this.weights = weights;
        this.random = random;
        instance = guide.instance();
        occupancy = plan.occupancy;
        touchRewards = IntStream.range(0, instance.resourceCount())
                .mapToLong(resource -> (long) (TOUCH_REWARD * guide.slotCost(resource)))
                .toArray();
    }

    /** Inserts a channel below {@code top}, unless it would have to evict what is immovable. */
    void insert(int channel, int top) {
        Candidates candidates = guide.candidates(channel / 2);
        int role = channel % 2;
        weighUnsharing(channel, candidates);
        bestCost = Occupancy.IMMOVABLE / 2;
        bestChoice = Occupancy.NONE;
        considerReturn(channel, candidates, top);
        int tieSlot = random.nextInt(top);
        for (int choice = 0; choice < candidates.count(role); choice++) {
            if (candidates.leastExcess(role, choice) >= bestCost) {
                continue;
            }
            if (!pair(channel, candidates, choice) || routeCost >= bestCost) {
                continue;
            }
            SizedRoute route = candidates.route(role, choice);
            int first = occupancy.cheapestSlot(
                    route, plan.covered(channel, mateChoice), channel ^ 1, top, touchRewards, tieSlot);
            if (first != Occupancy.NONE) {
                consider(routeCost + occupancy.leastCost() + random.nextInt(NOISE), choice, first);
            }
        }
        insertBest(channel);
    }

    /** Puts a live channel that is not placed back where it was, whatever it evicts, unless that is impossible. */
    void putBack(int channel, int top) {
        Candidates candidates = guide.candidates(channel / 2);
        weighUnsharing(channel, candidates);
        bestCost = Long.MAX_VALUE;
        bestChoice = Occupancy.NONE;
        considerReturn(channel, candidates, top);
        insertBest(channel);
    }

    private void insertBest(int channel) {
        if (bestChoice != Occupancy.NONE) {
            plan.insert(channel, bestChoice, bestFirst, bestMateChoice);
        }
    }

    private void considerReturn(int channel, Candidates candidates, int top) {
        int choice = plan.liveChoice(channel);
        if (plan.canReturn(channel, top) && pair(channel, candidates, choice)) {
            SizedRoute route = candidates.route(channel % 2, choice);
            int first = instance.live().first(channel);
            long cost = routeCost - (long) weights.stayReward();
            int clashes = occupancy.findClashes(route, first, plan.covered(channel, mateChoice), channel ^ 1);
            for (int index = 0; index < clashes; index++) {
                cost += occupancy.weight(occupancy.clash(index));
            }
            consider(cost, choice, first);
        }
    }

    private void consider(long cost, int choice, int first) {
        if (cost < bestCost) {
            bestCost = cost;
            bestChoice = choice;
            bestFirst = first;
            bestMateChoice = mateChoice;
        }
    }

    /** Decides whether the mate keeps its route or is evicted for a better one, and says whether any goes with this. */
    private boolean pair(int channel, Candidates candidates, int choice) {
        int role = channel % 2;
        int mate = channel ^ 1;
        if (candidates.leastExcess(role, choice) == Candidates.UNPAIRED) {
            return false;
        }
        mateChoice = candidates.partner(role, choice);
        routeCost = candidates.leastExcess(role, choice);
        if (occupancy.isPlaced(mate)) {
            int kept = plan.choice(mate);
            int excess = candidates.excess(role, choice, kept);
            long keeping =
                    excess + (role == 0 && instance.commodityOf(channel / 2).shares() ? unshared[choice] : 0);
            routeCost += occupancy.weight(mate);
            if (excess != Candidates.UNPAIRED && (keeping <= routeCost || mateChoice == kept)) {
                mateChoice = kept;
                routeCost = keeping;
            }
        }
        return true;
    }

    private void weighUnsharing(int channel, Candidates candidates) {
        int mate = channel ^ 1;
        if (channel % 2 == 1 || !instance.commodityOf(channel / 2).shares() || !occupancy.isPlaced(mate)) {
            return;
        }
        if (unshared.length < candidates.count(0)) {
            unshared = new long[candidates.count(0)];
        }
        int overlapping = occupancy.findClashes(occupancy.route(mate), occupancy.first(mate), null, mate);
        for (int choice = 0; choice < candidates.count(0); choice++) {
            unshared[choice] = occupancy.weightNeededWith(candidates.route(0, choice), overlapping);
        }
    }
}
