package org.waveplan.search.topology.flow;

import java.util.ArrayList;
import java.util.List;
import org.waveplan.model.NodePath;
import org.waveplan.model.topology.Route;

/**
 * Turns link flows into paths.
 *
 * <p>Each path either completes a demand or empties a link, so a commodity needs no more paths than it has sources and
 * used links. Cycles are dropped. Each demand is carried exactly, whatever rounding error the flows hold.
 */
public final class PathDecomposition {
    /** Less than this share of a demand is rounding error, not a route. */
    private static final double NEGLIGIBLE = 1e-10;

    private final Links links;
    private final int[] path;
    private final int[] leftAt;

    private PathDecomposition(Links links) {
        this.links = links;
        path = new int[links.nodes];
        leftAt = new int[links.nodes];
    }

    /** The routes of a routing in which every demand has a path. */
    public static List<Route> routes(Links links, Demands demands, Flows flows) {
        PathDecomposition decomposition = new PathDecomposition(links);
        List<Route> routes = new ArrayList<>();
        for (int commodity = 0; commodity < demands.commodities(); commodity++) {
            double[] remaining = flows.ofCommodity[commodity].clone();
            for (int source = 0; source < links.nodes; source++) {
                double volume = demands.volume[commodity][source];
                if (volume > 0) {
                    decomposition.split(source, demands.destination[commodity], volume, remaining, routes);
                }
            }
        }
        return routes;
    }

    private void split(int source, int destination, double volume, double[] remaining, List<Route> routes) {
        List<NodePath> paths = new ArrayList<>();
        List<Double> volumes = new ArrayList<>();
        double carried = 0;
        while (volume - carried > NEGLIGIBLE * volume) {
            int length = followFlow(source, destination, remaining);
            if (length == 0) {
                break;
            }
            double taken = withdraw(0, length, volume - carried, remaining);
            if (taken > NEGLIGIBLE * volume) {
                paths.add(links.nodesAlong(path, length));
                volumes.add(taken);
                carried += taken;
            }
        }
        if (paths.isEmpty()) {
            routes.add(new Route(fewestHops(source, destination), volume));
        }
        for (int each = 0; each < paths.size(); each++) {
            routes.add(new Route(paths.get(each), volume * (volumes.get(each) / carried)));
        }
    }

    /** Fills {@link #path} along the fullest links and returns its length, or 0 if no flow gets through. */
    private int followFlow(int source, int destination, double[] remaining) {
        int length = 0;
        int node = source;
        while (node != destination) {
            int link = links.fullestFrom(node, remaining);
            if (remaining[link] > 0) {
                leftAt[node] = length;
                path[length++] = link;
                node = links.head[link];
                if (leftAt[node] < length && links.tail[path[leftAt[node]]] == node) {
                    withdraw(leftAt[node], length, Double.POSITIVE_INFINITY, remaining);
                    length = leftAt[node];
                }
            } else if (length == 0) {
                return 0;
            } else {
                remaining[path[--length]] = 0;
                node = links.tail[path[length]];
            }
        }
        return length;
    }

    private double withdraw(int from, int to, double limit, double[] remaining) {
        double taken = limit;
        for (int at = from; at < to; at++) {
            taken = Math.min(taken, remaining[path[at]]);
        }
        for (int at = from; at < to; at++) {
            remaining[path[at]] -= taken;
        }
        return taken;
    }

    /** For a demand so small beside the others that rounding has swallowed its flow. */
    private NodePath fewestHops(int source, int destination) {
        int[] nextLink = new int[links.nodes];
        links.searchTowards(destination, new int[links.nodes], nextLink, new int[links.nodes]);
        int length = 0;
        for (int node = source; node != destination; node = links.head[nextLink[node]]) {
            path[length++] = nextLink[node];
        }
        return links.nodesAlong(path, length);
    }
}
