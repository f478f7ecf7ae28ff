package org.waveplan.problem.topology.fibre;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.BranchExchange;

/** Builds a design that is easy to light: a ring along the fibre, whose links are exchanged for shorter ones. */
public final class ShortLinks {
    private static final int TRIALS_PER_LINK_SQUARED = 10;
    private static final long MOST_TRIALS = 2_000_000;
    /** An exchange costs a pass over the links; this keeps the whole to a fraction of a second. */
    private static final long MOST_WORK = 20_000_000;

    private ShortLinks() {}

    /** Returns such a design, in which every node reaches every other. */
    public static Topology design(TopologyProblem problem, FibrePlant plant, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] ring = ring(nearestNeighbourTour(problem.size(), plant), problem.degree());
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

    /** At degree 1 every exchange splits the ring, so this order is all that makes its links short. */
    private static List<Integer> nearestNeighbourTour(int size, FibrePlant plant) {
        List<Integer> tour = new ArrayList<>(List.of(0));
        List<Integer> unvisited =
                new ArrayList<>(IntStream.range(1, size).boxed().toList());
        while (!unvisited.isEmpty()) {
            int last = tour.get(tour.size() - 1);
            Integer nearest = Collections.min(unvisited, Comparator.comparingInt(node -> plant.hops(last, node)));
            unvisited.remove(nearest);
            tour.add(nearest);
        }
        return tour;
    }

    /** Returns the heads of the design in which each node links to those that follow it on the tour. */
    private static int[] ring(List<Integer> tour, int degree) {
        int[] heads = new int[tour.size() * degree];
        for (int place = 0; place < tour.size(); place++) {
            for (int ahead = 0; ahead < degree; ahead++) {
                heads[tour.get(place) * degree + ahead] = tour.get((place + 1 + ahead) % tour.size());
            }
        }
        return heads;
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
