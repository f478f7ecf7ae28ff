package org.waveplan.solver.mplambdas.lighting;

import java.util.Optional;
import java.util.SplittableRandom;
import org.waveplan.solver.mplambdas.core.Effort;
import org.waveplan.solver.mplambdas.core.Homing;
import org.waveplan.solver.mplambdas.wiring.Wiring;

/** The default lighting. Unlike a general RWA strategy it routes each flow once, on the lengths found in wiring. */
public final class EvictionLighter implements Lighter {
    @Override
    public Lit light(Homing homing, Wiring wiring, int wavelengths, Effort effort, SplittableRandom random) {
        Optional<RouteTable> built = RouteTable.build(homing, wiring, wavelengths, effort.share(1));
        if (built.isEmpty()) {
            return Lit.NOTHING;
        }
        RouteTable table = built.get();
        double needed = table.fractionalWavelengths();
        if (needed > 1.05 * wavelengths) {
            return new Lit(Optional.empty(), needed, 1 - wavelengths / needed);
        }
        // Tables grow with the wavelengths, and this many leave room to spare.
        int ample = 2 * (table.highestLoad() + homing.transceivers());
        EvictionSearch search =
                new EvictionSearch(homing, wiring.core(), table, Math.min(wavelengths, ample), effort, random);
        int unlit = search.run();
        return unlit == 0
                ? new Lit(Optional.of(homing.design(wiring.core(), search.lightpaths())), needed, 0)
                : new Lit(
                        Optional.empty(),
                        needed,
                        unlit / (double) homing.problem().demands().size());
    }
}
