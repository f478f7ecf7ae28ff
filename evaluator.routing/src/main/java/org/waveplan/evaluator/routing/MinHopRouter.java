package org.waveplan.evaluator.routing;

import java.util.ArrayList;
import java.util.List;
import org.waveplan.api.Router;
import org.waveplan.model.topology.Route;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.flow.Demands;
import org.waveplan.search.topology.flow.Links;

/** {@link MinHopPaths} as a scorer. No demand is split. */
final class MinHopRouter implements Router {
    private final Links links;
    private final MinHopPaths paths;

    MinHopRouter(TopologyProblem problem) {
        links = new Links(problem.size(), problem.degree());
        paths = new MinHopPaths(new Demands(problem.traffic()), links);
    }

    @Override
    public double score(Topology design, double cutoff) {
        links.set(design.heads());
        return paths.assign(cutoff, (commodity, volume, path, length) -> {});
    }

    @Override
    public double lowerBound() {
        return paths.meanLoad();
    }

    @Override
    public Topology routed() {
        List<Route> routes = new ArrayList<>();
        double congestion = paths.assign(
                Double.POSITIVE_INFINITY,
                (commodity, volume, path, length) -> routes.add(new Route(links.nodesAlong(path, length), volume)));
        return links.topology(congestion, () -> routes);
    }
}
