package org.waveplan.solver.tabu.walk;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Topology;

/** The long-term memory: how often the search has had each link. It steers restarts to links that it has had least. */
public final class LinkMemory {
    /** Breaks ties at random. In index order, uniform traffic would be given cliques. */
    private static final double JITTER = 1e-9;

    /** A restart draws its strength from here to 1. A weak one tries other links of about equal traffic. */
    private static final double LEAST_STRENGTH = 0.01;

    private final Traffic traffic;
    private final long[] visitsWith;
    private long visits;

    public LinkMemory(Traffic traffic) {
        this.traffic = traffic;
        this.visitsWith = new long[traffic.size() * traffic.size()];
    }

    void remember(Topology topology) {
        visits++;
        for (int link = 0; link < topology.linkCount(); link++) {
            visitsWith[topology.tail(link) * topology.size() + topology.head(link)]++;
        }
    }

    /**
     * Returns each link's traffic plus the mean traffic, less a penalty in proportion to the visits with that link.
     * Before any visit, the heaviest topology is the one with the most one-hop traffic.
     */
    public double[] weights(SplittableRandom random) {
        double[] volumes = traffic.toArray();
        double mean =
                Math.max(Double.MIN_NORMAL, Arrays.stream(volumes).average().orElseThrow());
        double strength = Math.pow(LEAST_STRENGTH, random.nextDouble());
        double[] weights = new double[volumes.length];
        for (int cell = 0; cell < weights.length; cell++) {
            double kept = 1 - strength * visitsWith[cell] / (double) Math.max(1, visits);
            weights[cell] = (volumes[cell] / mean + 1) * kept + JITTER * random.nextDouble();
        }
        return weights;
    }
}
