package org.waveplan.solver.spectrum.evict;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.waveplan.search.Ordering;
import org.waveplan.search.spectrum.plan.SizedRoute;

/**
 * The routes among which the search chooses for one commodity, each known by its role and its number. The role is 0 for
 * the working channel and 1 for the backup. Routes are numbered by the least that a pair with them costs. Immutable.
 */
final class Candidates {
    /** The excess of two routes that one failure cuts. */
    static final int UNPAIRED = Integer.MAX_VALUE;

    private static final int MOST_EXCESS = 1 << 28;

    private final SizedRoute[][] routes = new SizedRoute[2][];
    /** By working and backup route, how much more the pair costs than the cheapest. */
    private final int[][] excess;

    private final int[][] partners = new int[2][];
    private final int[][] leastExcess = new int[2][];

    /**
     * Keeps the cheapest routes of each role. Without backups, each working route is paired with itself.
     *
     * @param pinned how many of the first routes of each role stay whatever they cost
     * @param cost of a working and a backup route, or positive infinity
     */
    Candidates(
            List<SizedRoute> workings,
            List<SizedRoute> backups,
            int[] pinned,
            int most,
            ToDoubleBiFunction<SizedRoute, SizedRoute> cost) {
        double[][] costs = new double[workings.size()][Math.max(1, backups.size())];
        double[] ofWorking = new double[costs.length];
        double[] ofBackup = new double[costs[0].length];
        Arrays.fill(ofWorking, Double.POSITIVE_INFINITY);
        Arrays.fill(ofBackup, Double.POSITIVE_INFINITY);
        for (int working = 0; working < costs.length; working++) {
            for (int backup = 0; backup < ofBackup.length; backup++) {
                SizedRoute route = workings.get(working);
                costs[working][backup] = cost.applyAsDouble(route, backups.isEmpty() ? route : backups.get(backup));
                ofWorking[working] = Math.min(ofWorking[working], costs[working][backup]);
                ofBackup[backup] = Math.min(ofBackup[backup], costs[working][backup]);
            }
        }
        double least = Arrays.stream(ofWorking).min().orElseThrow();
        int[] keptWorkings = cheapest(ofWorking, pinned[0], most);
        int[] keptBackups = cheapest(ofBackup, pinned[1], most);
        routes[0] = Arrays.stream(keptWorkings).mapToObj(workings::get).toArray(SizedRoute[]::new);
        routes[1] = backups.isEmpty()
                ? new SizedRoute[0]
                : Arrays.stream(keptBackups).mapToObj(backups::get).toArray(SizedRoute[]::new);
        excess = new int[keptWorkings.length][keptBackups.length];
        for (int working = 0; working < excess.length; working++) {
            for (int backup = 0; backup < keptBackups.length; backup++) {
                double more = costs[keptWorkings[working]][keptBackups[backup]] - least;
                excess[working][backup] = Double.isFinite(more) ? (int) Math.min(MOST_EXCESS, more) : UNPAIRED;
            }
        }
        findPartners(0, keptWorkings.length, keptBackups.length);
        findPartners(1, keptBackups.length, keptWorkings.length);
    }

    private static int[] cheapest(double[] costs, int pinned, int most) {
        int[] order = Ordering.descending(IntStream.range(0, costs.length), route -> -costs[route])
                .toArray();
        return IntStream.range(0, order.length)
                .filter(rank -> order[rank] < pinned || (rank < most && Double.isFinite(costs[order[rank]])))
                .map(rank -> order[rank])
                .toArray();
    }

    private void findPartners(int role, int count, int others) {
        partners[role] = new int[count];
        leastExcess[role] = new int[count];
        Arrays.fill(leastExcess[role], UNPAIRED);
        for (int route = 0; route < count; route++) {
            for (int other = 0; other < others; other++) {
                if (excess(role, route, other) < leastExcess[role][route]) {
                    leastExcess[role][route] = excess(role, route, other);
                    partners[role][route] = other;
                }
            }
        }
    }

    int count(int role) {
        return routes[role].length;
    }

    SizedRoute route(int role, int number) {
        return routes[role][number];
    }

    /** Returns a route's number, or -1. */
    int numberOf(int role, SizedRoute route) {
        return Arrays.asList(routes[role]).indexOf(route);
    }

    /** Returns the excess of a route with one of the other role, or {@link #UNPAIRED}. */
    int excess(int role, int number, int other) {
        return role == 0 ? excess[number][other] : excess[other][number];
    }

    /** Returns the route of the other role with which a route costs least. */
    int partner(int role, int number) {
        return partners[role][number];
    }

    /** Returns the excess of a route with its partner, or {@link #UNPAIRED} if it has none. */
    int leastExcess(int role, int number) {
        return leastExcess[role][number];
    }
}
