package org.waveplan.problem.topology;

import java.util.List;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;
import org.waveplan.api.json.ModelJson;
import org.waveplan.api.problem.Layout;
import org.waveplan.api.problem.Result;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.Route;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.problem.rwa.lighting.LightingJson;
import org.waveplan.problem.topology.fibre.FibreLayer;

/** A logical topology, and its fibre layer, in the result file. */
final class TopologyLayout implements Layout<TopologyProblem, Topology> {
    @Override
    public JsonObject instance(Result<TopologyProblem, Topology> result) {
        TopologyProblem problem = result.problem();
        JsonObject json = ModelJson.putNodes(
                        new JsonObject(), "nodes", problem.traffic().nodes())
                .put("traffic", ModelJson.traffic(problem.traffic()))
                .put("degree", problem.degree());
        problem.retuning()
                .ifPresent(limit ->
                        json.put("oldLinks", ModelJson.links(limit.oldLinks())).put("maxChanges", limit.maxChanges()));
        // The layer's demands are not stored: they are the topology's links.
        result.detail(FibreLayer.class).ifPresent(layer -> json.put("network", LightingJson.fibres(layer.problem())));
        return json;
    }

    @Override
    public JsonObject solution(Result<TopologyProblem, Topology> result) {
        JsonObject json = new JsonObject()
                .put("links", ModelJson.links(result.design().links()))
                .put("routes", ModelJson.routes(result.design().routes().orElseThrow()));
        result.detail(FibreLayer.class)
                .ifPresent(layer ->
                        LightingJson.putLightpaths(json, layer.lighting().lightpaths()));
        return json;
    }

    @Override
    public Result<TopologyProblem, Topology> read(JsonValue instance, JsonValue solution) {
        TopologyProblem problem = readProblem(instance);
        List<Link> links = solution.get("links").pairs(Link::new);
        List<Route> routes = ModelJson.readRoutes(solution.get("routes"));
        if (links.size() != problem.size() * problem.degree()) {
            throw new InvalidDesignException("there are " + links.size() + " links, and " + problem.size()
                    + " nodes of degree " + problem.degree() + " need " + problem.size() * problem.degree());
        }
        Result<TopologyProblem, Topology> result =
                Result.of(problem, Topology.ofLinks(problem.size(), links).withRoutes(routes));
        return instance.get("network").isPresent()
                ? result.withDetail(FibreLayer.read(problem.traffic().nodes(), result.design(), instance, solution))
                : result;
    }

    private static TopologyProblem readProblem(JsonValue instance) {
        Nodes nodes = ModelJson.readNodes(instance, "nodes");
        TopologyProblem problem = new TopologyProblem(
                ModelJson.readTraffic(instance.get("traffic"), nodes),
                instance.get("degree").integer());
        if (!instance.get("oldLinks").isPresent()) {
            return problem;
        }
        Network old = new Network(nodes, instance.get("oldLinks").pairs(Link::new));
        return problem.limitedBy(
                new Retuning(old.links(), instance.get("maxChanges").integer()));
    }
}
