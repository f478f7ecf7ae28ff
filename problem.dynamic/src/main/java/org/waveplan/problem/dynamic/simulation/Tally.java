package org.waveplan.problem.dynamic.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.Sampler.Estimate;
import org.waveplan.problem.dynamic.model.Blocking;
import org.waveplan.problem.dynamic.model.Blocking.Share;
import org.waveplan.search.blocking.calls.BatchMeans;

/** The counts of one replication in batches of calls, or the sum of several. Its size does not depend on the calls. */
final class Tally {
    private final int size;
    private final long batchSize;
    private final BatchMeans calls = new BatchMeans();
    private final BatchMeans gbps = new BatchMeans();
    private final @Nullable BatchMeans[] pairs;
    private int replications;

    // The batch that is still open.
    private final int[] offeredByPair;
    private final int[] blockedByPair;
    private long offered;
    private double offeredGbps;
    private double blockedGbps;

    Tally(int size, long batchSize) {
        this.size = size;
        this.batchSize = batchSize;
        pairs = new BatchMeans[size * size];
        offeredByPair = new int[size * size];
        blockedByPair = new int[size * size];
    }

    void count(int source, int target, double rate, boolean blocked) {
        if (offered == batchSize) {
            addOpenBatchTo(this);
            Arrays.fill(offeredByPair, 0);
            Arrays.fill(blockedByPair, 0);
            offered = 0;
            offeredGbps = 0;
            blockedGbps = 0;
        }
        replications = 1;
        offered++;
        offeredGbps += rate;
        offeredByPair[source * size + target]++;
        if (blocked) {
            blockedGbps += rate;
            blockedByPair[source * size + target]++;
        }
    }

    /** Adds all that another has counted so far. */
    void addAll(Tally other) {
        replications += other.replications;
        calls.addAll(other.calls);
        gbps.addAll(other.gbps);
        for (int pair = 0; pair < pairs.length; pair++) {
            BatchMeans means = other.pairs[pair];
            if (means != null) {
                meansOf(pair).addAll(means);
            }
        }
        other.addOpenBatchTo(this);
    }

    /** Returns the figures of a sum. */
    Blocking blocking() {
        List<Blocking.Pair> byPair = new ArrayList<>();
        for (int pair = 0; pair < pairs.length; pair++) {
            BatchMeans means = pairs[pair];
            if (means != null) {
                byPair.add(new Blocking.Pair(pair / size, pair % size, share(means, means)));
            }
        }
        return new Blocking(share(calls, calls), share(gbps, calls), replications, byPair, List.of());
    }

    private void addOpenBatchTo(Tally sum) {
        if (offered == 0) {
            return;
        }
        double blocked = 0;
        for (int pair = 0; pair < pairs.length; pair++) {
            if (offeredByPair[pair] > 0) {
                sum.meansOf(pair).add(offeredByPair[pair], blockedByPair[pair]);
                blocked += blockedByPair[pair];
            }
        }
        sum.calls.add((double) offered, blocked);
        sum.gbps.add(offeredGbps, blockedGbps);
    }

    private BatchMeans meansOf(int pair) {
        BatchMeans means = pairs[pair];
        if (means == null) {
            means = new BatchMeans();
            pairs[pair] = means;
        }
        return means;
    }

    private static Share share(BatchMeans means, BatchMeans ofCalls) {
        Estimate estimate = means.estimate((long) ofCalls.offered());
        return new Share(means.offered(), means.blocked(), estimate.low(), estimate.high());
    }
}
