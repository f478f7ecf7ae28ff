package org.waveplan.problem.dynamic.result;

import java.util.List;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;
import org.waveplan.api.json.ModelJson;
import org.waveplan.api.problem.Layout;
import org.waveplan.api.problem.Result;
import org.waveplan.model.Nodes;
import org.waveplan.problem.dynamic.model.Blocking;
import org.waveplan.problem.dynamic.model.Blocking.Pair;
import org.waveplan.problem.dynamic.model.Blocking.Share;
import org.waveplan.problem.dynamic.model.Blocking.Trial;
import org.waveplan.problem.dynamic.model.CallMix;
import org.waveplan.problem.dynamic.model.DynamicProblem;
import org.waveplan.problem.dynamic.model.Load;
import org.waveplan.problem.dynamic.model.Plant;
import org.waveplan.search.spectrum.ModeJson;

/** A simulation in the result file. */
public final class DynamicLayout implements Layout<DynamicProblem, Blocking> {
    private static final double ROUNDING = 1e-9;

    @Override
    public JsonObject instance(Result<DynamicProblem, Blocking> result) {
        Plant plant = result.problem().plant();
        JsonObject instance = ModeJson.put(ModelJson.putFibres(new JsonObject(), plant.fibres()), plant.modes())
                .put("slots", plant.slots())
                .put("duplex", plant.duplex())
                .put("calls", result.problem().calls());
        Load load = result.problem().load();
        if (load instanceof Load.Fixed fixed) {
            instance.put("erlangs", fixed.erlangs());
        } else if (load instanceof Load.Target target) {
            instance.put("target", target.blocking());
        } else if (load instanceof Load.Trace trace) {
            instance.put("trace", trace.digest());
        }
        if (load instanceof Load.Drawn drawn) {
            instance.put("rates", drawn.mix().rates())
                    .put("holdingCap", drawn.mix().holdingCap());
            drawn.mix().weights().ifPresent(weights -> instance.put("traffic", ModelJson.traffic(weights)));
        }
        return instance;
    }

    @Override
    public JsonObject solution(Result<DynamicProblem, Blocking> result) {
        Blocking design = result.design();
        JsonObject solution = new JsonObject();
        design.erlangs().ifPresent(erlangs -> solution.put("erlangs", erlangs));
        solution.put("warmUp", design.warmUp())
                .put("replications", design.replications())
                .put("calls", json(design.calls()))
                .put("gbps", json(design.gbps()));
        if (!design.trials().isEmpty()) {
            solution.put(
                    "trials",
                    JsonObject.list(
                            design.trials(),
                            trial -> new JsonObject()
                                    .put("erlangs", trial.erlangs())
                                    .put("calls", json(trial.calls()))));
        }
        return solution.put("fibreUse", design.fibreUse())
                .put(
                        "pairs",
                        JsonObject.list(
                                design.pairs(),
                                pair -> new JsonObject()
                                        .put("source", pair.source())
                                        .put("target", pair.target())
                                        .put("calls", json(pair.calls()))
                                        .put("gbps", json(pair.gbps()))));
    }

    @Override
    public Result<DynamicProblem, Blocking> read(JsonValue instance, JsonValue solution) {
        Plant plant = new Plant(
                ModelJson.readFibres(instance),
                ModeJson.read(instance),
                instance.get("slots").integer(),
                instance.get("duplex").truth());
        Load load = load(instance, plant.fibres().network().nodes());
        List<Pair> pairs = solution.get("pairs")
                .list(pair -> new Pair(
                        pair.get("source").integer(),
                        pair.get("target").integer(),
                        share(pair.get("calls")),
                        share(pair.get("gbps"))));
        return Result.of(
                new DynamicProblem(plant, load, instance.get("calls").longInteger()),
                new Blocking(
                        solution.get("erlangs").optionalNumber(),
                        solution.get("warmUp").longInteger(),
                        solution.get("replications").integer(),
                        share(solution.get("calls")),
                        share(solution.get("gbps")),
                        pairs,
                        solution.get("fibreUse").list(JsonValue::number),
                        solution.get("trials")
                                .listOrEmpty(
                                        trial -> new Trial(trial.get("erlangs").number(), share(trial.get("calls"))))));
    }

    private static Load load(JsonValue instance, Nodes nodes) {
        if (instance.get("trace").isPresent()) {
            return new Load.Trace(instance.get("trace").text());
        }
        CallMix mix = new CallMix(
                instance.get("traffic").optional(matrix -> ModelJson.readTraffic(matrix, nodes)),
                instance.get("rates").list(JsonValue::number),
                instance.get("holdingCap").optionalNumber().orElse(Double.POSITIVE_INFINITY));
        return instance.get("target").isPresent()
                ? new Load.Target(mix, instance.get("target").number())
                : new Load.Fixed(mix, instance.get("erlangs").number());
    }

    private static JsonObject json(Share share) {
        return new JsonObject()
                .put("offered", plain(share.offered()))
                .put("blocked", plain(share.blocked()))
                .put("share", share.mean())
                .put("low", share.low())
                .put("high", share.high());
    }

    /** Counts stand in the file without a point. */
    private static Number plain(double value) {
        if (value == (long) value) {
            return (long) value;
        }
        return value;
    }

    private static Share share(JsonValue json) {
        Share share = new Share(
                json.get("offered").number(),
                json.get("blocked").number(),
                json.get("low").number(),
                json.get("high").number());
        if (Math.abs(json.get("share").number() - share.mean()) > ROUNDING * share.mean()) {
            throw json.get("share").mustBe("blocked divided by offered");
        }
        return share;
    }
}
