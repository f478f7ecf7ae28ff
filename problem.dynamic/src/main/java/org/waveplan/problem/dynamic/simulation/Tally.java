package org.waveplan.problem.dynamic.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.Sampler.Estimate;
import org.waveplan.api.dynamic.Call;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.problem.dynamic.model.Blocking;
import org.waveplan.problem.dynamic.model.Blocking.Share;
import org.waveplan.search.blocking.calls.BatchMeans;
import org.waveplan.search.spectrum.SlotBits;

/** The counts of one replication, or the sum of several. Its size does not depend on the number of calls. */
final class Tally {
    private final int size;
    private final int slots;
    private final Counter all = new Counter();
    private final @Nullable Counter[] pairs;
    private final long[] freeSlots;
    private long samples;
    private int replications;

    /** The calls and Gb/s of one pair or of all, of which the last batch is still open. */
    private static final class Counter {
        private final BatchMeans calls = new BatchMeans();
        private final BatchMeans gbps = new BatchMeans();
        private long batch;
        private double offered;
        private double blocked;
        private double offeredGbps;
        private double blockedGbps;

        void count(long inBatch, double rate, boolean isBlocked) {
            if (inBatch != batch) {
                addOpenBatch(this);
                batch = inBatch;
                offered = 0;
                blocked = 0;
                offeredGbps = 0;
                blockedGbps = 0;
            }
            offered++;
            offeredGbps += rate;
            if (isBlocked) {
                blocked++;
                blockedGbps += rate;
            }
        }

        void addAll(Counter other) {
            calls.addAll(other.calls);
            gbps.addAll(other.gbps);
            addOpenBatch(other);
        }

        Share share(BatchMeans means) {
            Estimate estimate = means.estimate((long) calls.offered());
            return new Share(means.offered(), means.blocked(), estimate.low(), estimate.high());
        }

        private void addOpenBatch(Counter from) {
            if (from.offered > 0) {
                calls.add(from.offered, from.blocked);
                gbps.add(from.offeredGbps, from.blockedGbps);
            }
        }
    }

    Tally(int size, int fibres, int slots) {
        this.size = size;
        this.slots = slots;
        pairs = new Counter[size * size];
        freeSlots = new long[fibres];
    }

    void count(long batch, Call call, boolean blocked) {
        replications = 1;
        all.count(batch, call.gbps(), blocked);
        counter(call.source() * size + call.target()).count(batch, call.gbps(), blocked);
    }

    /** Notes how full each fibre is. */
    void sample(NetworkView network) {
        samples++;
        for (int fibre = 0; fibre < freeSlots.length; fibre++) {
            for (int word = 0; word < SlotBits.words(slots); word++) {
                freeSlots[fibre] += Long.bitCount(network.freeSlots(fibre, word));
            }
        }
    }

    /** Adds all that another has counted so far. */
    void addAll(Tally other) {
        replications += other.replications;
        all.addAll(other.all);
        for (int pair = 0; pair < pairs.length; pair++) {
            Counter counter = other.pairs[pair];
            if (counter != null) {
                counter(pair).addAll(counter);
            }
        }
        samples += other.samples;
        for (int fibre = 0; fibre < freeSlots.length; fibre++) {
            freeSlots[fibre] += other.freeSlots[fibre];
        }
    }

    boolean isEmpty() {
        return replications == 0;
    }

    /** Returns the figures of a sum that is not empty. */
    Blocking blocking(OptionalDouble erlangs, long warmUp) {
        List<Blocking.Pair> byPair = new ArrayList<>();
        for (int pair = 0; pair < pairs.length; pair++) {
            Counter counter = pairs[pair];
            if (counter != null) {
                byPair.add(new Blocking.Pair(
                        pair / size, pair % size, counter.share(counter.calls), counter.share(counter.gbps)));
            }
        }
        List<Double> use = IntStream.range(0, freeSlots.length)
                .mapToObj(fibre -> 1 - freeSlots[fibre] / (double) (samples * slots))
                .toList();
        return new Blocking(
                erlangs, warmUp, replications, all.share(all.calls), all.share(all.gbps), byPair, use, List.of());
    }

    private Counter counter(int pair) {
        Counter counter = pairs[pair];
        if (counter == null) {
            counter = new Counter();
            pairs[pair] = counter;
        }
        return counter;
    }
}
