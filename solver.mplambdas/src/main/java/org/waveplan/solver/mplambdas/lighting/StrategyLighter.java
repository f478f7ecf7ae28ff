package org.waveplan.solver.mplambdas.lighting;

import java.util.Optional;
import java.util.SplittableRandom;
import org.waveplan.api.Run;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.search.backbone.Effort;
import org.waveplan.search.backbone.Homing;
import org.waveplan.solver.mplambdas.wiring.Wiring;

/** Lights a core with the RWA strategy that the user chose. */
public final class StrategyLighter implements Lighter {
    private final Run<?> run;

    public StrategyLighter(Run<?> run) {
        this.run = run;
    }

    @Override
    public Lit light(Homing homing, Wiring wiring, int wavelengths, Effort effort, SplittableRandom random) {
        RouterNetwork network = new RouterNetwork(homing);
        Optional<Lighting> lighting = run.light(
                network.pose(wiring.core()).withWavelengthLimit(wavelengths), network.steps(), random.nextLong());
        if (lighting.isEmpty()) {
            return Lit.NOTHING;
        }
        int used = lighting.get().wavelengths();
        return new Lit(
                network.design(wiring.core(), lighting.get()), used, Math.max(0, 1 - wavelengths / (double) used));
    }
}
