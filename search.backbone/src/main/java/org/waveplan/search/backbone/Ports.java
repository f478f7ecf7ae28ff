package org.waveplan.search.backbone;

import java.util.Arrays;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.model.backbone.OxcPair;

/** The room that is left for core links once the routers are plugged in. Immutable. */
public final class Ports {
    private final int[] access;
    private final int[] spare;
    private final int linkLimit;

    public Ports(BackboneProblem problem, int oxcs) {
        access = new int[oxcs];
        for (OxcPair homes : problem.homesOn(oxcs)) {
            access[homes.first()]++;
            access[homes.second()]++;
        }
        spare = Arrays.stream(access)
                .map(taken -> Math.min(oxcs - 1, problem.ports() - taken))
                .toArray();
        linkLimit = (int) Math.min(problem.linkLimit(oxcs), Arrays.stream(spare).sum() / 2);
    }

    /** Returns the ports of an OXC that routers take. */
    public int access(int oxc) {
        return access[oxc];
    }

    /** Returns the most core links that an OXC can have; negative if its routers alone do not fit. */
    public int spare(int oxc) {
        return spare[oxc];
    }

    /** Returns the most core links that the ports and the connectivity allow. */
    public int linkLimit() {
        return linkLimit;
    }
}
