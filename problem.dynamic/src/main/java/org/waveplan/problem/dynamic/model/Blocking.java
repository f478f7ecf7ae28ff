package org.waveplan.problem.dynamic.model;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What a simulation measured after its warm-up.
 *
 * @param erlangs the load; empty for a trace
 * @param warmUp the calls of each replication that were not counted
 * @param replications how many had counted calls
 * @param pairs those that were offered a call, by source and then target
 * @param fibreUse for each fibre, the mean share of its slots that arriving calls found in use
 * @param trials every load that the search for a target has tried, in its order
 */
public record Blocking(
        OptionalDouble erlangs,
        long warmUp,
        int replications,
        Share calls,
        Share gbps,
        List<Pair> pairs,
        List<Double> fibreUse,
        List<Trial> trials) {
    /** What was offered and what was blocked, with the 95% confidence interval of their ratio. */
    public record Share(double offered, double blocked, double low, double high) {
        public double mean() {
            return offered > 0 ? blocked / offered : 0;
        }
    }

    /** The calls from one node to another. */
    public record Pair(int source, int target, Share calls, Share gbps) {}

    /** The calls at one load. */
    public record Trial(double erlangs, Share calls) {}

    public Blocking {
        pairs = List.copyOf(pairs);
        fibreUse = List.copyOf(fibreUse);
        trials = List.copyOf(trials);
    }

    public Blocking withTrials(List<Trial> others) {
        return new Blocking(erlangs, warmUp, replications, calls, gbps, pairs, fibreUse, others);
    }
}
