package org.waveplan.solver.mplambdas.wiring;

import java.util.Optional;
import java.util.SplittableRandom;
import org.waveplan.search.backbone.Effort;
import org.waveplan.search.backbone.Homing;
import org.waveplan.solver.mplambdas.core.Core;

/** Wires a core within an allowance of work: first on hops, then on fractional routing where that is affordable. */
public final class CoreDesigner {
    /** Beyond this, one step of the fractional routing would delay a stop. */
    private static final int MOST_OXCS_FOR_FLOW = 300;

    private static final int STEPS_TO_SETTLE = 200;
    private static final int STEPS_TO_SEARCH = 1000;
    private static final int MOST_LINKS_TO_PRUNE = 4;
    private static final double SHARE_TO_SETTLE = 0.2;
    private static final double SHARE_TO_SEARCH = 0.45;

    private final Homing homing;
    private final int links;
    private final int wavelengths;
    private final Effort effort;
    private final SplittableRandom random;

    public CoreDesigner(Homing homing, int links, int wavelengths, Effort effort, SplittableRandom random) {
        this.homing = homing;
        this.links = links;
        this.wavelengths = wavelengths;
        this.effort = effort;
        this.random = random;
    }

    /** Designs a core from nothing. */
    public Wiring design() {
        double flowShare = affords(STEPS_TO_SEARCH) ? SHARE_TO_SEARCH : SHARE_TO_SETTLE;
        Core balanced = BalancedCore.build(homing, links, random);
        Core core = HopAnnealer.anneal(homing, balanced, wavelengths, effort.share(1 - flowShare), random);
        return affords(STEPS_TO_SETTLE)
                ? FlowAnnealer.anneal(homing, core, wavelengths, effort.share(flowShare), random)
                : Wiring.byHops(core);
    }

    /** Improves on a core of this size that has the links or a few more; from nothing if that promises more. */
    public Wiring redesign(Core earlier) {
        int surplus = earlier.links() - links;
        if (surplus < 0 || surplus > MOST_LINKS_TO_PRUNE || !affords(STEPS_TO_SEARCH)) {
            return design();
        }
        return prune(earlier.copy())
                .map(core -> FlowAnnealer.anneal(homing, core, wavelengths, effort.share(1), random))
                .orElseGet(this::design);
    }

    private boolean affords(int flowSteps) {
        return homing.oxcs() <= MOST_OXCS_FOR_FLOW
                && flowSteps * SoftFlow.workOfStep(homing, links) <= effort.allowance();
    }

    /** Removes the links that save the fewest hops, or returns empty if 2-connectivity needs too many. */
    private Optional<Core> prune(Core core) {
        if (core.links() == links) {
            return Optional.of(core);
        }
        Core without = core.copy();
        HopEstimate estimate = new HopEstimate(homing, without, wavelengths, effort);
        long fewestHops = Long.MAX_VALUE;
        int cheapest = -1;
        for (int link = 0; link < core.links() && !effort.stopped(); link++) {
            int one = core.from(2 * link);
            int other = core.to(2 * link);
            without.copyFrom(core);
            without.remove(link);
            estimate.countLink(one, other, -1);
            long hops = estimate.extraHops(fewestHops);
            estimate.countLink(one, other, 1);
            if (hops < fewestHops && without.isTwoConnected()) {
                fewestHops = hops;
                cheapest = link;
            }
        }
        if (cheapest < 0) {
            return Optional.empty();
        }
        core.remove(cheapest);
        return prune(core);
    }
}
