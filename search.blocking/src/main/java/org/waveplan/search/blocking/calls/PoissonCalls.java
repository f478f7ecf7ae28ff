package org.waveplan.search.blocking.calls;

import java.util.List;
import java.util.SplittableRandom;
import org.waveplan.model.Traffic;

/** Poisson arrivals with exponential holding times of mean 1. Each call takes four random numbers, whatever its fate. */
public final class PoissonCalls implements CallStream {
    /** No holding time reaches this, since the uniform numbers behind them have 53 bits. */
    private static final double LONGEST_HOLDING = 37;

    /** By Chernoff's bound, n gaps of mean 1 exceed 2n and this with a probability below e^-50. */
    private static final double SPARE_GAPS = 100;

    private final OfferedCalls pairs;
    private final int size;
    private final double[] rates;
    private final double shareBelowCap;
    private final SplittableRandom random;
    private double arrival;
    private double holding;
    private int source;
    private int target;
    private double gbps;

    /**
     * Starts the calls at a given time.
     *
     * @param rates each as likely
     * @param holdingCap what holding times stay below, as if a longer one were drawn again; may be infinite
     */
    public PoissonCalls(Traffic erlangs, List<Double> rates, double holdingCap, double start, SplittableRandom random) {
        this.pairs = new OfferedCalls(erlangs);
        this.size = erlangs.size();
        this.rates = rates.stream().mapToDouble(Double::doubleValue).toArray();
        this.shareBelowCap = -Math.expm1(-holdingCap);
        this.random = random;
        this.arrival = start;
    }

    /** Returns a time within which this many calls have arrived and ended. */
    public static double span(long calls, double erlangs) {
        return Math.ceil((2.0 * calls + SPARE_GAPS) / erlangs + LONGEST_HOLDING);
    }

    @Override
    public void advance() {
        arrival -= Math.log(1 - random.nextDouble()) / pairs.total();
        holding = -Math.log(1 - random.nextDouble() * shareBelowCap);
        int cell = pairs.cellAt(random.nextDouble() * pairs.total());
        source = cell / size;
        target = cell - source * size;
        gbps = rates[(int) (random.nextDouble() * rates.length)];
    }

    @Override
    public double arrival() {
        return arrival;
    }

    @Override
    public double holding() {
        return holding;
    }

    @Override
    public int source() {
        return source;
    }

    @Override
    public int target() {
        return target;
    }

    @Override
    public double gbps() {
        return gbps;
    }
}
