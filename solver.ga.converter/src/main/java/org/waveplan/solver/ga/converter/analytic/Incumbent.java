package org.waveplan.solver.ga.converter.analytic;

import org.waveplan.api.Run;
import org.waveplan.model.converters.Placement;
import org.waveplan.solver.ga.converter.space.Scored;

/** The best placement so far. Each better one goes on to the run. */
final class Incumbent {
    private final Run<Placement> run;
    private Scored best;

    Incumbent(Run<Placement> run, Scored first) {
        this.run = run;
        this.best = first;
        run.offer(first.placement(), first.score());
    }

    void consider(Scored other) {
        if (other.score() < best.score()) {
            best = other;
            run.offer(best.placement(), best.score());
        }
    }

    Placement placement() {
        return best.placement();
    }

    double blocking() {
        return best.score();
    }
}
