package org.waveplan.solver.groom.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waveplan.model.Certificate;
import org.waveplan.model.Traffic;
import org.waveplan.search.parallel.Effort;
import org.waveplan.solver.groom.bound.Cuts.Cut;
import org.waveplan.solver.groom.flow.Instance;

/**
 * Raises the Lagrangian bound that {@code GroomProblem.provenBy} checks, by subgradient steps with momentum. Flow
 * conservation, the cuts and the limit on changes are priced, so that each link is left with a knapsack of its own.
 */
final class Relaxation {
    private static final double FIRST_HOP_PRICE = 0.75;
    private static final double INERTIA = 0.95;
    private static final double CUT_STEP = 0.1;
    private static final int SEPARATION_INTERVAL = 25;
    private static final int MOST_CUTS_PER_NODE = 12;

    /** Cuts are sought that the lightpaths violate when averaged with this weight on the newest. */
    private static final double AVERAGING = 0.03;

    /** A link that is far from profitable is left out for this many iterations for each step that it lacks. */
    private static final double REST_PER_STEP = 4;

    private static final int LONGEST_REST = 30;

    /** A certificate's numbers are rounded to this many parts, to keep them short in the file. */
    private static final double RESOLUTION = 1e6;

    private final Instance instance;
    private final Effort effort;
    private final int[] links;
    private final List<Potentials> potentials = new ArrayList<>();
    private final List<Bids> auctions = new ArrayList<>();
    private final Cuts cuts;
    private double[] cutPrices = {};
    private double[] cutVelocities = {};
    private double changePrice;

    private final double[] costs;
    private final double[] lightpaths;
    private final double[] meanLightpaths;
    private final int[] depths;
    private final int[] restingUntil;
    private final double[] profits;
    private final double[] extents;
    private int iteration;

    /** Creates a relaxation that looks at no more than so many lightpaths on a link. */
    Relaxation(Instance instance, Cuts cuts, int mostLightpaths, Effort effort) {
        this.instance = instance;
        this.cuts = cuts;
        this.effort = effort;
        links = instance.allowedLinks();
        double hopPrice = FIRST_HOP_PRICE / instance.matrices.size() / (instance.duplex ? 2 : 1);
        int[][] hops = IntStream.range(0, instance.size)
                .mapToObj(instance.allowedGraph()::hopsFrom)
                .toArray(int[][]::new);
        for (Traffic matrix : instance.problem.matrices()) {
            Potentials ofMatrix = new Potentials(matrix, instance.problem.capacity(), hops, hopPrice);
            potentials.add(ofMatrix);
            auctions.add(new Bids(instance, ofMatrix, 0));
            if (instance.duplex && !ofMatrix.symmetric) {
                auctions.add(new Bids(instance, ofMatrix, 1));
            }
        }
        costs = new double[instance.arcs];
        lightpaths = new double[instance.arcs];
        meanLightpaths = new double[instance.arcs];
        depths = new int[instance.arcs];
        restingUntil = new int[instance.arcs];
        profits = new double[mostLightpaths];
        extents = new double[mostLightpaths];
    }

    /** Solves each link's knapsack at the present prices, and then moves the prices by a step. */
    void ascend(double step) {
        if (++iteration % SEPARATION_INTERVAL == 0 && cuts.all().size() < MOST_CUTS_PER_NODE * instance.size) {
            cuts.separate(meanLightpaths);
            effort.add(10L * instance.arcs * instance.size * auctions.size());
        }
        cutPrices = Arrays.copyOf(cutPrices, cuts.all().size());
        cutVelocities = Arrays.copyOf(cutVelocities, cutPrices.length);
        priceLinks();
        potentials.forEach(Potentials::reset);
        double takenDown = instance.forcedChanges();
        for (int link : links) {
            if (restingUntil[link] <= iteration) {
                lightpaths[link] = buy(link, step);
            }
            meanLightpaths[link] += AVERAGING * (lightpaths[link] - meanLightpaths[link]);
            takenDown += Math.max(0, instance.inPlace(link) - lightpaths[link]);
        }
        potentials.forEach(each -> each.ascend((float) step, (float) INERTIA));
        for (int index = 0; index < cutPrices.length; index++) {
            Cut cut = cuts.all().get(index);
            double missing = cut.lightpaths();
            for (int link : cut.links()) {
                missing -= lightpaths[link];
            }
            cutVelocities[index] += (1 - INERTIA) * (missing - cutVelocities[index]);
            double scale = CUT_STEP * instance.size / Math.max(1, cut.links().length);
            cutPrices[index] = Math.max(0, cutPrices[index] + step * scale * cutVelocities[index]);
            effort.add(2L * cut.links().length);
        }
        changePrice = Math.max(0, Math.min(1, changePrice + step * Math.signum(takenDown - instance.maxChanges)));
        auctions.forEach(bids -> effort.add(bids.takeEffort()));
        effort.add(instance.demands() * instance.size + 5L * links.length);
    }

    private void priceLinks() {
        Arrays.fill(costs, 1);
        for (int index = 0; index < cutPrices.length; index++) {
            for (int link : cuts.all().get(index).links()) {
                costs[link] -= cutPrices[index];
            }
        }
    }

    /** Opens the lightpaths that profit, and in part those that miss by less than a step, which steadies the ascent. */
    private double buy(int link, double step) {
        int depth = Math.min(profits.length, depths[link] + 1);
        while (lastProfit(link, depth) > 0 && depth < profits.length) {
            depth = Math.min(profits.length, 2 * depth);
        }
        double bought = 0;
        depths[link] = 0;
        for (int lightpath = 0; lightpath < depth; lightpath++) {
            extents[lightpath] = Math.max(0, Math.min(1, 1 + profits[lightpath] / step));
            bought += extents[lightpath];
            depths[link] += profits[lightpath] > 0 ? 1 : 0;
        }
        if (bought == 0) {
            restingUntil[link] = iteration + (int) Math.min(LONGEST_REST, REST_PER_STEP * (-profits[0] / step - 1));
        }
        for (Bids bids : auctions) {
            bids.accept(extents, depth);
        }
        return bought;
    }

    /** Works out what each of a link's first lightpaths would profit, and returns that of the last. */
    private double lastProfit(int link, int depth) {
        for (int lightpath = 0; lightpath < depth; lightpath++) {
            profits[lightpath] = (lightpath < instance.inPlace(link) ? changePrice : 0) - costs[link];
        }
        for (Bids bids : auctions) {
            bids.collect(link, depth, profits);
        }
        return profits[depth - 1];
    }

    Certificate certificate() {
        DoubleStream.Builder values = DoubleStream.builder();
        potentials.forEach(each -> each.list(value -> values.add(Math.rint(value * RESOLUTION) / RESOLUTION)));
        // A link that its cuts alone paid for would buy lightpaths without end.
        priceLinks();
        double scale = 1
                / Math.max(
                        1,
                        1
                                - Arrays.stream(links)
                                        .mapToDouble(link -> costs[link])
                                        .min()
                                        .orElse(0));
        int[] priced = IntStream.range(0, cutPrices.length)
                .filter(index -> cutPrices[index] > 0)
                .toArray();
        double[] sides = Arrays.stream(priced)
                .mapToObj(index -> cuts.all().get(index).inside())
                .flatMapToDouble(
                        inside -> IntStream.range(0, instance.size).mapToDouble(node -> inside.get(node) ? 1 : 0))
                .toArray();
        double[] prices = Arrays.stream(priced)
                .mapToDouble(index -> Math.floor(cutPrices[index] * scale * RESOLUTION) / RESOLUTION)
                .toArray();
        Certificate certificate = Certificate.of("potentials", values.build().toArray())
                .with("cuts", sides)
                .with("cutPrices", prices);
        return changePrice > 0 ? certificate.with("changePrice", changePrice) : certificate;
    }
}
