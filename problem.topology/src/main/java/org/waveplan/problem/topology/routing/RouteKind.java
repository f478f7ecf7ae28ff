package org.waveplan.problem.topology.routing;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;
import org.waveplan.api.json.ModelJson;
import org.waveplan.api.problem.Export;
import org.waveplan.api.problem.Layout;
import org.waveplan.api.problem.ProblemKind;
import org.waveplan.api.problem.ProblemService;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.View;
import org.waveplan.model.Certificate;
import org.waveplan.model.Network;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Route;

/** Routing on links of unequal degrees, as the platform sees it. Such links are no topology, so it is a kind of its own. */
@Component(service = ProblemKind.class)
@ProblemService(name = RouteProblem.KIND)
public final class RouteKind implements ProblemKind<RouteProblem, List<Route>>, Layout<RouteProblem, List<Route>> {
    @Override
    public Layout<RouteProblem, List<Route>> layout() {
        return this;
    }

    @Override
    public JsonObject instance(Result<RouteProblem, List<Route>> result) {
        Traffic traffic = result.problem().traffic();
        return ModelJson.putNetwork(
                        new JsonObject(),
                        new Network(traffic.nodes(), result.problem().links()))
                .put("traffic", ModelJson.traffic(traffic));
    }

    @Override
    public JsonObject solution(Result<RouteProblem, List<Route>> result) {
        return new JsonObject().put("routes", ModelJson.routes(result.design()));
    }

    @Override
    public Result<RouteProblem, List<Route>> read(JsonValue instance, JsonValue solution) {
        Network network = ModelJson.readNetwork(instance);
        Traffic traffic = ModelJson.readTraffic(instance.get("traffic"), network.nodes());
        return Result.of(new RouteProblem(traffic, network.links()), ModelJson.readRoutes(solution.get("routes")));
    }

    @Override
    public View view(Result<RouteProblem, List<Route>> result) {
        return new RouteView(routed(result), result);
    }

    @Override
    public Contents contents(Result<RouteProblem, List<Route>> result, Need need) {
        return routed(result).contents();
    }

    @Override
    public Contents asDemands(Result<RouteProblem, List<Route>> result) {
        return routed(result).asDemands();
    }

    @Override
    public void export(Result<RouteProblem, List<Route>> result, Export export) {
        routed(result).export(export);
    }

    @Override
    public double provenBy(RouteProblem problem, Certificate certificate) {
        return LinkPrices.provenBy(problem.traffic(), problem.links(), certificate);
    }

    static RoutedLinks routed(Result<RouteProblem, List<Route>> result) {
        return new RoutedLinks(result.problem().traffic(), result.problem().links(), result.design());
    }
}
