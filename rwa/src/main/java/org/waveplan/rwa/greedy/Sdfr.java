package org.waveplan.rwa.greedy;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.waveplan.rwa.graph.Adjacency;
import org.waveplan.rwa.graph.Assignment;
import org.waveplan.rwa.graph.FibreGraph;
import org.waveplan.rwa.graph.Ordering;
import org.waveplan.rwa.graph.PathFinder;
import org.waveplan.rwa.graph.Spectrum;

/**
 * Smallest-degree-first routing, from section IV-B of Xin, Rouskas and Perros, "On the physical and logical topology
 * design of large-scale optical networks".
 *
 * <p>Nodes are taken by ascending degree, since those of low degree have the fewest ways out. Each lightpath that
 * starts or ends at the node gets a shortest path under the length C + H·w, where w lightpaths already use the fibre.
 * The routes are then coloured greedily, those that meet the most others first. It costs one path search a lightpath,
 * and promises only that the wavelengths exceed the conflict graph's largest degree by at most one.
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
        return colour(graph, routes, load, stopped);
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

    private static Optional<Assignment> colour(FibreGraph graph, int[][] routes, int[] load, BooleanSupplier stopped) {
        Spectrum spectrum = new Spectrum(graph);
        Assignment assignment = new Assignment(graph);
        for (int demand : Ordering.ascending(routes.length, each -> -meetings(routes[each], load))) {
            if (stopped.getAsBoolean()) {
                return Optional.empty();
            }
            int wavelength = spectrum.firstFree(routes[demand]);
            spectrum.take(routes[demand], wavelength);
            assignment.set(demand, routes[demand], wavelength);
        }
        return Optional.of(assignment);
    }

    /** Counts other lightpaths fibre by fibre, which stands in for the degree without building the conflict graph. */
    private static int meetings(int[] route, int[] load) {
        int meetings = 0;
        for (int fibre : route) {
            meetings += load[fibre] - 1;
        }
        return meetings;
    }
}
