package org.waveplan.rwa.evict;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import org.waveplan.api.Run;
import org.waveplan.rwa.graph.Assignment;
import org.waveplan.search.Budget;
import org.waveplan.search.Workers;

/**
 * Removes wavelengths one at a time, with one {@link EvictionSearch} a thread. They race in epochs of counted steps,
 * and after each epoch those behind continue from the leader's lighting, so a run repeats whatever the machine's load.
 */
public final class Descent {
    private static final int EPOCH_STEPS = 4096;
    /** The searches' tables may fill one part in this many of the heap. */
    private static final int HEAP_PARTS = 4;

    private Descent() {}

    /** Improves on the start until the budget is spent or {@code goal} wavelengths are reached, and reports each gain. */
    public static void run(Prices prices, Assignment start, int goal, Run<?> run, Consumer<Assignment> improved) {
        long bytesPerSearch = (long) Layers.BYTES_PER_CELL
                * start.wavelengths()
                * prices.graph().fibres();
        int threads = (int) Math.min(run.threads(), Runtime.getRuntime().maxMemory() / HEAP_PARTS / bytesPerSearch);
        if (threads < run.threads()) {
            run.note("the wavelength search has memory for " + threads + " of " + run.threads()
                    + " threads; give Java a larger heap");
        }
        if (threads == 0) {
            return;
        }
        Corridors corridors = new Corridors(prices);
        EvictionSearch[] searches = new EvictionSearch[threads];
        Budget budget = new Budget(run);
        try (Workers workers = new Workers(threads)) {
            workers.each(worker ->
                    searches[worker] = new EvictionSearch(prices, corridors, start, worker, run.random(worker)));
            Assignment best = start;
            while (best.wavelengths() > goal && !budget.exhausted()) {
                long steps = Math.min(EPOCH_STEPS, budget.stepsLeft());
                Assignment leader = best;
                workers.each(worker -> {
                    if (searches[worker].best().wavelengths() > leader.wavelengths()) {
                        searches[worker].continueFrom(leader);
                    }
                    searches[worker].advance(steps, goal, run::stopped);
                });
                budget.spend(steps);
                best = Arrays.stream(searches)
                        .map(EvictionSearch::best)
                        .min(Comparator.comparingInt(Assignment::wavelengths))
                        .orElseThrow();
                if (best.wavelengths() < leader.wavelengths()) {
                    improved.accept(best);
                }
            }
        }
    }
}
