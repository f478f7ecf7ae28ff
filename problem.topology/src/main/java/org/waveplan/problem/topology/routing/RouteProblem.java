package org.waveplan.problem.topology.routing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Link;
import org.waveplan.model.Problem;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Route;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

/**
 * Find the routes with the least load on the busiest of the given links, of which each node may have any number. Parallel
 * links share their load equally.
 */
public record RouteProblem(Traffic traffic, List<Link> links) implements Problem<List<Route>> {
    public static final String KIND = "route";

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void validate(List<Route> routes) {
        // On the complete graph, a topology's rules are just that simple paths carry exactly the traffic.
        int others = traffic.size() - 1;
        TopologyProblem anyLinks = new TopologyProblem(traffic, others);
        int[] heads = IntStream.range(0, traffic.size() * others)
                .map(link -> (link / others + 1 + link % others) % traffic.size())
                .toArray();
        anyLinks.validate(Topology.of(others, heads).withRoutes(routes));
        objective(routes);
    }

    /**
     * {@inheritDoc}
     *
     * @throws InvalidDesignException if a route leaves the links
     */
    @Override
    public double objective(List<Route> routes) {
        return Arrays.stream(new RoutedLinks(traffic, links, routes).loads())
                .max()
                .orElse(0);
    }
}
