package org.waveplan.problem.backbone;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Demand;

/**
 * Draws lightpaths so that each router has exactly D out and D in. No pair repeats unless D exceeds the number of other
 * routers. They are drawn in D rounds and then shuffled: in the order of the rounds, both ends of a lightpath would have
 * the same turn under alternating access, which real demands do not.
 */
final class RandomLightpaths {
    private static final int MOST_LIGHTPATHS = 1_000_000;
    private static final int SWAPS_PER_LIGHTPATH = 5;

    private final int routers;
    private final int mostPerPair;
    private final int[] targets;
    private final Map<Long, Integer> perPair = new HashMap<>();

    /** Starts from a regular pattern: in round k, router r reaches r + 1 + k. */
    private RandomLightpaths(int routers, int transceivers) {
        this.routers = routers;
        this.mostPerPair = (transceivers + routers - 2) / (routers - 1);
        this.targets = new int[routers * transceivers];
        Arrays.setAll(targets, lightpath -> (lightpath + 1 + lightpath / routers % (routers - 1)) % routers);
        for (int lightpath = 0; lightpath < targets.length; lightpath++) {
            perPair.merge(pair(lightpath, targets[lightpath]), 1, Integer::sum);
        }
    }

    static List<Demand> draw(int routers, int transceivers, long seed) {
        if (routers < 2 || transceivers < 1) {
            throw new BadInputException("there are no lightpaths with --routers " + routers + " and --transceivers "
                    + transceivers + "; give at least 2 routers and 1 transceiver");
        }
        if ((long) routers * transceivers > MOST_LIGHTPATHS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "--routers times --transceivers is above the limit of %,d lightpaths; lower one of them",
                    MOST_LIGHTPATHS));
        }
        RandomLightpaths drawn = new RandomLightpaths(routers, transceivers);
        SplittableRandom random = new SplittableRandom(seed);
        for (int swap = 0; swap < SWAPS_PER_LIGHTPATH * drawn.targets.length; swap++) {
            int lightpath = swap % drawn.targets.length;
            drawn.swapTargets(lightpath, lightpath / routers * routers + random.nextInt(routers));
        }
        int[] order = new int[drawn.targets.length];
        for (int lightpath = 0; lightpath < order.length; lightpath++) {
            int place = random.nextInt(lightpath + 1);
            order[lightpath] = order[place];
            order[place] = lightpath;
        }
        return Arrays.stream(order)
                .mapToObj(lightpath -> new Demand(lightpath % routers, drawn.targets[lightpath]))
                .toList();
    }

    private void swapTargets(int one, int other) {
        int target = targets[one];
        if (mayReach(one, targets[other]) && mayReach(other, target)) {
            retarget(one, targets[other]);
            retarget(other, target);
        }
    }

    private boolean mayReach(int lightpath, int target) {
        return lightpath % routers != target && perPair.getOrDefault(pair(lightpath, target), 0) < mostPerPair;
    }

    private void retarget(int lightpath, int target) {
        perPair.computeIfPresent(pair(lightpath, targets[lightpath]), (pair, count) -> count > 1 ? count - 1 : null);
        targets[lightpath] = target;
        perPair.merge(pair(lightpath, target), 1, Integer::sum);
    }

    private long pair(int lightpath, int target) {
        return (long) (lightpath % routers) * routers + target;
    }
}
