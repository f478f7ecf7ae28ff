package org.waveplan.console.rwa;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.BranchExchange;

/** Builds a design that is easy to light, by exchanging links for shorter ones while the design stays connected. */
public final class ShortLinks {
    private static final int TRIALS_PER_LINK_SQUARED = 10;
    private static final long MOST_TRIALS = 2_000_000;
    /** An exchange costs a pass over the links; this keeps the whole to a fraction of a second. */
    private static final long MOST_WORK = 20_000_000;

    private ShortLinks() {}

    /** Returns such a design, in which every node reaches every other. */
    public static Topology design(TopologyProblem problem, FibrePlant plant, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] ring = new int[problem.size() * problem.degree()];
        Arrays.setAll(ring, link -> (link / problem.degree() + 1 + link % problem.degree()) % problem.size());
        Topology design = Topology.of(problem.degree(), ring);
        long trials = Math.min((long) TRIALS_PER_LINK_SQUARED * ring.length * ring.length, MOST_TRIALS);
        for (long trial = 0, work = 0; trial < trials && work < MOST_WORK; trial++) {
            int first = random.nextInt(ring.length);
            int second = random.nextInt(ring.length);
            if (saving(plant, design, first, second) >= 0 && BranchExchange.isAllowed(design, first, second)) {
                Topology exchanged = new BranchExchange(first, second).applyTo(design);
                work += ring.length;
                if (Arrays.stream(exchanged.hopsFrom(0)).allMatch(hops -> hops >= 0)) {
                    design = exchanged;
                }
            }
        }
        return design;
    }

    private static long saving(FibrePlant plant, Topology design, int first, int second) {
        return cost(plant, design.tail(first), design.head(first))
                + cost(plant, design.tail(second), design.head(second))
                - cost(plant, design.tail(first), design.head(second))
                - cost(plant, design.tail(second), design.head(first));
    }

    /** Squared, because one long link is harder to light than two of half its length. */
    private static long cost(FibrePlant plant, int from, int to) {
        return (long) plant.hops(from, to) * plant.hops(from, to);
    }
}
