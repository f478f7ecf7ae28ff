package org.waveplan.search.topology.flow;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Routes with the least congestion, to any accuracy, with a certificate.
 *
 * <p>This is the exponential method of multipliers (Tseng and Bertsekas) on the multicommodity flow. Each link has a
 * price that grows exponentially with its load. A round repairs each commodity's tree of cheapest paths, pairs flow
 * that leaves the tree with the tree's own path, and then alternates two cheap steps: even out all the {@link Detours
 * pairs}, and raise the prices of links that are busier than the rest. The flow is feasible at all times and the prices
 * prove a lower bound at all times; both tend to the optimum of the linear program.
 *
 * <p>A round takes O(nodes × links) time, and so does the memory. About 3 rounds reach a gap of 1%, and 10 to 20 reach
 * one in a million. The result is the same on every machine.
 */
public final class Balancer {
    /** In round r, load equal to the congestion multiplies a price by e to the power of r times this. */
    private static final double STEEPNESS = 8;

    private static final double MAX_STEEPNESS = 500;
    private static final int FIRST_SWEEPS = 6;
    private static final int MORE_SWEEPS_A_ROUND = 4;
    private static final int MAX_SWEEPS = 400;

    // A round that leaves more than this share of the gap suggests that prices and flows chase each other in circles.
    // Prices then move in smaller steps, which grow back while the gap closes.
    private static final double STALLED_SHARE = 0.8;
    private static final double PACE_AFTER_STALL = 0.5;
    private static final double PACE_AFTER_PROGRESS = 1.2;
    private static final double MIN_PACE = 0.05;

    /** Loads straight after a start say little about where prices belong. */
    private static final int SWEEPS_BEFORE_REPRICING = 1;

    /** No price falls below this times the gap times the mean price, so that any link can recover in time. */
    private static final double PRICE_FLOOR = 0.02;

    /** A neighbour's idle link may well be this design's bottleneck, so its price starts at least this high. */
    private static final double INHERITED_PRICE_FLOOR = 0.4;

    private static final int COMMODITIES_BETWEEN_POLLS = 16;

    public final Links links;
    public final Flows flows;
    public final double[] price;

    final double[] provingPrice;
    private final Demands demands;
    private final PathTrees trees;
    private final Detours detours;
    private final double[] waiting;

    private double congestion;
    private double lowerBound;
    private int rounds;
    private double pace;

    Balancer(Demands demands, Links links) {
        this.demands = demands;
        this.links = links;
        flows = new Flows(demands.commodities(), links.count);
        price = new double[links.count];
        provingPrice = new double[links.count];
        trees = new PathTrees(links, demands);
        detours = new Detours(links, trees, flows, price);
        waiting = new double[links.nodes];
    }

    /** Starts on a design with paths of fewest hops, or from a similar design's routing where one is given. */
    void start(int[] heads, @Nullable WarmStart neighbour) {
        links.set(heads);
        rounds = 0;
        pace = 1;
        lowerBound = trees.plant();
        Arrays.fill(provingPrice, 1);
        congestion = lowerBound;
        if (lowerBound == Double.POSITIVE_INFINITY) {
            return;
        }
        if (neighbour != null && trees.spanAllNodes() && neighbour.resembles(links)) {
            neighbour.inheritPrices(links, price, INHERITED_PRICE_FLOOR);
            raiseBound();
            neighbour.inheritFlows(links, trees, flows);
            congestion = flows.congestion();
            for (int link = 0; link < links.count; link++) {
                price[link] *= priceFactor(flows.load[link] - neighbour.load(link));
            }
        } else {
            flows.clear();
            for (int commodity = 0; commodity < demands.commodities(); commodity++) {
                System.arraycopy(demands.volume[commodity], 0, waiting, 0, links.nodes);
                trees.send(commodity, waiting, flows);
            }
            congestion = flows.congestion();
            for (int link = 0; link < links.count; link++) {
                price[link] = links.exists(link) ? priceFactor(flows.load[link] - congestion) : 0;
            }
        }
    }

    private double priceFactor(double extraLoad) {
        return congestion > 0 ? StrictMath.exp(STEEPNESS * extraLoad / congestion) : 1;
    }

    /**
     * Improves routing and bound until they are within the relative gap, the bound is above the cutoff, the rounds
     * since the start reach their limit, or {@code stop} says so. It can be called again with other limits.
     */
    void improve(double gap, double cutoff, int maxRounds, BooleanSupplier stop) {
        while (lowerBound <= cutoff && !within(gap) && rounds < maxRounds && !stop.getAsBoolean()) {
            double before = congestion - lowerBound;
            round(gap, stop);
            boolean stalled = congestion - lowerBound > STALLED_SHARE * before;
            pace = stalled ? Math.max(MIN_PACE, pace * PACE_AFTER_STALL) : Math.min(1, pace * PACE_AFTER_PROGRESS);
        }
    }

    private boolean within(double gap) {
        return congestion <= lowerBound * (1 + gap);
    }

    private void round(double gap, BooleanSupplier stop) {
        double floor = PRICE_FLOOR * Math.min(1, congestion / lowerBound - 1);
        double steepness = Math.min(MAX_STEEPNESS, STEEPNESS * Math.max(1, rounds)) / congestion;
        int sweeps = Math.min(MAX_SWEEPS, FIRST_SWEEPS + MORE_SWEEPS_A_ROUND * rounds);
        int firstRepricing = rounds == 0 ? SWEEPS_BEFORE_REPRICING : 0;
        rounds++;
        detours.reset(steepness);
        for (int commodity = 0; commodity < demands.commodities(); commodity++) {
            if ((commodity + 1) % COMMODITIES_BETWEEN_POLLS == 0 && stop.getAsBoolean()) {
                break;
            }
            trees.improve(commodity, price);
            detours.collect(commodity);
            // With many links to choose from, a stall often means that flow needs more than one new path a round.
            if (links.degree > 2 && pace < 1 && trees.improve(commodity, price)) {
                detours.collect(commodity);
            }
        }
        congestion = flows.congestion();
        for (int sweep = 0; sweep < sweeps && !within(gap); sweep++) {
            if (stop.getAsBoolean()) {
                return;
            }
            if (sweep >= firstRepricing) {
                reprice(pace * steepness, floor);
            }
            detours.sweep();
            congestion = flows.congestion();
        }
        if (!within(gap)) {
            raiseBound();
        }
    }

    private void raiseBound() {
        double proven = trees.dualBound(price);
        if (proven > lowerBound) {
            lowerBound = proven;
            System.arraycopy(price, 0, provingPrice, 0, price.length);
        }
    }

    /** The multiplier step. It also scales the prices to a mean of about 1. */
    private void reprice(double step, double floor) {
        double[] load = flows.load;
        double priceSum = 0;
        double paid = 0;
        for (int link = 0; link < price.length; link++) {
            priceSum += price[link];
            paid += price[link] * load[link];
        }
        double typicalLoad = paid / priceSum;
        double scale = links.inUse() / priceSum;
        for (int link = 0; link < price.length; link++) {
            double excess = step * (load[link] - typicalLoad);
            double repriced = price[link] * scale * (excess > 0 ? 1 + excess : 1 / (1 - excess));
            price[link] = repriced < floor && links.exists(link) ? floor : repriced;
        }
    }

    /** Takes on the flows and prices that the caller has put in place, and a bound that it has from elsewhere. */
    public void adopt(double provenBound) {
        congestion = flows.congestion();
        raiseBound();
        lowerBound = Math.max(lowerBound, provenBound);
    }

    /** The largest load of the present routing; infinity if a demand has no path. */
    public double congestion() {
        return congestion;
    }

    /** No routing on these links has less congestion. */
    double lowerBound() {
        return Math.min(lowerBound, congestion);
    }
}
