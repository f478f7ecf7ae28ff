package org.waveplan.search.rwa.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.waveplan.search.rwa.graph.DemandPairs;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.graph.TargetTree;

/**
 * Lightpaths as a flow that may split and change wavelength, moved towards the least possible peak load.
 *
 * <p>A fibre's price is exponential in its load. Each sweep finds every pair's cheapest route and moves flow to it from
 * the pair's other routes until their prices are equal, which has a closed form. The steeper the exponential, the
 * nearer the equilibrium lies to the linear program's optimum, and the prices to its dual.
 */
final class FractionalFlow implements Flow {
    /** Keeps prices well clear of underflow. */
    private static final double LEAST_EXPONENT = -200;

    /** The part of a pair's flow on one route. */
    private static final class Share {
        final int[] route;
        double flow;

        Share(int[] route) {
            this.route = route;
        }
    }

    private final DemandPairs pairs;
    private final FibreGraph graph;
    private final double[] load;
    private final double[] prices;
    private final TargetTree tree;
    private final List<List<Share>> sharesOfPair = new ArrayList<>();
    /** For each fibre: 1 if only the receiving route has it, -1 if only the giving route does, otherwise 0. */
    private final int[] direction;

    private double steepness;
    private long work;

    FractionalFlow(DemandPairs pairs) {
        this.pairs = pairs;
        graph = pairs.graph();
        load = new double[graph.fibres()];
        prices = graph.unitLengths();
        tree = new TargetTree(graph, prices);
        direction = new int[graph.fibres()];
    }

    @Override
    public void sweep(double sharpness, BooleanSupplier stopped) {
        double peak = peakLoad();
        if (peak > 0) {
            steepness = sharpness / peak;
            Arrays.setAll(prices, fibre -> StrictMath.exp(Math.max(LEAST_EXPONENT, steepness * (load[fibre] - peak))));
        }
        for (int target = 0; target < graph.nodes() && !stopped.getAsBoolean(); target++) {
            growTree(target);
            for (int pair = pairs.begin(target); pair < pairs.end(target); pair++) {
                int[] cheapest = tree.routeFrom(pairs.source(pair));
                if (pair == sharesOfPair.size()) {
                    addPair(cheapest, pairs.lightpaths(pair));
                } else {
                    level(sharesOfPair.get(pair), cheapest);
                }
            }
        }
    }

    @Override
    public double peakLoad() {
        return Arrays.stream(load).max().orElse(0);
    }

    /** Each demand takes that one of its pair's routes on which those so far have fallen furthest behind, by price. */
    @Override
    public Optional<int[][]> routes() {
        if (sharesOfPair.size() < pairs.count()) {
            return Optional.empty();
        }
        double[] excess = new double[graph.fibres()];
        int[][] routes = new int[graph.demands()][];
        for (int demand = 0; demand < routes.length; demand++) {
            List<Share> shares = sharesOfPair.get(pairs.of(demand));
            for (Share share : shares) {
                addPriced(excess, share.route, -share.flow / pairs.lightpaths(pairs.of(demand)));
            }
            Share behind =
                    Collections.min(shares, Comparator.comparingDouble(share -> halfwayExcess(excess, share.route)));
            addPriced(excess, behind.route, 1);
            routes[demand] = behind.route.clone();
        }
        return Optional.of(routes);
    }

    private void addPriced(double[] excess, int[] route, double lightpaths) {
        for (int fibre : route) {
            excess[fibre] += lightpaths * prices[fibre];
        }
    }

    /** Returns half of what one more lightpath on the route adds to the priced sum of squared errors. */
    private double halfwayExcess(double[] excess, int[] route) {
        double sum = 0;
        for (int fibre : route) {
            sum += excess[fibre] + prices[fibre] / 2;
        }
        return sum;
    }

    @Override
    public double[] prices() {
        return prices.clone();
    }

    @Override
    public long work() {
        return work;
    }

    private void growTree(int target) {
        if (pairs.begin(target) < pairs.end(target)) {
            tree.grow(target);
            work += graph.fibres();
        }
    }

    private void addPair(int[] route, int lightpaths) {
        Share share = new Share(route);
        share.flow = lightpaths;
        sharesOfPair.add(new ArrayList<>(List.of(share)));
        for (int fibre : route) {
            load[fibre] += lightpaths;
        }
    }

    private void level(List<Share> shares, int[] cheapest) {
        Share receiver = shareOn(shares, cheapest);
        for (Share giver : shares) {
            work += giver.route.length + cheapest.length;
            if (!Arrays.equals(giver.route, cheapest)) {
                shift(giver, receiver);
            }
        }
        shares.removeIf(share -> share.flow <= 0);
    }

    private static Share shareOn(List<Share> shares, int[] route) {
        for (Share share : shares) {
            if (Arrays.equals(share.route, route)) {
                return share;
            }
        }
        Share added = new Share(route);
        shares.add(added);
        return added;
    }

    private void shift(Share giver, Share receiver) {
        mark(giver.route, -1);
        mark(receiver.route, 1);
        double levelling = StrictMath.log(unsharedPrice(giver.route) / unsharedPrice(receiver.route)) / (2 * steepness);
        double amount = Math.max(-receiver.flow, Math.min(giver.flow, levelling));
        double factor = StrictMath.exp(steepness * amount);
        add(giver, -amount, 1 / factor);
        add(receiver, amount, factor);
    }

    private void mark(int[] route, int sign) {
        for (int fibre : route) {
            direction[fibre] += sign;
        }
    }

    private double unsharedPrice(int[] route) {
        double price = 0;
        for (int fibre : route) {
            price += direction[fibre] == 0 ? 0 : prices[fibre];
        }
        return price;
    }

    /** Changes a share's flow, and clears its marks. */
    private void add(Share share, double amount, double priceFactor) {
        share.flow += amount;
        for (int fibre : share.route) {
            if (direction[fibre] != 0) {
                direction[fibre] = 0;
                load[fibre] += amount;
                prices[fibre] *= priceFactor;
            }
        }
    }
}
