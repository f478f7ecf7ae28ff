package org.waveplan.solver.spectrum.evict;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.solver.spectrum.place.Draft;
import org.waveplan.solver.spectrum.place.Occupancy;

/**
 * One thread's search for a better plan than its best.
 *
 * <p>Channels that have no place wait in a pool. A step inserts one where its detour and the {@link Weights} that it
 * evicts cost least, and the evicted join the pool. When the pool is empty, the {@link Target} asks for more.
 *
 * <p>Under a limit on changes, a live channel is dearer to evict from its old place. That charge rises while too many
 * are away and falls otherwise, and some steps then put one back by force.
 */
final class EvictionSearch {
    private static final int STEPS_BETWEEN_POLLS = 16;
    private static final int SHORTEST_PERIOD = 200;
    private static final int POOL_DRAWS = 3;
    private static final double LEAST_STAY_REWARD = 0.03 * Guide.UNIT;
    private static final double MOST_STAY_REWARD = 30 * Guide.UNIT;
    private static final double STAY_REWARD_GROWTH = 1.2;
    private static final int STEPS_BETWEEN_STAY_REWARDS = 128;
    private static final int STEPS_PER_FORCED_RETURN = 8;

    private final Instance instance;
    private final Weights weights;
    private final PartialPlan plan;
    private final Insertion insertion;
    private final Target target;
    private final SplittableRandom random;
    private final int periodSteps;
    private long stepsTaken;
    private Draft best;
    private boolean aimed;

    EvictionSearch(Guide guide, Draft start, int number, SplittableRandom random) {
        this.random = random;
        instance = guide.instance();
        weights = new Weights(guide, number);
        weights.rewardStaying(
                !instance.live().areLimited()
                        ? LEAST_STAY_REWARD
                        : instance.live().freeChanges() == 0 ? Occupancy.IMMOVABLE : Guide.UNIT);
        plan = new PartialPlan(guide, weights);
        insertion = new Insertion(guide, plan, weights, random);
        target = instance.mayBlock() ? new Admission(guide, plan, weights, random) : new LowerTop(plan);
        periodSteps = Math.max(
                SHORTEST_PERIOD,
                instance.commodities()
                        .mapToInt(commodity -> commodity.count() * (commodity.isProtected() ? 2 : 1))
                        .sum());
        best = start;
        continueFrom(start);
    }

    Draft best() {
        return best;
    }

    /** Drops the plan in hand for one that is no worse than the best. */
    void continueFrom(Draft draft) {
        best = draft;
        aimed = false;
        plan.load(draft);
    }

    /** Takes this many steps, or fewer if it is stopped or meets the bound. */
    void advance(long steps, double bound, BooleanSupplier stopped) {
        for (long step = 0; step < steps && !best.meets(bound); step++) {
            if (step % STEPS_BETWEEN_POLLS == 0 && stopped.getAsBoolean()) {
                return;
            }
            if (!aimed) {
                target.aimBelow(best, bound);
                weights.rewind();
                aimed = true;
            }
            step();
            if (target.afterStep(best) && !tooManyMoved()) {
                Draft draft = plan.occupancy.toDraft();
                if (draft.beats(best)) {
                    best = draft;
                    aimed = false;
                }
            }
            followSchedule();
        }
    }

    private void step() {
        if (tooManyMoved() && (plan.pool.size() == 0 || random.nextInt(STEPS_PER_FORCED_RETURN) == 0)) {
            int channel = plan.moved.draw(random);
            if (plan.canReturn(channel, target.top())) {
                target.require(channel / 2);
                plan.evict(channel);
                insertion.putBack(channel, target.top());
            }
        } else if (plan.pool.size() > 0) {
            int channel = drawFromPool();
            weights.gain(channel);
            insertion.insert(channel, target.top());
        }
    }

    private boolean tooManyMoved() {
        return plan.moved.size() > instance.live().freeChanges();
    }

    /** Favours channels that have moved little, so that a few rivals do not use up the steps. */
    private int drawFromPool() {
        int channel = plan.pool.draw(random);
        for (int draw = 1; draw < POOL_DRAWS; draw++) {
            int other = plan.pool.draw(random);
            if (weights.gained(other) < weights.gained(channel)) {
                channel = other;
            }
        }
        return channel % 2 == 1 && plan.pool.contains(channel - 1) ? channel - 1 : channel;
    }

    private void followSchedule() {
        if (++stepsTaken % periodSteps == 0) {
            weights.nextPeriod();
            plan.reweighAll();
        }
        if (stepsTaken % STEPS_BETWEEN_STAY_REWARDS == 0
                && instance.live().areLimited()
                && instance.live().freeChanges() > 0) {
            double reward = weights.stayReward() * (tooManyMoved() ? STAY_REWARD_GROWTH : 1 / STAY_REWARD_GROWTH);
            weights.rewardStaying(Math.max(LEAST_STAY_REWARD, Math.min(MOST_STAY_REWARD, reward)));
            plan.reweighAll();
        }
    }
}
