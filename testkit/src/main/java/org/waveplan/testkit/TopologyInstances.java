package org.waveplan.testkit;

import java.util.List;
import java.util.SplittableRandom;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.TopologyProblem;

/** Seeded topology problems with awkward features. */
public final class TopologyInstances {
    private TopologyInstances() {}

    /** Returns a problem whose traffic is, by the seed, dense, sparse, nearly empty, or alike for several nodes. */
    public static TopologyProblem varied(int size, int degree, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int shape = random.nextInt(4);
        double density = shape == 0 ? 1 : shape == 1 ? 0.4 : 0.5 / size;
        int[] groups = random.ints(size, 0, 2).toArray();
        double[] volumes = new double[size * size];
        for (int cell = 0; cell < volumes.length; cell++) {
            int source = cell / size;
            int target = cell % size;
            if (source != target && shape == 3) {
                volumes[cell] = 1 + groups[source] + 3 * groups[target];
            } else if (source != target && random.nextDouble() < density) {
                volumes[cell] = random.nextDouble(0.1, 20);
            }
        }
        return new TopologyProblem(new Traffic(Nodes.numbered(size), volumes), degree);
    }

    /** Limits a problem to the links of a design with one node more, of which the last node has failed. */
    public static TopologyProblem afterFailure(TopologyProblem problem, List<Link> linksBefore, int maxChanges) {
        List<Link> left = linksBefore.stream()
                .filter(link -> Math.max(link.from(), link.to()) < problem.size())
                .toList();
        return problem.limitedBy(new Retuning(left, maxChanges));
    }
}
