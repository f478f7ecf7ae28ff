package org.waveplan.solver.mplambdas.auto;

import java.util.Optional;
import java.util.SplittableRandom;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.search.backbone.Effort;
import org.waveplan.search.backbone.Homing;
import org.waveplan.solver.mplambdas.core.Core;
import org.waveplan.solver.mplambdas.lighting.Lighter;
import org.waveplan.solver.mplambdas.lighting.Lighter.Lit;
import org.waveplan.solver.mplambdas.wiring.CoreDesigner;
import org.waveplan.solver.mplambdas.wiring.Wiring;

/**
 * One try at wiring and lighting a backbone within given numbers of OXCs, links and wavelengths.
 *
 * @param descent the descent that asked for it
 * @param value the value that the descent asked for
 * @param links at most so many, and no more than the size allows
 * @param earlier a core of this size to improve on
 */
record Attempt(Descent descent, int value, int oxcs, int links, int wavelengths, Optional<Core> earlier) {
    record Outcome(Core core, Lit lit) {}

    private static final double LIGHTING_SHARE = 0.5;

    Outcome run(BackboneProblem problem, Lighter lighter, Effort effort, SplittableRandom random) {
        Homing homing = new Homing(problem, oxcs);
        CoreDesigner designer =
                new CoreDesigner(homing, Math.min(links, homing.ports().linkLimit()), wavelengths, effort, random);
        Wiring wiring = earlier.map(designer::redesign).orElseGet(designer::design);
        return new Outcome(
                wiring.core(), lighter.light(homing, wiring, wavelengths, effort.share(LIGHTING_SHARE), random));
    }
}
