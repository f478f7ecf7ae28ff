package org.waveplan.search.blocking.calls;

import org.waveplan.api.Sampler.Estimate;

/**
 * Estimates a blocked share from batches of calls that are long enough to be independent, in constant memory. Batches
 * may differ in size.
 *
 * <p>Calls are blocked in bursts, so they say less than as many independent trials would. The spread of the batches
 * tells how many trials they are worth, and the 95% interval is Wilson's for that many, with Student's quantile.
 * Unlike a symmetric interval, it stays honest when hardly any call is blocked.
 */
public final class BatchMeans {
    private static final double NORMAL_QUANTILE = 1.959964;
    private static final double[] STUDENT_QUANTILES = {12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306};

    private long batches;
    private double offered;
    private double blocked;
    private double offeredSquares;
    private double products;
    private double blockedSquares;

    /** Adds a batch: what it offered, and how much of that was blocked. */
    public void add(double offeredInBatch, double blockedInBatch) {
        batches++;
        offered += offeredInBatch;
        blocked += blockedInBatch;
        offeredSquares += offeredInBatch * offeredInBatch;
        products += offeredInBatch * blockedInBatch;
        blockedSquares += blockedInBatch * blockedInBatch;
    }

    public void addAll(BatchMeans other) {
        batches += other.batches;
        offered += other.offered;
        blocked += other.blocked;
        offeredSquares += other.offeredSquares;
        products += other.products;
        blockedSquares += other.blockedSquares;
    }

    public double offered() {
        return offered;
    }

    public double blocked() {
        return blocked;
    }

    /** Returns the blocked share of all batches, which held this many calls. One batch bounds nothing. */
    public Estimate estimate(long calls) {
        double share = offered > 0 ? blocked / offered : 0;
        if (batches < 2) {
            return new Estimate(share, 0, 1, calls);
        }
        double squares = blockedSquares - 2 * share * products + share * share * offeredSquares;
        double variance = squares / (offered * offered) * batches / (batches - 1.0);
        double trials =
                variance > 0 && share < 1 ? Math.min((double) calls, share * (1 - share) / variance) : (double) calls;
        double pull = Math.pow(student(batches - 1), 2) / trials;
        double centre = (share + pull / 2) / (1 + pull);
        double halfWidth = Math.sqrt(pull * share * (1 - share) + pull * pull / 4) / (1 + pull);
        double low = share == 0 ? 0 : Math.max(0, Math.min(share, centre - halfWidth));
        return new Estimate(share, low, Math.min(1, Math.max(share, centre + halfWidth)), calls);
    }

    /** Beyond the table, two terms of the Cornish-Fisher expansion are within 0.2%. */
    private static double student(long freedom) {
        if (freedom <= STUDENT_QUANTILES.length) {
            return STUDENT_QUANTILES[(int) freedom - 1];
        }
        double z = NORMAL_QUANTILE;
        return z
                + (Math.pow(z, 3) + z) / (4.0 * freedom)
                + (5 * Math.pow(z, 5) + 16 * Math.pow(z, 3) + 3 * z) / (96.0 * freedom * freedom);
    }
}
