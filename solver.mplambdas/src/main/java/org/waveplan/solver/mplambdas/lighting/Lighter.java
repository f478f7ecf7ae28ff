package org.waveplan.solver.mplambdas.lighting;

import java.util.Optional;
import java.util.SplittableRandom;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.search.backbone.Effort;
import org.waveplan.search.backbone.Homing;
import org.waveplan.solver.mplambdas.wiring.Wiring;

/** A way to light a core. Safe to use from any thread. */
public interface Lighter {
    /**
     * What came of lighting a core.
     *
     * @param design a valid design, if there is one; it may use more wavelengths than were asked for
     * @param neededWavelengths an estimate of the fewest wavelengths that would light this core
     * @param shortfall the share by which the wavelengths asked for fell short; 0 if they were enough
     */
    record Lit(Optional<Backbone> design, double neededWavelengths, double shortfall) {
        /** The run was stopped, or the strategy found nothing. */
        static final Lit NOTHING = new Lit(Optional.empty(), Double.POSITIVE_INFINITY, 1);
    }

    /** Tries to light every demand on so many wavelengths. */
    Lit light(Homing homing, Wiring wiring, int wavelengths, Effort effort, SplittableRandom random);
}
