package org.waveplan.problem.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;
import org.waveplan.api.json.ModelJson;
import org.waveplan.api.problem.Layout;
import org.waveplan.api.problem.Result;
import org.waveplan.model.spectrum.Allocation;
import org.waveplan.model.spectrum.Block;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.model.spectrum.Modes;
import org.waveplan.model.spectrum.Protection;
import org.waveplan.model.spectrum.Request;
import org.waveplan.model.spectrum.RiskGroup;
import org.waveplan.model.spectrum.SpectrumPlan;
import org.waveplan.model.spectrum.SpectrumProblem;
import org.waveplan.problem.spectrum.output.Deployment;
import org.waveplan.search.spectrum.ModeJson;

/** A spectrum plan in the result file. */
final class SpectrumLayout implements Layout<SpectrumProblem, SpectrumPlan> {
    @Override
    public JsonObject instance(Result<SpectrumProblem, SpectrumPlan> result) {
        SpectrumProblem problem = result.problem();
        JsonObject json = ModeJson.put(ModelJson.putFibres(new JsonObject(), problem.map()), problem.modes())
                .put("duplex", problem.duplex())
                .put("goal", word(problem.goal()))
                .put("disjoint", word(problem.failures().nodesFail() ? Disjoint.NODE : Disjoint.LINK))
                .put("demands", JsonObject.list(problem.demands(), SpectrumLayout::demand));
        problem.slots().ifPresent(slots -> json.put("slots", slots));
        List<RiskGroup> risks = problem.failures().risks();
        if (!risks.isEmpty()) {
            json.put("risks", JsonObject.list(risks, RiskGroup::cables))
                    .put("riskNames", JsonObject.list(risks, RiskGroup::name));
        }
        if (!problem.occupied().isEmpty()) {
            json.put(
                    "occupied",
                    JsonObject.list(
                            problem.occupied(),
                            block -> new JsonObject()
                                    .put("link", block.link())
                                    .put("first", block.first())
                                    .put("count", block.count())));
        }
        problem.live().ifPresent(live -> json.put("live", channels(live)));
        problem.maxChanges().ifPresent(limit -> json.put("maxChanges", limit));
        return result.detail(Deployment.class).orElse(Deployment.PLAIN).putInto(json);
    }

    private static JsonObject demand(Request demand) {
        JsonObject json = new JsonObject()
                .put("source", demand.source())
                .put("target", demand.target())
                .put("rate", demand.rate())
                .put("protection", word(demand.protection()));
        if (demand.hasOwnWidth()) {
            json.put("slots", demand.slots()).put("reach", demand.reach());
        }
        return demand.name().isEmpty() ? json : json.put("name", demand.name());
    }

    @Override
    public JsonObject solution(Result<SpectrumProblem, SpectrumPlan> result) {
        return new JsonObject().put("channels", channels(result.design()));
    }

    private static List<?> channels(SpectrumPlan plan) {
        return JsonObject.list(
                plan.allocations(),
                entry -> entry.map(SpectrumLayout::allocation).orElse(null));
    }

    private static JsonObject allocation(Allocation allocation) {
        JsonObject json = new JsonObject().put("working", channel(allocation.working()));
        allocation.backup().ifPresent(backup -> json.put("backup", channel(backup)));
        return json;
    }

    private static JsonObject channel(Channel channel) {
        return new JsonObject()
                .put("links", channel.links())
                .put("mode", channel.mode() == Modes.NONE ? null : channel.mode())
                .put("first", channel.first());
    }

    @Override
    public Result<SpectrumProblem, SpectrumPlan> read(JsonValue instance, JsonValue solution) {
        SpectrumProblem.Builder problem = SpectrumProblem.of(
                        ModelJson.readFibres(instance),
                        ModeJson.read(instance),
                        instance.get("demands").list(SpectrumLayout::readDemand))
                .duplex(instance.get("duplex").truth())
                .goal(choice(instance.get("goal"), SpectrumProblem.Goal.SLOTS))
                .nodesFail(choice(instance.get("disjoint"), Disjoint.LINK) == Disjoint.NODE)
                .risks(readRisks(instance))
                .occupied(instance.get("occupied")
                        .listOrEmpty(block -> new Block(
                                block.get("link").integer(),
                                block.get("first").integer(),
                                block.get("count").integer())));
        instance.get("slots").optional(JsonValue::integer).ifPresent(problem::slots);
        instance.get("live").optional(SpectrumLayout::readPlan).ifPresent(problem::live);
        instance.get("maxChanges").optional(JsonValue::integer).ifPresent(problem::maxChanges);
        return Result.of(problem.build(), readPlan(solution.get("channels"))).withDetail(Deployment.read(instance));
    }

    private static Request readDemand(JsonValue demand) {
        int slots = demand.get("slots").orElse(JsonValue::integer, 0);
        return new Request(
                demand.get("name").orElse(JsonValue::text, ""),
                demand.get("source").integer(),
                demand.get("target").integer(),
                demand.get("rate").orElse(JsonValue::number, 1.0),
                slots,
                demand.get("reach").orElse(JsonValue::number, Mode.UNLIMITED),
                choice(demand.get("protection"), Protection.NONE));
    }

    private static List<RiskGroup> readRisks(JsonValue instance) {
        List<String> names = instance.get("riskNames").listOrEmpty(JsonValue::text);
        List<RiskGroup> risks = new ArrayList<>();
        for (List<Integer> cables : instance.get("risks").listOrEmpty(risk -> risk.list(JsonValue::integer))) {
            int index = risks.size();
            risks.add(new RiskGroup(index < names.size() ? names.get(index) : Integer.toString(index + 1), cables));
        }
        return risks;
    }

    private static SpectrumPlan readPlan(JsonValue channels) {
        return new SpectrumPlan(channels.list(entry -> entry.optional(it -> new Allocation(
                readChannel(it.get("working")), it.get("backup").optional(SpectrumLayout::readChannel)))));
    }

    private static Channel readChannel(JsonValue channel) {
        return new Channel(
                channel.get("links").integers(),
                channel.get("mode").orElse(JsonValue::integer, Modes.NONE),
                channel.get("first").integer());
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    private static <E extends Enum<E>> E choice(JsonValue value, E standard) {
        List<E> choices = List.of(standard.getDeclaringClass().getEnumConstants());
        List<String> words = choices.stream().map(SpectrumLayout::word).toList();
        int index = words.indexOf(value.orElse(JsonValue::text, word(standard)));
        if (index < 0) {
            throw value.mustBe("one of " + String.join(", ", words));
        }
        return choices.get(index);
    }
}
