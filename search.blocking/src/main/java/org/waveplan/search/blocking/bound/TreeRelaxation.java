package org.waveplan.search.blocking.bound;

import static org.waveplan.search.blocking.BlockingModel.either;

import org.waveplan.search.blocking.BlockingModel;
import org.waveplan.search.blocking.RouteTree;

/**
 * Lets the calls to one target buy converters for themselves, at given prices and in any number, and bounds their least
 * blocking plus outlay from below.
 *
 * <p>It is a dynamic programme over the route tree. A subtree's cost depends on the next converter towards the target
 * and on the blocking <i>beyond</i> that converter. For any one purchase the cost is linear in that blocking, so the
 * least cost is concave in it, and lies above its chord. The programme therefore keeps two states for each ancestor
 * that could be the next converter, with the least and the most blocking possible beyond it, and interpolates. Nothing
 * assumes that gains diminish. It is exact once no site is open, and takes time linear in the routes' total length. For
 * one thread.
 */
final class TreeRelaxation {
    private static final float BUYS_NOTHING = -1;

    /** A range of blocking narrower than this share is rounding, and counts as its lower end. */
    private static final double NARROWEST_RANGE = 1e-12;

    private final BlockingModel model;

    // A level is an ancestor that may convert; level 0 is the target. Its states are 2 * level and 2 * level + 1.
    private final double[][] failureToLevel;
    private final double[] beyond;

    /** By state, the blocking of the route from the node in hand. */
    private final double[] ownBlocking;

    /** By depth and state, the cost of the subtrees below the node in hand at that depth. */
    private final double[][] costBelow;

    /** By position and state: where in its own range a converter bought there lies, from 0 to 1. */
    private final float[] purchases;

    private final int[] firstPurchase;

    // By depth, the states that the cheapest solution reaches, and with what weight.
    private final int[][] reachedState;
    private final double[][] reachedWeight;

    private RouteTree tree;
    private Decision[] decisions = {};
    private double[] prices = {};
    private int purchasesUsed;

    TreeRelaxation(BlockingModel model, Shape shape) {
        this.model = model;
        int levels = shape.longestRoute() + 1;
        failureToLevel = new double[levels][];
        beyond = new double[2 * levels];
        ownBlocking = new double[2 * levels];
        costBelow = new double[levels][2 * levels];
        reachedState = new int[levels][2 * levels];
        reachedWeight = new double[levels][2 * levels];
        purchases = new float[2 * shape.mostHopsInATree()];
        firstPurchase = new int[model.size()];
        tree = model.tree(0);
    }

    /** The sizes that decide the memory and the work. */
    record Shape(int longestRoute, int mostHopsInATree, long hops) {
        static Shape of(BlockingModel model) {
            int longest = 0;
            int most = 0;
            long all = 0;
            int[] depth = new int[model.size()];
            for (int target = 0; target < model.size(); target++) {
                RouteTree tree = model.tree(target);
                int hops = 0;
                for (int position = 1; position < tree.size(); position++) {
                    depth[position] = depth[tree.parent[position]] + 1;
                    longest = Math.max(longest, depth[position]);
                    hops += depth[position];
                }
                most = Math.max(most, hops);
                all += hops;
            }
            return new Shape(longest, most, all);
        }
    }

    /**
     * Returns the bound for one target.
     *
     * @param bought receives, for each transit node of the tree, the bound's slope in that node's price, from 0 to 1
     */
    double solve(int target, Decision[] decisions, double[] prices, double[] bought) {
        this.tree = model.tree(target);
        this.decisions = decisions;
        this.prices = prices;
        purchasesUsed = 0;
        failureToLevel[0] = model.failureTo(target);
        costBelow[0][0] = 0;
        costBelow[0][1] = 0;
        reachedWeight[0][0] = 1;
        for (int child = 1; child < tree.size(); child = tree.end[child]) {
            addCost(child, 1, 0, 1);
            trace(child, 1, 1, 1, bought);
        }
        return costBelow[0][0];
    }

    /** Adds a subtree's cost to its parent's, for the next converter at each level from {@code low} to before {@code top}. */
    private void addCost(int position, int depth, int low, int top) {
        int node = tree.node[position];
        double share = tree.share[position];
        double[] above = costBelow[depth - 1];
        double[] below = costBelow[depth];
        Decision decision = tree.isTransit(position) ? decisions[node] : Decision.NONE;
        if (decision != Decision.NONE) {
            failureToLevel[top] = model.failureTo(node);
            beyond[2 * top] = either(beyond[2 * top - 2], failureToLevel[top - 1][node]);
            beyond[2 * top + 1] = either(beyond[2 * low + 1], failureToLevel[low][node]);
        }
        int childLow = decision == Decision.CONVERTER ? top : low;
        int childTop = decision == Decision.NONE ? top : top + 1;
        for (int state = 2 * childLow; state < 2 * childTop; state++) {
            below[state] = 0;
        }
        for (int child = position + 1; child < tree.end[position]; child = tree.end[child]) {
            addCost(child, depth + 1, childLow, childTop);
        }
        // These reads miss the cache on a large network. In a loop without branches the misses overlap.
        for (int level = low; level < top; level++) {
            double failure = failureToLevel[level][node];
            ownBlocking[2 * level] = either(beyond[2 * level], failure);
            ownBlocking[2 * level + 1] = either(beyond[2 * level + 1], failure);
        }
        if (decision == Decision.NONE) {
            for (int state = 2 * low; state < 2 * top; state++) {
                above[state] += share * ownBlocking[state] + below[state];
            }
        } else {
            addCostWithChoice(position, low, top, above, below);
        }
    }

    private void addCostWithChoice(int position, int low, int top, double[] above, double[] below) {
        int node = tree.node[position];
        double share = tree.share[position];
        boolean forced = decisions[node] == Decision.CONVERTER;
        double least = beyond[2 * top];
        double range = beyond[2 * top + 1] - least;
        double perRange = range > NARROWEST_RANGE * least + Double.MIN_NORMAL ? 1 / range : 0;
        double costAtLeast = below[2 * top] + (forced ? 0 : prices[node]);
        double costRise = below[2 * top + 1] - below[2 * top];
        int first = purchasesUsed - 2 * low;
        firstPurchase[position] = first;
        purchasesUsed += 2 * (top - low);
        for (int state = 2 * low; state < 2 * top; state++) {
            double blocking = ownBlocking[state];
            double along = (blocking - least) * perRange;
            double costIfBought = costAtLeast + along * costRise;
            if (forced || costIfBought < below[state]) {
                above[state] += share * blocking + costIfBought;
                purchases[first + state] = (float) along;
            } else {
                above[state] += share * blocking + below[state];
                purchases[first + state] = BUYS_NOTHING;
            }
        }
    }

    /** Follows the cheapest solution down. Interpolation mixes two states, so it can buy a fraction of a converter. */
    private void trace(int position, int depth, int top, int parentStates, double[] bought) {
        if (!tree.isTransit(position)) {
            return;
        }
        int node = tree.node[position];
        boolean mayConvert = decisions[node] != Decision.NONE;
        int[] states = reachedState[depth];
        double[] weights = reachedWeight[depth];
        int reached = 0;
        double atLeast = 0;
        double atMost = 0;
        for (int index = 0; index < parentStates; index++) {
            int state = reachedState[depth - 1][index];
            double weight = reachedWeight[depth - 1][index];
            float along = mayConvert ? purchases[firstPurchase[position] + state] : BUYS_NOTHING;
            if (along == BUYS_NOTHING) {
                states[reached] = state;
                weights[reached++] = weight;
            } else {
                atLeast += weight * (1 - along);
                atMost += weight * along;
            }
        }
        bought[node] = atLeast + atMost;
        if (atLeast > 0) {
            states[reached] = 2 * top;
            weights[reached++] = atLeast;
        }
        if (atMost > 0) {
            states[reached] = 2 * top + 1;
            weights[reached++] = atMost;
        }
        for (int child = position + 1; child < tree.end[position]; child = tree.end[child]) {
            trace(child, depth + 1, mayConvert ? top + 1 : top, reached, bought);
        }
    }
}
