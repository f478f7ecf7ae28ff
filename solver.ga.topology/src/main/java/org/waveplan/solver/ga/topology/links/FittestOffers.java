package org.waveplan.solver.ga.topology.links;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.OptimalRouter;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.model.topology.Topology;
import org.waveplan.search.genetic.Individual;

/**
 * Offers each generation's fittest. As the paper suggests, its flows are first improved by flow deviation, which does not
 * change its chance to survive.
 */
public final class FittestOffers {
    private final Run<Topology> run;
    private final Optional<Scorer<Topology>> deviation;
    private @Nullable Topology last;

    /** Deviation is left out where the evaluator measures something else, or already routes optimally. */
    public FittestOffers(Run<Topology> run, boolean deviate) {
        this.run = run;
        boolean helps = deviate && run.standardMeasure() && !(run.scorer() instanceof OptimalRouter);
        this.deviation = helps ? run.scorer("flow-deviation") : Optional.empty();
    }

    public void offer(Individual<Topology> fittest) {
        Topology topology = fittest.genome();
        if (Double.isFinite(fittest.cost()) && !Objects.equals(topology, last)) {
            last = topology;
            run.offer(topology, fittest.cost());
            if (deviation.isPresent() && !run.stopped()) {
                run.offer(topology, deviation.get().score(topology, run.bestScore()));
            }
        }
    }
}
