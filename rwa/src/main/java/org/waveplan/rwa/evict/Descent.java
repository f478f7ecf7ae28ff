package org.waveplan.rwa.evict;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.waveplan.api.Run;
import org.waveplan.search.Budget;
import org.waveplan.search.Workers;
import org.waveplan.search.rwa.graph.Assignment;

/**
 * Removes wavelengths one at a time, with one {@link EvictionSearch} a thread. They race in epochs of counted steps,
 * and after each epoch those behind continue from the leader's lighting, so a run repeats whatever the machine's load.
 */
public final class Descent {
    private static final int EPOCH_STEPS = 4096;

    private Descent() {}

    /**
     * Improves on the start until it is stopped, the steps are spent or {@code goal} wavelengths are reached.
     *
     * @param improved hears of each gain
     * @return the steps taken
     */
    public static long run(
            Prices prices,
            Assignment start,
            int goal,
            Run<?> run,
            BooleanSupplier stopped,
            Consumer<Assignment> improved) {
        int threads = (int) Math.min(run.threads(), Layers.copiesThatFit(prices.graph(), start.wavelengths()));
        if (threads < run.threads()) {
            run.note("the wavelength search has memory for " + threads + " of " + run.threads()
                    + " threads; give Java a larger heap");
        }
        if (threads == 0) {
            return 0;
        }
        Corridors corridors = new Corridors(prices);
        EvictionSearch[] searches = new EvictionSearch[threads];
        Budget budget = new Budget(run);
        long taken = 0;
        try (Workers workers = new Workers(threads)) {
            workers.each(worker ->
                    searches[worker] = new EvictionSearch(prices, corridors, start, worker, run.random(worker)));
            Assignment best = start;
            while (best.wavelengths() > goal && !budget.exhausted() && !stopped.getAsBoolean()) {
                long steps = Math.min(EPOCH_STEPS, budget.stepsLeft());
                Assignment leader = best;
                workers.each(worker -> {
                    if (searches[worker].best().wavelengths() > leader.wavelengths()) {
                        searches[worker].continueFrom(leader);
                    }
                    searches[worker].advance(steps, goal, stopped);
                });
                budget.spend(steps);
                taken += steps;
                best = Arrays.stream(searches)
                        .map(EvictionSearch::best)
                        .min(Comparator.comparingInt(Assignment::wavelengths))
                        .orElseThrow();
                if (best.wavelengths() < leader.wavelengths()) {
                    improved.accept(best);
                }
            }
        }
        return taken;
    }
}
