package org.waveplan.problem.backbone;

import java.util.List;
import java.util.Locale;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;
import org.waveplan.api.json.ModelJson;
import org.waveplan.api.problem.Layout;
import org.waveplan.api.problem.Result;
import org.waveplan.model.Demand;
import org.waveplan.model.backbone.Access;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.model.backbone.OxcPair;
import org.waveplan.problem.rwa.lighting.LightingJson;

/** A backbone in the result file. */
final class BackboneLayout implements Layout<BackboneProblem, Backbone> {
    @Override
    public JsonObject instance(Result<BackboneProblem, Backbone> result) {
        BackboneProblem problem = result.problem();
        JsonObject json = ModelJson.putNodes(new JsonObject(), "routers", problem.routers())
                .put("demands", ModelJson.demands(problem.demands()))
                .put("wavelengths", problem.wavelengths())
                .put("ports", problem.ports())
                .put("connectivity", problem.connectivity())
                .put("access", problem.access().name().toLowerCase(Locale.ROOT));
        if (!problem.homes().isEmpty()) {
            json.put("homes", pairs(problem.homes()));
        }
        problem.oxcs().ifPresent(count -> json.put("oxcs", count));
        return json;
    }

    @Override
    public JsonObject solution(Result<BackboneProblem, Backbone> result) {
        Backbone design = result.design();
        JsonObject core = new JsonObject()
                .put("oxcs", design.oxcs())
                .put("links", pairs(design.links()))
                .put("homes", pairs(design.homes()));
        return LightingJson.putLightpaths(core, design.lightpaths());
    }

    @Override
    public Result<BackboneProblem, Backbone> read(JsonValue instance, JsonValue solution) {
        BackboneProblem problem = readProblem(instance);
        Backbone design = new Backbone(
                solution.get("oxcs").integer(),
                solution.get("links").pairs(OxcPair::new),
                solution.get("homes").pairs(OxcPair::new),
                LightingJson.readLightpaths(solution));
        // An instance without homes allows any, while the model then means round robin.
        boolean ownHomes = problem.homes().isEmpty()
                && design.oxcs() > 0
                && !design.homes().equals(problem.homesOn(design.oxcs()));
        return Result.of(ownHomes ? problem.withHomes(design.homes()) : problem, design);
    }

    private static BackboneProblem readProblem(JsonValue instance) {
        BackboneProblem free = new BackboneProblem(
                ModelJson.readNodes(instance, "routers"),
                instance.get("demands").pairs(Demand::new),
                instance.get("wavelengths").integer(),
                instance.get("ports").integer(),
                instance.get("connectivity").number(),
                readAccess(instance.get("access")));
        BackboneProblem homed = instance.get("homes").orElse(homes -> free.withHomes(homes.pairs(OxcPair::new)), free);
        return instance.get("oxcs").orElse(count -> homed.withOxcs(count.integer()), homed);
    }

    private static Access readAccess(JsonValue access) {
        return switch (access.text()) {
            case "either" -> Access.EITHER;
            case "alternate" -> Access.ALTERNATE;
            default -> throw access.mustBe("either or alternate");
        };
    }

    private static List<?> pairs(List<OxcPair> pairs) {
        return JsonObject.list(pairs, pair -> new int[] {pair.first(), pair.second()});
    }
}
