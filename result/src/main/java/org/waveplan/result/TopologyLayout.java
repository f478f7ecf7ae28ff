package org.waveplan.result;

import java.io.IOException;
import java.util.List;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.NodePath;
import org.waveplan.model.Nodes;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.Route;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

/** A logical topology in the result file. */
final class TopologyLayout implements Layout<TopologyProblem, Topology> {
    @Override
    public void writeInstance(TopologyProblem problem, JsonOutput out) throws IOException {
        CommonParts.writeNodes("nodes", problem.traffic().nodes(), out);
        CommonParts.writeTraffic(problem.traffic(), out);
        out.key("degree").integer(problem.degree());
        if (problem.retuning().isPresent()) {
            Retuning retuning = problem.retuning().get();
            CommonParts.writeLinks("oldLinks", retuning.oldLinks(), out);
            out.key("maxChanges").integer(retuning.maxChanges());
        }
    }

    @Override
    public TopologyProblem readInstance(JsonValue instance) {
        Nodes nodes = CommonParts.readNodes("nodes", instance);
        TopologyProblem problem = new TopologyProblem(
                CommonParts.readTraffic(nodes, instance), instance.get("degree").integer());
        if (!instance.get("oldLinks").isPresent()) {
            return problem;
        }
        Network old = new Network(nodes, instance.get("oldLinks").pairs(Link::new));
        return problem.limitedBy(
                new Retuning(old.links(), instance.get("maxChanges").integer()));
    }

    @Override
    public void writeSolution(Topology design, JsonOutput out) throws IOException {
        CommonParts.writeLinks("links", design.links(), out);
        out.key("routes").objects(design.routes().orElseThrow(), route -> {
            out.key("path").integers(route.path().toArray());
            out.key("volume").number(route.volume());
        });
    }

    @Override
    public Topology readSolution(TopologyProblem problem, JsonValue solution) {
        List<Link> links = solution.get("links").pairs(Link::new);
        List<Route> routes = solution.get("routes")
                .list(each -> new Route(
                        NodePath.of(each.get("path").integers()),
                        each.get("volume").number()));
        if (links.size() != problem.size() * problem.degree()) {
            throw new InvalidDesignException("there are " + links.size() + " links, and " + problem.size()
                    + " nodes of degree " + problem.degree() + " need " + problem.size() * problem.degree());
        }
        return Topology.ofLinks(problem.size(), links).withRoutes(routes);
    }
}
