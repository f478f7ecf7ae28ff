package org.waveplan.search.topology;

import java.util.SplittableRandom;
import org.waveplan.model.topology.Topology;

/** Replaces the links u → v and x → y, given by their numbers, by u → y and x → v. Every degree stays as it is. */
public record BranchExchange(int first, int second) {
    /** Returns the topology after a random exchange, or as it is if it allows none, as a complete graph does. */
    public static Topology mutate(Topology topology, SplittableRandom random) {
        int links = topology.linkCount();
        int firstOffset = random.nextInt(links);
        for (int tried = 0; tried < links && topology.degree() < topology.size() - 1; tried++) {
            int first = (firstOffset + tried) % links;
            int chosen = -1;
            for (int second = 0, allowed = 0; second < links; second++) {
                if (isAllowed(topology, first, second) && random.nextInt(++allowed) == 0) {
                    chosen = second;
                }
            }
            if (chosen >= 0) {
                return new BranchExchange(first, chosen).applyTo(topology);
            }
        }
        return topology;
    }

    /** Says whether exchanging two links makes neither a loop nor a parallel link. */
    public static boolean isAllowed(Topology topology, int first, int second) {
        return isAbsent(topology, topology.tail(first), topology.head(second))
                && isAbsent(topology, topology.tail(second), topology.head(first));
    }

    private static boolean isAbsent(Topology topology, int from, int to) {
        return from != to && topology.link(from, to) < 0;
    }

    /** Returns the topology after this exchange, which must be {@linkplain #isAllowed allowed}. */
    public Topology applyTo(Topology topology) {
        int[] heads = topology.heads();
        heads[first] = topology.head(second);
        heads[second] = topology.head(first);
        return Topology.of(topology.degree(), heads);
    }
}
