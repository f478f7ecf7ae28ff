package org.waveplan.solver.ga.topology.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.waveplan.model.NodePath;
import org.waveplan.model.topology.Route;
import org.waveplan.model.topology.Topology;

/**
 * Finds the part of one demand's flow that obeys the rules, as routes. It leaves out flow on links that do not exist, flow
 * that ends nowhere, cycles, and whatever exceeds the demand. Lightly loaded links are followed first, so an excess is
 * taken from the heavily loaded ones.
 */
final class ConservedFlow {
    /** A smaller share of a demand is rounding. */
    static final double NEGLIGIBLE = 1e-9;

    private final Topology topology;
    private final LinkLoads loads;
    private final double[] flow;
    private final int[] nodes;
    private final int[] links;
    private final boolean[] visited;

    ConservedFlow(Topology topology, LinkLoads loads) {
        this.topology = topology;
        this.loads = loads;
        this.flow = new double[topology.linkCount()];
        this.nodes = new int[topology.size()];
        this.links = new int[topology.size()];
        this.visited = new boolean[topology.size()];
    }

    /** Returns routes that carry at most the volume, and adds them to the loads. */
    List<Route> of(List<Route> pieces, int source, int target, double volume) {
        Arrays.fill(flow, 0);
        for (Route piece : pieces) {
            for (int hop = 0; hop < piece.path().hops(); hop++) {
                int link = topology.link(piece.path().node(hop), piece.path().node(hop + 1));
                if (link >= 0) {
                    flow[link] += piece.volume();
                }
            }
        }
        List<Route> routes = new ArrayList<>();
        for (double left = volume; left > NEGLIGIBLE * volume; ) {
            int hops = trace(source, target, NEGLIGIBLE * volume);
            if (hops < 0) {
                break;
            }
            double carried = left;
            for (int hop = 0; hop < hops; hop++) {
                carried = Math.min(carried, flow[links[hop]]);
            }
            for (int hop = 0; hop < hops; hop++) {
                flow[links[hop]] -= carried;
            }
            Route route = new Route(NodePath.ofRange(nodes, 0, hops + 1), carried);
            loads.add(route);
            routes.add(route);
            left -= carried;
        }
        return routes;
    }

    /** Searches depth first along links with flow, and returns the hops of the path in nodes and links, or -1. */
    private int trace(int source, int target, double least) {
        Arrays.fill(visited, false);
        nodes[0] = source;
        int hops = 0;
        while (hops >= 0 && nodes[hops] != target) {
            visited[nodes[hops]] = true;
            int lightest = -1;
            for (int link = nodes[hops] * topology.degree(); link < (nodes[hops] + 1) * topology.degree(); link++) {
                if (flow[link] > least
                        && !visited[topology.head(link)]
                        && (lightest < 0 || loads.of(link) < loads.of(lightest))) {
                    lightest = link;
                }
            }
            if (lightest < 0) {
                hops--;
            } else {
                links[hops] = lightest;
                nodes[++hops] = topology.head(lightest);
            }
        }
        return hops;
    }
}
