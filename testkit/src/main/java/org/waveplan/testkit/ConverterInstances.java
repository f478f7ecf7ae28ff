package org.waveplan.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.waveplan.model.Network;
import org.waveplan.model.Traffic;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;

/** Small seeded converter problems, and their answers by the plainest means. */
public final class ConverterInstances {
    private ConverterInstances() {}

    /** Returns a sparse network with uneven traffic, from 1 to 96 wavelengths, and a light to nearly full load. */
    public static ConverterProblem random(int size, int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = Instances.ringWithChords(size, random.nextInt(size / 2), seed);
        int wavelengths = new int[] {1, 2, 3, 8, 32, 96}[random.nextInt(6)];
        double[] volumes = Instances.randomTraffic(size, seed).toArray();
        double silentShare = random.nextBoolean() ? 0 : 0.8;
        Arrays.setAll(volumes, cell -> cell == 1 ? 1 : random.nextDouble() < silentShare ? 0 : volumes[cell]);
        int plenty = 1 << 20;
        ConverterProblem probe = new ConverterProblem(network, new Traffic(network.nodes(), volumes), plenty, 0);
        double busiest = network.links().stream()
                .mapToDouble(link -> plenty * probe.linkLoad(link.from(), link.to()))
                .max()
                .orElseThrow();
        double scale = random.nextDouble(0.1, 0.95) * wavelengths / busiest;
        Arrays.setAll(volumes, cell -> volumes[cell] * scale);
        return new ConverterProblem(network, new Traffic(network.nodes(), volumes), wavelengths, count);
    }

    /** Returns every valid placement. */
    public static List<Placement> allPlacements(ConverterProblem problem) {
        List<Placement> placements = new ArrayList<>();
        int size = problem.network().size();
        int required = problem.fixed().stream().mapToInt(node -> 1 << node).sum();
        int allowed = required
                | problem.candidates().stream().mapToInt(node -> 1 << node).sum();
        for (int mask = 0; mask < 1 << size; mask++) {
            int sites = mask;
            if (Integer.bitCount(sites) == problem.count()
                    && (sites & required) == required
                    && (sites & ~allowed) == 0) {
                placements.add(Placement.of(IntStream.range(0, size)
                        .filter(node -> (sites >> node & 1) == 1)
                        .toArray()));
            }
        }
        return placements;
    }

    /** Returns the least blocking of any valid placement. */
    public static double optimum(ConverterProblem problem) {
        return allPlacements(problem).stream()
                .mapToDouble(problem::objective)
                .min()
                .orElseThrow();
    }

    /** Follows the paper's equations route by route, in logarithms. */
    public static double blockingRouteByRoute(ConverterProblem problem, Placement placement) {
        int size = problem.network().size();
        double blocked = 0;
        for (int cell = 0; cell < size * size; cell++) {
            List<Integer> path = problem.routes().path(cell / size, cell % size);
            double logSuccess = 0;
            double logFree = 0;
            for (int hop = 1; hop < path.size(); hop++) {
                logFree += Math.log1p(-problem.linkLoad(path.get(hop - 1), path.get(hop)));
                if (hop == path.size() - 1 || placement.contains(path.get(hop))) {
                    logSuccess += Math.log1p(-Math.pow(-Math.expm1(logFree), problem.wavelengths()));
                    logFree = 0;
                }
            }
            blocked -= problem.traffic().volume(cell / size, cell % size) * Math.expm1(logSuccess);
        }
        return blocked / problem.traffic().total();
    }
}
