package org.waveplan.evaluator.blocking;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.waveplan.api.Sampler;
import org.waveplan.evaluator.blocking.SimulationEvaluator.Assignment;
import org.waveplan.evaluator.blocking.SimulationEvaluator.Settings;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.blocking.calls.BatchMeans;
import org.waveplan.search.blocking.calls.OfferedCalls;

/**
 * Simulates Poisson calls with exponential holding times on fixed routes; a blocked call is lost.
 *
 * <p>Both distributions are memoryless, so it needs no clock and no event queue: with {@code n} calls in progress and a
 * total load {@code A}, the next event is an arrival with probability {@code A / (A + n)}, and otherwise the end of one
 * of those calls, each as likely. A blocked call stays in progress, holding nothing. The sequence of events therefore
 * does not depend on the placement, and all placements are compared on common random numbers.
 *
 * <p>The interval rests on the means of twenty consecutive batches of calls.
 */
final class Simulation implements Sampler<Placement> {
    private static final int BATCHES = 20;
    private static final int HOLDING_TIMES_IN_A_BATCH = 5;
    private static final int CALLS_BETWEEN_POLLS = 1 << 14;

    private final OfferedCalls offered;
    private final Channels channels;
    private final long calls;
    private final long warmUpCalls;
    private final long seed;
    private final BooleanSupplier stopped;
    private SplittableRandom random;
    private int[][] held = {};
    private int[] heldCount = {};
    private int inProgress;
    private boolean scoredBefore;

    Simulation(ConverterProblem problem, Settings settings, long seed, BooleanSupplier stopped) {
        this.offered = new OfferedCalls(problem.traffic());
        this.channels = new Channels(problem, settings.assignment() == Assignment.FIRST_FIT);
        this.calls = settings.calls();
        this.warmUpCalls = (long) Math.ceil(settings.warmUp() * offered.total());
        this.seed = seed;
        this.stopped = stopped;
        this.random = new SplittableRandom(seed);
    }

    /** Returns how many calls make each batch long enough to have forgotten the one before. */
    long callsForIndependentBatches() {
        return (long) Math.ceil(offered.total() * HOLDING_TIMES_IN_A_BATCH * BATCHES);
    }

    @Override
    public double score(Placement placement, double cutoff) {
        Estimate estimate = simulate(placement, cutoff);
        // A short sample must not displace a design that was measured in full, but it is better than no design.
        boolean usable = estimate.samples() == calls || (!scoredBefore && estimate.mean() <= cutoff);
        scoredBefore = true;
        return usable ? estimate.mean() : Double.POSITIVE_INFINITY;
    }

    @Override
    public Estimate estimate(Placement placement) {
        return simulate(placement, Double.POSITIVE_INFINITY);
    }

    private Estimate simulate(Placement placement, double cutoff) {
        channels.reset(placement);
        random = new SplittableRandom(seed);
        inProgress = 0;
        for (long left = warmUpCalls; left > 0 && !stopped.getAsBoolean(); left -= CALLS_BETWEEN_POLLS) {
            blockedAmongNext((int) Math.min(left, CALLS_BETWEEN_POLLS));
        }
        BatchMeans batches = new BatchMeans();
        long counted = 0;
        long blocked = 0;
        for (int batch = 0; batch < BATCHES; batch++) {
            long batchSize = (calls - counted) / (BATCHES - batch);
            for (long left = batchSize; left > 0; left -= CALLS_BETWEEN_POLLS) {
                if (counted > 0 && (blocked / (double) calls > cutoff || stopped.getAsBoolean())) {
                    return new Estimate(blocked / (double) counted, 0, 1, counted);
                }
                int next = (int) Math.min(left, CALLS_BETWEEN_POLLS);
                blocked += blockedAmongNext(next);
                counted += next;
            }
            batches.add((double) batchSize, blocked - batches.blocked());
        }
        return batches.estimate(calls);
    }

    private int blockedAmongNext(int arrivals) {
        double load = offered.total();
        int blocked = 0;
        for (int left = arrivals; left > 0; ) {
            double event = random.nextDouble() * (load + inProgress);
            if (event < load) {
                blocked += start(offered.cellAt(event)) ? 0 : 1;
                left--;
            } else if (inProgress > 0) {
                end(Math.min((int) (event - load), inProgress - 1));
            }
        }
        return blocked;
    }

    private boolean start(int cell) {
        if (inProgress == held.length) {
            held = Arrays.copyOf(held, 2 * inProgress + 1);
            heldCount = Arrays.copyOf(heldCount, held.length);
            for (int call = inProgress; call < held.length; call++) {
                held[call] = new int[channels.longestRoute()];
            }
        }
        int taken = channels.connect(cell, random.nextLong(), held[inProgress]);
        heldCount[inProgress++] = taken;
        return taken > 0;
    }

    private void end(int call) {
        int[] released = held[call];
        channels.toggle(released, heldCount[call]);
        inProgress--;
        held[call] = held[inProgress];
        heldCount[call] = heldCount[inProgress];
        held[inProgress] = released;
    }
}
