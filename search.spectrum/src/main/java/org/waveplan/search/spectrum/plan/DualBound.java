package org.waveplan.search.spectrum.plan;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.waveplan.model.Certificate;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.spectrum.Request;
import org.waveplan.model.spectrum.SpectrumProblem;

/**
 * The lower bound that any prices prove, which at the best prices is that of the path LP.
 *
 * <p>Under any one failure, the working channels, the dedicated backups and the shared backups that it calls on have
 * their slots alone. So what the channels of a plan pay is at most what the free slots below its top are worth, and each
 * demand pays at least for its cheapest routing. A gap counts only as far as whole channels can fill it. Immutable.
 */
public final class DualBound {
    /** No certificate makes the search for a pair split more branches than this. */
    public static final int MOST_EFFORT = 20_000;

    private static final String EFFORT = "effort";
    /** Far more than rounding can add to a sum. */
    private static final double ROUNDING = 1e-9;
    /** Rates that are whole in this unit make the blocked traffic a multiple of their common divisor. */
    private static final double RATE_UNIT = 1e-3;

    /** A gap of this length or more is taken to be filled by any multiple of the widths' common divisor. */
    private static final int TABLED_GAPS = 1024;

    private final Instance instance;
    private final BitSet fillable = new BitSet();
    private final int divisor;
    private final double widthSum;

    public DualBound(Instance instance) {
        this.instance = instance;
        int[] widths = IntStream.concat(
                        instance.commodities().flatMapToInt(Commodity::widths),
                        IntStream.range(0, 2 * instance.demandCount())
                                .mapToObj(instance.live()::route)
                                .filter(Objects::nonNull)
                                .mapToInt(route -> route.width))
                .distinct()
                .toArray();
        divisor = (int) Math.max(1, Arrays.stream(widths).asLongStream().reduce(0, DualBound::gcd));
        fillable.set(0);
        for (int length = 0; length >= 0 && length < TABLED_GAPS; length = fillable.nextSetBit(length + 1)) {
            for (int width : widths) {
                fillable.set(Math.min(TABLED_GAPS, length + width));
            }
        }
        widthSum = 2.0 * instance.demandCount() * Arrays.stream(widths).max().orElse(0);
    }

    /**
     * Returns the bound that a certificate proves.
     *
     * @throws InvalidDesignException if it does not fit the problem
     */
    public static double provenBy(SpectrumProblem problem, Certificate certificate) {
        Instance instance = new Instance(problem);
        Prices prices = Prices.of(instance, certificate);
        double effort = certificate.has(EFFORT) ? certificate.prices(EFFORT, 1)[0] : 0;
        CheapestRouting finder = new CheapestRouting(instance, prices);
        double[] costs = instance.commodities()
                .mapToDouble(commodity -> finder.quote(commodity, (int) Math.min(MOST_EFFORT, effort))
                        .atLeast())
                .toArray();
        return new DualBound(instance).at(prices, costs);
    }

    /** Returns the certificate of prices at which each commodity was quoted with this effort. */
    public static Certificate certificate(Prices prices, int effort) {
        return prices.toCertificate().with(EFFORT, effort);
    }

    /** Returns the bound of {@link Certificate#EMPTY}. */
    public double withoutPrices() {
        return at(
                Prices.uniform(instance, 0),
                instance.commodities()
                        .mapToDouble(commodity ->
                                instance.narrowest(commodity) == Commodity.OUT_OF_REACH ? Double.POSITIVE_INFINITY : 0)
                        .toArray());
    }

    /** Returns the bound, given a lower bound on what one demand of each commodity pays at these prices. */
    public double at(Prices prices, double[] costs) {
        double paid = paid(prices, costs);
        if (instance.mayBlock()) {
            return roundUpToRates(
                    paid - worth(prices, instance.problem().slots().orElseThrow()));
        }
        int low = leastTop();
        int high = Integer.MAX_VALUE / 2;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (worth(prices, middle) < paid) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns what all demands pay at least, less what ties and rounding can have added. */
    public double paid(Prices prices, double[] costs) {
        double[] savings = new double[costs.length];
        double sum = 0;
        for (int index = 0; index < costs.length; index++) {
            Commodity commodity = instance.commodity(index);
            double least = Math.min(
                    costs[index], instance.mayBlock() ? commodity.request().rate() : Double.POSITIVE_INFINITY);
            if (least < Double.POSITIVE_INFINITY) {
                Routing kept = instance.live().areLimited() ? instance.live().routing(commodity.demand(0)) : null;
                savings[index] = kept == null ? 0 : Math.max(0, prices.of(commodity, kept) - least);
                sum += commodity.count() * least;
            }
        }
        // All but a few live demands keep their routes, and forgo what a move would save.
        Arrays.sort(savings);
        for (int index = 0; index < savings.length - Math.max(0, instance.live().freeChanges()); index++) {
            sum += savings[index];
        }
        double ties = 2 * CheapestRoute.TIE_SHARE * instance.graph().nodes() * widthSum * prices.total();
        return sum * (1 - ROUNDING) - ties;
    }

    /** Returns what the usable slots below a top are worth. */
    public double worth(Prices prices, int top) {
        double worth = 0;
        for (int clique = 0; clique < instance.cliqueCount(); clique++) {
            worth += prices.full(clique) * usable(clique, top);
        }
        return worth;
    }

    /** Returns how many slots of a clique below a top channels can fill. */
    public int usable(int clique, int top) {
        FreeSlots free = instance.freeSlots();
        int usable = 0;
        for (int slot = free.nextFree(clique, 0); slot < top; ) {
            int end = Math.min(top, free.nextOccupied(clique, slot));
            int gap = end - slot;
            usable += gap < TABLED_GAPS ? fillable.previousSetBit(gap) : gap - gap % divisor;
            slot = end == top ? top : free.nextFree(clique, end);
        }
        return usable;
    }

    /** The widest demand must fit, and so must the live channels that stay. */
    private int leastTop() {
        int widest = instance.commodities()
                .mapToInt(instance::narrowest)
                .filter(width -> width != Commodity.OUT_OF_REACH)
                .max()
                .orElse(0);
        LiveChannels live = instance.live();
        int[] ends = new int[2 * instance.demandCount()];
        for (int channel = 0; channel < ends.length; channel++) {
            SizedRoute route = live.route(channel);
            ends[channel] = route == null ? 0 : live.first(channel) + route.width;
        }
        Arrays.sort(ends);
        int staying = ends.length - Math.max(0, live.freeChanges());
        return staying > 0 ? Math.max(widest, ends[staying - 1]) : widest;
    }

    private double roundUpToRates(double gbps) {
        long units = 0;
        for (Request demand : instance.problem().demands()) {
            double inUnits = demand.rate() / RATE_UNIT;
            if (Math.abs(inUnits - Math.rint(inUnits)) > 1e-12 * inUnits) {
                return Math.max(0, gbps);
            }
            units = gcd(units, Math.round(inUnits));
        }
        double step = units / (1 / RATE_UNIT);
        return gbps <= 0 ? 0 : step * Math.ceil(gbps / step * (1 - ROUNDING));
    }

    private static long gcd(long one, long other) {
        return BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).longValue();
    }
}
