package org.waveplan.solver.mplambdas.lighting;

import java.util.Optional;
import java.util.SplittableRandom;
import org.waveplan.search.backbone.Effort;
import org.waveplan.search.backbone.Homing;
import org.waveplan.solver.mplambdas.wiring.Wiring;

/** The default lighting. Unlike a general RWA strategy it routes each flow once, on the lengths found in wiring. */
public final class EvictionLighter implements Lighter {

    /** A core that needs this many times the wavelengths, even with split routes, is not tried. */
    private static final double HOPELESS_EXCESS = 1.05;

    @Override
    public Lit light(Homing homing, Wiring wiring, int wavelengths, Effort effort, SplittableRandom random) {
        Optional<RouteTable> built = RouteTable.build(homing, wiring, wavelengths, effort.share(1));
        if (built.isEmpty()) {
            return Lit.NOTHING;
        }
        RouteTable table = built.get();
        double needed = table.fractionalWavelengths();
        if (needed > HOPELESS_EXCESS * wavelengths) {
            return new Lit(Optional.empty(), needed, 1 - wavelengths / needed);
        }
        // Tables grow with the wavelengths, and this many leave room to spare.
        int ample = 2 * (table.highestLoad() + homing.transceivers());
        TableEvictionSearch search =
                new TableEvictionSearch(homing, wiring.core(), table, Math.min(wavelengths, ample), effort, random);
        int unlit = search.run();
        return unlit == 0
                ? new Lit(Optional.of(homing.design(wiring.core().pairs(), search.lightpaths())), needed, 0)
                : new Lit(
                        Optional.empty(),
                        needed,
                        unlit / (double) homing.problem().demands().size());
    }
}
