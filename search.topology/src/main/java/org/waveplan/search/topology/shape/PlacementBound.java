package org.waveplan.search.topology.shape;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.waveplan.search.parallel.Effort;

/**
 * Gilmore and Lawler's bound on every completion of a {@link Placement} under a {@link Metric}. An open node in a free
 * place pays for its traffic with the placed nodes, and the least that its {@link OpenTraffic} can cost. The
 * cheapest assignment of nodes to places is then found by shortest augmenting paths. For one thread.
 */
public final class PlacementBound {
    private final Placement placement;
    private final int size;
    private final double idleCapacity;

    // For each count of placed nodes, the parts of the traffic among the others: in two ways, and in the chosen one.
    private final OpenTraffic[][] halves;
    private final OpenTraffic[][] whole;
    private OpenTraffic[][] parts;

    private final int[] freePlaces;
    private final double[] costs;
    private final double[] nodeDuals;
    private final double[] placeDuals;
    private final int[] occupant;
    private final int[] reachedFrom;
    private final double[] slack;
    private final Effort effort;
    private int open;
    private double bound;

    /** Creates a bound that also counts the capacity which must stay idle, at a metric's lowest price. */
    public PlacementBound(Placement placement, double idleCapacity, Effort effort) {
        this.placement = placement;
        this.size = placement.size;
        this.idleCapacity = idleCapacity;
        this.halves = parts(placement, OpenTraffic.SYMMETRIC, OpenTraffic.ANTISYMMETRIC);
        this.whole = parts(placement, OpenTraffic.WHOLE);
        this.parts = halves;
        this.freePlaces = new int[size];
        this.costs = new double[size * size];
        this.nodeDuals = new double[size];
        this.placeDuals = new double[size];
        this.occupant = new int[size];
        this.reachedFrom = new int[size];
        this.slack = new double[size];
        this.effort = effort;
    }

    private static OpenTraffic[][] parts(Placement placement, int... signs) {
        return IntStream.rangeClosed(0, placement.size)
                .mapToObj(placed -> IntStream.of(signs)
                        .mapToObj(sign -> new OpenTraffic(placement.size, placement.volumes, placed, sign))
                        .filter(part -> !part.isEmpty())
                        .toArray(OpenTraffic[]::new))
                .toArray(OpenTraffic[][]::new);
    }

    /** Splits the traffic from now on in the way that gives the higher bound under this metric. */
    public void chooseSplit(Metric metric) {
        double ofWhole = boundWith(whole, metric);
        parts = boundWith(halves, metric) >= ofWhole ? halves : whole;
        metric.forgetOpenCosts();
    }

    private double boundWith(OpenTraffic[][] split, Metric metric) {
        parts = split;
        metric.forgetOpenCosts();
        return of(metric, Double.POSITIVE_INFINITY);
    }

    /** Returns the bound, or a smaller value that is above the cutoff. */
    public double of(Metric metric, double cutoff) {
        int placed = placement.placed();
        open = size - placed;
        bound = idleCapacity * metric.lowestPrice + amongPlaced(metric, placed);
        for (int column = 0, free = placement.free(); column < open; column++, free &= free - 1) {
            freePlaces[column] = Integer.numberOfTrailingZeros(free);
        }
        double[] openCosts = metric.openCosts(placement.free(), freePlaces, parts[placed]);
        for (int column = 0; column < open; column++) {
            bound += priceColumn(metric, openCosts, column);
        }
        effort.add(20 + (long) placed * placed + (long) open * open * (2 + placed));
        Arrays.fill(occupant, -1);
        int unassigned = 0;
        for (int node = 0; node < open; node++) {
            int cheapest = reduceRow(node);
            if (occupant[cheapest] < 0) {
                occupant[cheapest] = node;
            } else {
                unassigned |= 1 << node;
            }
        }
        for (; unassigned != 0 && bound <= cutoff; unassigned &= unassigned - 1) {
            augment(Integer.numberOfTrailingZeros(unassigned));
        }
        return bound;
    }

    /** Raises the bound of each free place for the next node, by what the last call of {@link #of} proved. */
    public void raiseBoundsOfChoices(double[] bounds) {
        for (int column = 0; column < open; column++) {
            double proven = bound + costs[column] - nodeDuals[0] - placeDuals[column];
            bounds[freePlaces[column]] = Math.max(bounds[freePlaces[column]], proven);
        }
    }

    private double amongPlaced(Metric metric, int placed) {
        int[] places = placement.places;
        double sum = 0;
        for (int from = 0; from < placed; from++) {
            double sent = 0;
            for (int to = 0; to < placed; to++) {
                sent += placement.volumes[from * size + to] * metric.distances[places[from] * size + places[to]];
            }
            sum += sent;
        }
        return sum;
    }

    /** Finds what each open node costs in one free place, and returns the least. */
    private double priceColumn(Metric metric, double[] openCosts, int column) {
        int placed = size - open;
        int place = freePlaces[column];
        double[] distances = metric.distances;
        double[] volumes = placement.volumes;
        int[] places = placement.places;
        double least = Double.POSITIVE_INFINITY;
        for (int node = placed; node < size; node++) {
            double cost = openCosts[(node - placed) * open + column];
            for (int other = 0; other < placed; other++) {
                cost += volumes[node * size + other] * distances[place * size + places[other]]
                        + volumes[other * size + node] * distances[places[other] * size + place];
            }
            costs[(node - placed) * size + column] = cost;
            least = Math.min(least, cost);
        }
        placeDuals[column] = least;
        return least;
    }

    /** Sets a node's dual, and returns the column of its cheapest place. */
    private int reduceRow(int node) {
        double least = Double.POSITIVE_INFINITY;
        int cheapest = 0;
        for (int column = 0; column < open; column++) {
            double reduced = costs[node * size + column] - placeDuals[column];
            cheapest = reduced < least ? column : cheapest;
            least = Math.min(least, reduced);
        }
        nodeDuals[node] = least;
        bound += least;
        return cheapest;
    }

    /** Assigns one more node. The duals stay feasible, and the bound stays their sum. */
    private void augment(int first) {
        Arrays.fill(slack, 0, open, Double.POSITIVE_INFINITY);
        int visited = 0;
        int column = -1;
        for (int node = first; node >= 0; node = occupant[column]) {
            int from = column;
            double step = Double.POSITIVE_INFINITY;
            for (int other = 0; other < open; other++) {
                if ((visited >> other & 1) == 0) {
                    double reduced = costs[node * size + other] - nodeDuals[node] - placeDuals[other];
                    if (reduced < slack[other]) {
                        slack[other] = reduced;
                        reachedFrom[other] = from;
                    }
                    if (slack[other] < step) {
                        step = slack[other];
                        column = other;
                    }
                }
            }
            bound += step;
            nodeDuals[first] += step;
            for (int other = 0; other < open; other++) {
                if ((visited >> other & 1) == 0) {
                    slack[other] -= step;
                } else {
                    nodeDuals[occupant[other]] += step;
                    placeDuals[other] -= step;
                }
            }
            visited |= 1 << column;
            effort.add(6L * open);
        }
        for (; column >= 0; column = reachedFrom[column]) {
            occupant[column] = reachedFrom[column] < 0 ? first : occupant[reachedFrom[column]];
        }
    }
}
