package org.waveplan.search.topology;

import java.util.Arrays;
import java.util.Optional;
import org.waveplan.model.Link;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

/**
 * The connected parts of a topology. With as many links into each node as out of it, no link leaves a part, and a branch
 * exchange between two parts makes them one.
 */
public final class Parts {
    private Parts() {}

    /** Says whether every demand has a path. */
    public static boolean serve(TopologyProblem problem, Topology topology) {
        return cutOffDemand(problem, label(topology)).isEmpty();
    }

    /** Joins parts until every demand has a path, each time by the exchange that keeps the most one-hop traffic. */
    public static Topology join(TopologyProblem problem, Topology topology) {
        Topology joined = topology;
        while (true) {
            int[] part = label(joined);
            Optional<Link> demand = cutOffDemand(problem, part);
            if (demand.isEmpty()) {
                return joined;
            }
            joined = bestBridge(problem, joined, part, demand.get()).applyTo(joined);
        }
    }

    private static BranchExchange bestBridge(TopologyProblem problem, Topology topology, int[] part, Link demand) {
        BranchExchange best = new BranchExchange(demand.from() * topology.degree(), demand.to() * topology.degree());
        for (int first = 0; first < topology.linkCount(); first++) {
            for (int second = 0;
                    part[topology.tail(first)] == part[demand.from()] && second < topology.linkCount();
                    second++) {
                if (part[topology.tail(second)] == part[demand.to()]) {
                    BranchExchange bridge = new BranchExchange(first, second);
                    best = gain(problem, topology, bridge) > gain(problem, topology, best) ? bridge : best;
                }
            }
        }
        return best;
    }

    private static double gain(TopologyProblem problem, Topology topology, BranchExchange exchange) {
        int first = exchange.first();
        int second = exchange.second();
        return problem.traffic().volume(topology.tail(first), topology.head(second))
                + problem.traffic().volume(topology.tail(second), topology.head(first))
                - problem.traffic().volume(topology.tail(first), topology.head(first))
                - problem.traffic().volume(topology.tail(second), topology.head(second));
    }

    /** Labels each node with the lowest node of its part. */
    private static int[] label(Topology topology) {
        int[] part = new int[topology.size()];
        Arrays.fill(part, -1);
        for (int lowest = 0; lowest < part.length; lowest++) {
            if (part[lowest] < 0) {
                int[] hops = topology.hopsFrom(lowest);
                for (int node = lowest; node < part.length; node++) {
                    part[node] = hops[node] >= 0 ? lowest : part[node];
                }
            }
        }
        return part;
    }

    private static Optional<Link> cutOffDemand(TopologyProblem problem, int[] part) {
        for (int apart = 0; apart < part.length; apart++) {
            for (int other = 0; part[apart] != 0 && other < part.length; other++) {
                if (part[other] != part[apart]
                        && problem.traffic().volume(apart, other)
                                        + problem.traffic().volume(other, apart)
                                > 0) {
                    return Optional.of(new Link(apart, other));
                }
            }
        }
        return Optional.empty();
    }
}
