package org.waveplan.solver.spectrum.evict;

import java.util.SplittableRandom;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.solver.spectrum.place.Draft;

/**
 * Chooses which demands to leave out of the band: always less traffic than the best plan does. It prefers those with
 * the most Gb/s for their price, and now and then gives up on a waiting demand in favour of others.
 */
final class Admission implements Target {
    private static final int STEPS_BETWEEN_SWAPS = 30;
    private static final double NOISE = 0.1;
    /** How much the weight that a demand has gained, by being hard to place, adds to its price. */
    private static final double GAINED_SHARE = 1;
    /** Sums of rates that differ by less than this share are the same. */
    private static final double ROUNDING = 1e-9;

    private static final int NONE = -1;

    private final Guide guide;
    private final Instance instance;
    private final PartialPlan plan;
    private final Weights weights;
    private final SplittableRandom random;
    private final IndexSet refused;
    private double leftOut;
    private long steps;

    Admission(Guide guide, PartialPlan plan, Weights weights, SplittableRandom random) {
        this.guide = guide;
        this.plan = plan;
        this.weights = weights;
        this.random = random;
        instance = guide.instance();
        refused = new IndexSet(instance.demandCount());
    }

    @Override
    public int top() {
        return instance.problem().slots().orElseThrow();
    }

    @Override
    public void aimBelow(Draft best, double bound) {
        leftOut = 0;
        for (int demand = 0; demand < instance.demandCount(); demand++) {
            refused.remove(demand);
            if (!plan.occupancy.isPlaced(2 * demand) && !plan.pool.contains(2 * demand)) {
                leftOut += rate(demand);
                if (guide.isRoutable(demand)) {
                    refused.add(demand);
                }
            }
        }
        admitEnough(best);
    }

    @Override
    public boolean afterStep(Draft best) {
        boolean swaps = ++steps % STEPS_BETWEEN_SWAPS == 0;
        if (swaps && plan.pool.size() > 0) {
            refuse(leastWorthyWaiting());
            admitEnough(best);
        }
        double missing = leftOut;
        for (int place = 0; place < plan.pool.size() && missing < best.objective(); place++) {
            int channel = plan.pool.get(place);
            missing += channel % 2 == 1 && plan.pool.contains(channel - 1) ? 0 : rate(channel / 2);
        }
        return missing < best.objective() * (1 - ROUNDING) || plan.pool.size() == 0;
    }

    @Override
    public void require(int demand) {
        if (refused.contains(demand)) {
            refused.remove(demand);
            leftOut -= rate(demand);
            plan.pool.add(2 * demand);
            if (instance.commodityOf(demand).isProtected()) {
                plan.pool.add(2 * demand + 1);
            }
        }
    }

    private void refuse(int demand) {
        plan.drop(2 * demand);
        plan.drop(2 * demand + 1);
        refused.add(demand);
        leftOut += rate(demand);
    }

    private void admitEnough(Draft best) {
        while (best.keepsChangeLimit() && refused.size() > 0 && leftOut >= best.objective() * (1 - ROUNDING)) {
            int worthiest = NONE;
            double most = Double.NEGATIVE_INFINITY;
            for (int place = 0; place < refused.size(); place++) {
                double worth = worth(refused.get(place));
                if (worth > most) {
                    worthiest = refused.get(place);
                    most = worth;
                }
            }
            require(worthiest);
        }
    }

    private int leastWorthyWaiting() {
        int demand = plan.pool.get(0) / 2;
        double least = Double.POSITIVE_INFINITY;
        for (int place = 0; place < plan.pool.size(); place++) {
            double worth = worth(plan.pool.get(place) / 2);
            if (worth < least) {
                demand = plan.pool.get(place) / 2;
                least = worth;
            }
        }
        return demand;
    }

    private double worth(int demand) {
        double price = 1
                + guide.size(2 * demand)
                + guide.size(2 * demand + 1)
                + GAINED_SHARE * (weights.gained(2 * demand) + weights.gained(2 * demand + 1));
        double loyalty = instance.live().route(2 * demand) == null ? 1 : 1 + weights.stayReward() / Guide.UNIT;
        return loyalty * rate(demand) / price * (1 + NOISE * random.nextDouble());
    }

    private double rate(int demand) {
        return instance.commodityOf(demand).request().rate();
    }
}
