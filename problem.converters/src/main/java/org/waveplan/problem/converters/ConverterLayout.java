package org.waveplan.problem.converters;

import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;
import org.waveplan.api.json.ModelJson;
import org.waveplan.api.problem.Layout;
import org.waveplan.api.problem.Result;
import org.waveplan.model.Network;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;

/** A converter placement in the result file. */
final class ConverterLayout implements Layout<ConverterProblem, Placement> {
    @Override
    public JsonObject instance(Result<ConverterProblem, Placement> result) {
        ConverterProblem problem = result.problem();
        JsonObject json = ModelJson.putNetwork(new JsonObject(), problem.network())
                .put("traffic", ModelJson.traffic(problem.traffic()))
                .put("wavelengths", problem.wavelengths())
                .put("converters", problem.count());
        if (problem.candidates().size() < problem.network().size()) {
            json.put("candidates", problem.candidates());
        }
        return problem.fixed().isEmpty() ? json : json.put("fixed", problem.fixed());
    }

    @Override
    public JsonObject solution(Result<ConverterProblem, Placement> result) {
        return new JsonObject().put("converters", result.design().toArray());
    }

    @Override
    public Result<ConverterProblem, Placement> read(JsonValue instance, JsonValue solution) {
        Network network = ModelJson.readNetwork(instance);
        List<Integer> all = IntStream.range(0, network.size()).boxed().toList();
        ConverterProblem problem = new ConverterProblem(
                network,
                ModelJson.readTraffic(instance.get("traffic"), network.nodes()),
                instance.get("wavelengths").integer(),
                instance.get("converters").integer(),
                instance.get("candidates").orElse(sites -> sites.list(JsonValue::integer), all),
                instance.get("fixed").listOrEmpty(JsonValue::integer));
        return Result.of(problem, Placement.of(solution.get("converters").integers()));
    }
}
