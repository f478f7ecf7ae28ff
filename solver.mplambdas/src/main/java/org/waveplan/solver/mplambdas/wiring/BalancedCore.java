package org.waveplan.solver.mplambdas.wiring;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.waveplan.search.backbone.Homing;
import org.waveplan.solver.mplambdas.core.Core;

/**
 * A first core: a random ring, so that it is 2-connected, and then each further link between the OXCs with the most
 * traffic for each link that they have. O(links × OXCs).
 */
final class BalancedCore {
    private static final int NONE = -1;

    private final Homing homing;
    private final Core core;
    private final int[] ring;
    private final double[] traffic;

    private BalancedCore(Homing homing, SplittableRandom random) {
        this.homing = homing;
        this.core = new Core(homing.oxcs());
        this.ring = new int[homing.oxcs()];
        for (int oxc = 0; oxc < ring.length; oxc++) {
            int place = random.nextInt(oxc + 1);
            ring[oxc] = ring[place];
            ring[place] = oxc;
        }
        for (int place = 0; place < ring.length; place++) {
            core.add(ring[place], ring[(place + 1) % ring.length]);
        }
        this.traffic = new double[homing.oxcs()];
        for (int flow : homing.remoteFlows()) {
            for (int entry : homing.entries(flow)) {
                traffic[entry] += homing.volume(flow);
            }
            for (int exit : homing.exits(flow)) {
                traffic[exit] += homing.volume(flow);
            }
        }
    }

    /** Returns a core with so many links, or fewer if the free ports cannot be paired. */
    static Core build(Homing homing, int links, SplittableRandom random) {
        BalancedCore builder = new BalancedCore(homing, random);
        boolean[] stuck = new boolean[homing.oxcs()];
        while (builder.core.links() < links) {
            int neediest = builder.neediest(oxc -> !stuck[oxc]);
            if (neediest == NONE) {
                break;
            }
            stuck[neediest] = !builder.addLinkAt(neediest);
        }
        return builder.core;
    }

    private int neediest(IntPredicate eligible) {
        int neediest = NONE;
        for (int oxc : ring) {
            if (freePorts(oxc) > 0 && eligible.test(oxc) && (neediest == NONE || need(oxc) > need(neediest))) {
                neediest = oxc;
            }
        }
        return neediest;
    }

    private double need(int oxc) {
        return (1 + traffic[oxc]) / core.degree(oxc);
    }

    private int freePorts(int oxc) {
        return homing.ports().spare(oxc) - core.degree(oxc);
    }

    private boolean addLinkAt(int oxc) {
        int partner = neediest(other -> core.canLink(oxc, other));
        if (partner != NONE) {
            core.add(oxc, partner);
            return true;
        }
        partner = neediest(other -> other != oxc || freePorts(oxc) > 1);
        return partner != NONE && splice(oxc, partner);
    }

    /** The last free ports cannot be joined to each other, so a link outside the ring is cut to reach both. */
    private boolean splice(int oxc, int partner) {
        for (int fibre = 2 * ring.length; fibre < core.fibres(); fibre++) {
            int from = core.from(fibre);
            int to = core.to(fibre);
            if (core.canLink(oxc, from) && core.canLink(partner, to)) {
                core.move(fibre / 2, oxc, from);
                core.add(partner, to);
                return true;
            }
        }
        return false;
    }
}
