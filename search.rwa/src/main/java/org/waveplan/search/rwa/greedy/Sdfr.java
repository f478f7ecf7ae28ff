package org.waveplan.search.rwa.greedy;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.waveplan.search.Ordering;
import org.waveplan.search.rwa.graph.Adjacency;
import org.waveplan.search.rwa.graph.Assignment;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.graph.PathFinder;

/**
 * Smallest-degree-first routing, from section IV-B of Xin, Rouskas and Perros, "On the physical and logical topology
 * design of large-scale optical networks".
 *
 * <p>Nodes are taken by ascending degree, since those of low degree have the fewest ways out. Each lightpath that
 * starts or ends at the node gets a shortest path under the length C + H·w, where w lightpaths already use the fibre.
 * A greedy {@link Colouring} follows. It costs one path search a lightpath, and may be far from the optimum.
 */
public final class Sdfr {
    /** H, with C = 1. The paper leaves it open. */
    public static final double DEFAULT_LOAD_WEIGHT = 1;

    private Sdfr() {}

    /** Lights every demand, unless it is stopped first. */
    public static Optional<Assignment> light(FibreGraph graph, double loadWeight, BooleanSupplier stopped) {
        double[] lengths = graph.unitLengths();
        PathFinder finder = new PathFinder(graph, lengths);
        int[][] routes = new int[graph.demands()][];
        int[] load = new int[graph.fibres()];
        for (int demand : routingOrder(graph)) {
            if (stopped.getAsBoolean()) {
                return Optional.empty();
            }
            int[] route = finder.route(graph.source(demand), graph.target(demand));
            if (route == null) {
                throw graph.unreachable(demand);
            }
            for (int fibre : route) {
                lengths[fibre] = 1 + loadWeight * ++load[fibre];
            }
            routes[demand] = route;
        }
        return Colouring.of(graph, routes, stopped);
    }

    /** The paper ranks switches, so a terminal takes the best rank among the switches that it hangs on. */
    static int[] routingOrder(FibreGraph graph) {
        Adjacency out = graph.out();
        Adjacency in = graph.in();
        int[] byDegree = Ordering.ascending(
                graph.transitNodes(),
                node -> out.transitEnd(node) - out.begin(node) + in.transitEnd(node) - in.begin(node));
        int[] rank = new int[graph.nodes()];
        for (int place = 0; place < byDegree.length; place++) {
            rank[byDegree[place]] = place;
        }
        for (int terminal = graph.transitNodes(); terminal < graph.nodes(); terminal++) {
            rank[terminal] = Math.min(leastRank(out, terminal, rank), leastRank(in, terminal, rank));
        }
        return Ordering.ascending(
                graph.demands(), demand -> Math.min(rank[graph.source(demand)], rank[graph.target(demand)]));
    }

    private static int leastRank(Adjacency adjacency, int terminal, int[] rank) {
        int least = Integer.MAX_VALUE;
        for (int slot = adjacency.begin(terminal); slot < adjacency.transitEnd(terminal); slot++) {
            least = Math.min(least, rank[adjacency.neighbour(slot)]);
        }
        return least;
    }
}
