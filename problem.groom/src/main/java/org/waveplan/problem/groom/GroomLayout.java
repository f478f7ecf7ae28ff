package org.waveplan.problem.groom;

import java.util.List;
import java.util.OptionalInt;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;
import org.waveplan.api.json.ModelJson;
import org.waveplan.api.problem.Layout;
import org.waveplan.api.problem.Result;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.model.groom.Grooming;
import org.waveplan.model.groom.Trunk;

/** A grooming in the result file. */
final class GroomLayout implements Layout<GroomProblem, Grooming> {
    @Override
    public JsonObject instance(Result<GroomProblem, Grooming> result) {
        GroomProblem problem = result.problem();
        JsonObject json = ModelJson.putNodes(new JsonObject(), "nodes", problem.nodes())
                .put("matrices", JsonObject.list(problem.matrices(), ModelJson::traffic))
                .put("capacity", problem.capacity())
                .put("duplex", problem.duplex());
        if (problem.matrices().size() > 1) {
            result.detail(Labels.class).ifPresent(labels -> json.put("labels", labels.names()));
        }
        if (problem.restricted()) {
            json.put("allowed", ModelJson.links(PeakPlanning.allowedPairs(problem)));
        }
        if (!problem.inPlace().isEmpty()) {
            json.put("inPlace", trunks(problem.inPlace()));
        }
        problem.maxChanges().ifPresent(limit -> json.put("maxChanges", limit));
        return json;
    }

    @Override
    public JsonObject solution(Result<GroomProblem, Grooming> result) {
        return new JsonObject()
                .put("lightpaths", trunks(result.design().trunks()))
                .put("routes", JsonObject.list(result.design().routes(), ModelJson::routes));
    }

    @Override
    public Result<GroomProblem, Grooming> read(JsonValue instance, JsonValue solution) {
        Nodes nodes = ModelJson.readNodes(instance, "nodes");
        GroomProblem problem = new GroomProblem(
                        instance.get("matrices").list(matrix -> ModelJson.readTraffic(matrix, nodes)),
                        instance.get("capacity").number(),
                        instance.get("duplex").truth())
                .growing(
                        instance.get("inPlace").listOrEmpty(GroomLayout::readTrunk),
                        instance.get("maxChanges")
                                .orElse(limit -> OptionalInt.of(limit.integer()), OptionalInt.empty()));
        Grooming design = new Grooming(
                solution.get("lightpaths").list(GroomLayout::readTrunk),
                solution.get("routes").list(ModelJson::readRoutes));
        return Result.of(
                        instance.get("allowed").orElse(pairs -> problem.restrictedTo(pairs.pairs(Link::new)), problem),
                        design)
                .withDetail(new Labels(instance.get("labels").listOrEmpty(JsonValue::text)));
    }

    private static List<?> trunks(List<Trunk> trunks) {
        return JsonObject.list(trunks, trunk -> new int[] {trunk.from(), trunk.to(), trunk.count()});
    }

    private static Trunk readTrunk(JsonValue trunk) {
        int[] numbers = trunk.integers();
        if (numbers.length != 3) {
            throw trunk.mustBe("[from, to, count]");
        }
        return new Trunk(numbers[0], numbers[1], numbers[2]);
    }
}
