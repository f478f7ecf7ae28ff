package org.waveplan.evaluator.routing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.BranchExchange;
import org.waveplan.search.topology.PartialTopology;

/** Seeded problems and designs, and the bound that prices prove, worked out without the code under test. */
final class Cases {
    private Cases() {}

    /** Dense, sparse, or spread over many orders of magnitude, in any unit; some of it is all zero. */
    static TopologyProblem problem(SplittableRandom random) {
        int size = random.nextInt(2, 15);
        double density = random.nextBoolean() ? 1 : 0.15;
        double spread = random.nextBoolean() ? 1 : 12;
        double unit = Math.pow(10, random.nextInt(-6, 10));
        double[] volumes = new double[size * size];
        Arrays.setAll(
                volumes,
                cell -> cell / size != cell % size && random.nextDouble() < density
                        ? unit * Math.exp(-spread * random.nextDouble())
                        : 0);
        return new TopologyProblem(new Traffic(Nodes.numbered(size), volumes), random.nextInt(1, Math.min(size, 5)));
    }

    static Topology design(TopologyProblem problem, SplittableRandom random) {
        return PartialTopology.random(problem.size(), problem.degree(), random);
    }

    static Topology neighbour(Topology design, SplittableRandom random) {
        return BranchExchange.mutate(design, random);
    }

    /** The sum of volume times distance, by Floyd and Warshall; infinity if a demand has no path. */
    static double pricedTraffic(TopologyProblem problem, int[] heads, double[] price) {
        int size = problem.size();
        double[] distance = new double[size * size];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        IntStream.range(0, heads.length)
                .filter(link -> heads[link] >= 0)
                .forEach(link -> distance[link / problem.degree() * size + heads[link]] = price[link]);
        for (int via = 0; via < size; via++) {
            for (int pair = 0; pair < distance.length; pair++) {
                double through = distance[pair / size * size + via] + distance[via * size + pair % size];
                distance[pair] = Math.min(distance[pair], through);
            }
        }
        double[] volumes = problem.traffic().toArray();
        return IntStream.range(0, volumes.length)
                .filter(pair -> volumes[pair] > 0)
                .mapToDouble(pair -> volumes[pair] * distance[pair])
                .sum();
    }

    static double hopVolume(TopologyProblem problem, int[] heads) {
        return pricedTraffic(
                problem, heads, Arrays.stream(heads).mapToDouble(head -> 1).toArray());
    }
}
