package org.waveplan.solver.spectrum.lp;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.Run;
import org.waveplan.search.Ordering;
import org.waveplan.search.Workers;
import org.waveplan.search.spectrum.plan.CheapestRouting;
import org.waveplan.search.spectrum.plan.Commodity;
import org.waveplan.search.spectrum.plan.DualBound;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.search.spectrum.plan.Prices;
import org.waveplan.search.spectrum.plan.Routability;
import org.waveplan.search.spectrum.plan.Routing;

/**
 * Column generation for the path LP, in rounds: balance the known routings, then quote every commodity at the prices,
 * which gives new routings and a bound. The first rounds are soft, so that their prices also tell apart the fibres that
 * are nearly full. The later ones let the multipliers learn, which leads to the LP's own prices.
 */
public final class PathLp {
    /** Steepness times the top, in each soft round. */
    private static final double[] SOFT_ROUNDS = {2, 4, 6, 8, 10, 10, 10, 16, 24, 32};

    private static final double GUIDE_SHARPNESS = 10;
    private static final double SHARPNESS = 48;
    private static final int SOFT_SWEEPS = 4;
    private static final int SWEEPS_PER_LESSON = 3;
    private static final int LESSONS_PER_ROUND = 8;
    private static final double LEARNING = 0.5;
    /** Prices in Gb/s must first find their level, which those that add up to 1 need not. */
    private static final double SOFT_LEARNING = 0.2;
    /** Prices below this share of the highest are dropped, which makes quotes quick and the certificate short. */
    private static final double LEAST_PRICE = 1e-4;
    /** The loads only tend to their limit, so this share of the top too much counts as none. */
    private static final double PEAK_TOLERANCE = 1e-5;
    /** About how many prices can be read in the time that a search for a route takes for one label. */
    private static final int WORK_PER_LABEL = 25;
    /** The work that one round of quotes should take, from which the effort for each follows. */
    private static final double SOFT_QUOTES_WORK = 2e7;

    private static final double QUOTES_WORK = 2e8;
    private static final int MOST_EFFORT = 2000;
    /** The rounds end when so many in a row have not raised the unrounded bound by this share. */
    private static final int PATIENCE = 20;

    private static final double LEAST_GAIN = 1e-5;

    private final Instance instance;
    private final Run<?> run;
    private final Workers workers;
    private final DualBound dualBound;
    private final MasterLp master;
    private final double[] capacities;
    private Prices guide;
    private Prices proving;
    private double bound;
    private double value = Double.NEGATIVE_INFINITY;
    private double scale;
    private int round;
    private int lastGain;
    private long quotesWork;
    private boolean settled;

    public PathLp(Instance instance, Routability routability, Run<?> run, Workers workers) {
        this.instance = instance;
        this.run = run;
        this.workers = workers;
        dualBound = new DualBound(instance);
        master = new MasterLp(instance, routability);
        capacities = new double[instance.cliqueCount()];
        proving = Prices.uniform(instance, 0);
        guide = Prices.uniform(instance, 1);
        bound = dualBound.withoutPrices();
    }

    public double bound() {
        return bound;
    }

    /** Returns prices that tell how scarce each fibre is in a well balanced routing. */
    public Prices guide() {
        return guide;
    }

    /** Returns the prices of the best bound. */
    public Prices proving() {
        return proving;
    }

    private boolean isSoft() {
        return round < SOFT_ROUNDS.length;
    }

    /** Says whether the loads show that the LP proves no higher bound, or the rounds have stalled. */
    public boolean isSettled() {
        return settled || round - lastGain > PATIENCE;
    }

    /** Returns a measure of the time spent so far that repeats, in nanoseconds or so. */
    public long work() {
        return master.work() + quotesWork / workers.count();
    }

    /** Returns the routings that a commodity uses, the most used first. */
    public List<Routing> inUse(Commodity commodity) {
        return master.inUse(commodity);
    }

    /** Returns a routing for each demand that follows the LP closely, or null where it is left out. */
    public @Nullable Routing[] rounded() {
        master.price(capacities, SOFT_ROUNDS[SOFT_ROUNDS.length - 1] / scale, 0);
        return master.rounded(
                Ordering.ascending(instance.commodityCount(), index -> -instance.narrowest(instance.commodity(index))));
    }

    /** Does one round, and reports its bound unless it is stopped first. */
    public void advance(BooleanSupplier stopped) {
        int top = instance.mayBlock() ? instance.problem().slots().orElseThrow() : (int) bound;
        Arrays.setAll(capacities, clique -> dualBound.usable(clique, top));
        master.price(capacities, 0, 0);
        scale = Math.max(1, instance.mayBlock() ? top : top + master.penalties().peak());
        boolean soft = isSoft();
        double sharpness = soft ? SOFT_ROUNDS[round] : SHARPNESS;
        int sweeps = soft ? SOFT_SWEEPS : SWEEPS_PER_LESSON * LESSONS_PER_ROUND;
        double learning = !soft ? LEARNING : instance.mayBlock() ? SOFT_LEARNING : 0;
        for (int sweep = 0; sweep < sweeps && !stopped.getAsBoolean(); sweep++) {
            if (sweep % (soft ? SOFT_SWEEPS : SWEEPS_PER_LESSON) == 0) {
                master.price(capacities, sharpness / scale, learning);
            }
            master.sweep();
        }
        master.price(capacities, sharpness / scale, 0);
        if (sharpness <= GUIDE_SHARPNESS) {
            guide = master.penalties().prices(0);
        }
        master.prune();
        quote(master.penalties().prices(LEAST_PRICE), effort(soft ? SOFT_QUOTES_WORK : QUOTES_WORK), stopped);
        round++;
        settled = !isSoft()
                && master.penalties().keepsChangeLimit()
                && master.penalties().peak() <= PEAK_TOLERANCE * scale
                && master.blocked() <= bound * (1 + PEAK_TOLERANCE);
    }

    /** A split searches for two routes, each with about one label for a node. */
    private int effort(double work) {
        double perSplit = 2.0 * WORK_PER_LABEL * instance.graph().nodes();
        long pairs = instance.commodities().filter(Commodity::isProtected).count();
        return pairs == 0 ? 0 : (int) Math.min(MOST_EFFORT, work / perSplit / pairs);
    }

    private void quote(Prices prices, int effort, BooleanSupplier stopped) {
        double[] costs = new double[instance.commodityCount()];
        long[] labels = new long[workers.count()];
        boolean[] cutShort = new boolean[1];
        workers.each(worker -> {
            CheapestRouting finder = new CheapestRouting(instance, prices);
            for (int index = worker; index < costs.length; index += workers.count()) {
                if (stopped.getAsBoolean()) {
                    cutShort[0] = true;
                    return;
                }
                CheapestRouting.Quote quote = finder.quote(instance.commodity(index), effort);
                costs[index] = quote.atLeast();
                if (quote.best() != null) {
                    master.add(instance.commodity(index), quote.best());
                }
            }
            labels[worker] = finder.work();
        });
        quotesWork += WORK_PER_LABEL * Arrays.stream(labels).sum();
        if (cutShort[0]) {
            return;
        }
        double proven = dualBound.at(prices, costs);
        int top = instance.mayBlock() ? instance.problem().slots().orElseThrow() : (int) proven;
        double surplus = dualBound.paid(prices, costs) - dualBound.worth(prices, top);
        double unrounded = instance.mayBlock() ? surplus : top + surplus / prices.total();
        if (proven > bound) {
            bound = proven;
            run.bound(proven, DualBound.certificate(prices, effort));
        }
        if (unrounded > value + LEAST_GAIN * Math.max(1, proven)) {
            value = unrounded;
            proving = prices;
            lastGain = round;
        }
    }
}
