package org.waveplan.problem.rwa.lighting;

import java.util.List;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;
import org.waveplan.api.json.ModelJson;
import org.waveplan.model.Lightpath;
import org.waveplan.model.NodePath;
import org.waveplan.model.rwa.RwaProblem;

/** Lightpaths and their fibres in a result file. */
public final class LightingJson {
    private LightingJson() {}

    public static JsonObject putLightpaths(JsonObject solution, List<Lightpath> lightpaths) {
        return solution.put(
                "lightpaths",
                JsonObject.list(
                        lightpaths,
                        each -> new JsonObject()
                                .put("path", each.path().toArray())
                                .put("wavelength", each.wavelength())));
    }

    public static List<Lightpath> readLightpaths(JsonValue solution) {
        return solution.get("lightpaths")
                .list(each -> new Lightpath(
                        NodePath.of(each.get("path").integers()),
                        each.get("wavelength").integer()));
    }

    /** Returns all of the problem but its demands. */
    public static JsonObject fibres(RwaProblem problem) {
        JsonObject json = ModelJson.putNetwork(new JsonObject(), problem.network());
        problem.wavelengthLimit().ifPresent(limit -> json.put("wavelengths", limit));
        return problem.transitNodes() < problem.network().size()
                ? json.put("transitNodes", problem.transitNodes())
                : json;
    }

    public static RwaProblem readLimits(RwaProblem problem, JsonValue owner) {
        RwaProblem limited = owner.get("wavelengths").orElse(w -> problem.withWavelengthLimit(w.integer()), problem);
        return owner.get("transitNodes").orElse(count -> limited.withTransitNodes(count.integer()), limited);
    }
}
