package org.waveplan.problem.dynamic.model;

import java.util.List;

/**
 * What a simulation measured after its warm-up.
 *
 * @param replications how many had counted calls
 * @param pairs those that were offered a call, by source and then target
 * @param trials every load that the search for a target tried, in its order; empty if there was no such search
 */
public record Blocking(Share calls, Share gbps, int replications, List<Pair> pairs, List<Trial> trials) {
    /** What was offered and what was blocked, with the 95% confidence interval of their ratio. */
    public record Share(double offered, double blocked, double low, double high) {
        public double mean() {
            return offered > 0 ? blocked / offered : 0;
        }
    }

    /** The calls from one node to another. */
    public record Pair(int source, int target, Share calls) {}

    /** The calls at one load. */
    public record Trial(double erlangs, Share calls) {}

    public Blocking {
        pairs = List.copyOf(pairs);
        trials = List.copyOf(trials);
    }

    public Blocking withTrials(List<Trial> others) {
        return new Blocking(calls, gbps, replications, pairs, others);
    }
}
