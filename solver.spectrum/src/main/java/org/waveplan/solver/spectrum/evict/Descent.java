package org.waveplan.solver.spectrum.evict;

import java.util.function.BooleanSupplier;
import org.waveplan.api.Run;
import org.waveplan.search.Workers;
import org.waveplan.solver.spectrum.place.Draft;

/**
 * One {@link EvictionSearch} a thread. They race in epochs of counted steps, and those behind begin the next from the
 * leader's plan, so a run repeats whatever the machine's load.
 */
public final class Descent {
    private final Workers workers;
    private final EvictionSearch[] searches;
    private Draft best;

    /** Begins from a draft whose routes are all candidates of the guide. */
    public Descent(Guide guide, Draft start, Run<?> run, Workers workers) {
        this.workers = workers;
        best = start;
        searches = new EvictionSearch[workers.count()];
        workers.each(worker -> searches[worker] = new EvictionSearch(guide, start, worker, run.random(worker)));
    }

    /** Lets each thread take this many steps, and returns the best plan so far. */
    public Draft epoch(long steps, double bound, BooleanSupplier stopped) {
        Draft leader = best;
        workers.each(worker -> {
            if (leader.beats(searches[worker].best())) {
                searches[worker].continueFrom(leader);
            }
            searches[worker].advance(steps, bound, stopped);
        });
        for (EvictionSearch search : searches) {
            best = search.best().beats(best) ? search.best() : best;
        }
        return best;
    }
}
