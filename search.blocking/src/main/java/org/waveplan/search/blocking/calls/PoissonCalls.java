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

    /** In a loop of their own the logarithms overlap, and the simulation never waits for one. */
    private static final int DRAWN_AT_ONCE = 128;

    private final OfferedCalls pairs;
    private final int size;
    private final double[] rates;
    private final double shareBelowCap;
    private final SplittableRandom random;
    private final double[] arrivals = new double[DRAWN_AT_ONCE];
    private final double[] holdings = new double[DRAWN_AT_ONCE];
    private final int[] sources = new int[DRAWN_AT_ONCE];
    private final int[] targets = new int[DRAWN_AT_ONCE];
    private final double[] gbps = new double[DRAWN_AT_ONCE];
    private int current = DRAWN_AT_ONCE - 1;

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
        arrivals[current] = start;
    }

    /** Returns a time within which this many calls have arrived and ended. */
    public static double span(long calls, double erlangs) {
        return Math.ceil((2.0 * calls + SPARE_GAPS) / erlangs + LONGEST_HOLDING);
    }

    @Override
    public void advance() {
        if (++current == DRAWN_AT_ONCE) {
            draw();
            current = 0;
        }
    }

    @Override
    public double arrival() {
        return arrivals[current];
    }

    @Override
    public double holding() {
        return holdings[current];
    }

    @Override
    public int source() {
        return sources[current];
    }

    @Override
    public int target() {
        return targets[current];
    }

    @Override
    public double gbps() {
        return gbps[current];
    }

    private void draw() {
        double clock = arrivals[DRAWN_AT_ONCE - 1];
        for (int call = 0; call < DRAWN_AT_ONCE; call++) {
            clock -= Math.log(1 - random.nextDouble()) / pairs.total();
            arrivals[call] = clock;
            holdings[call] = -Math.log(1 - random.nextDouble() * shareBelowCap);
            int cell = pairs.cellAt(random.nextDouble() * pairs.total());
            sources[call] = cell / size;
            targets[call] = cell - sources[call] * size;
            gbps[call] = rates[(int) (random.nextDouble() * rates.length)];
        }
    }
}
