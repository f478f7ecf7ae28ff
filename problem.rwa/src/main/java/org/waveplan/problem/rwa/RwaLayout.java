package org.waveplan.problem.rwa;

import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;
import org.waveplan.api.json.ModelJson;
import org.waveplan.api.problem.Layout;
import org.waveplan.api.problem.Result;
import org.waveplan.model.Demand;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.problem.rwa.lighting.LightingJson;

/** A routing and wavelength assignment in the result file. */
final class RwaLayout implements Layout<RwaProblem, Lighting> {
    @Override
    public JsonObject instance(Result<RwaProblem, Lighting> result) {
        RwaProblem problem = result.problem();
        return LightingJson.fibres(problem).put("demands", ModelJson.demands(problem.demands()));
    }

    @Override
    public JsonObject solution(Result<RwaProblem, Lighting> result) {
        return LightingJson.putLightpaths(new JsonObject(), result.design().lightpaths());
    }

    @Override
    public Result<RwaProblem, Lighting> read(JsonValue instance, JsonValue solution) {
        RwaProblem problem = new RwaProblem(
                ModelJson.readNetwork(instance), instance.get("demands").pairs(Demand::new));
        return Result.of(
                LightingJson.readLimits(problem, instance), new Lighting(LightingJson.readLightpaths(solution)));
    }
}
