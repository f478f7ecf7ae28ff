package org.waveplan.result;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.waveplan.model.Demand;
import org.waveplan.model.backbone.Access;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.model.backbone.OxcPair;

/** A backbone in the result file. */
final class BackboneLayout implements Layout<BackboneProblem, Backbone> {
    @Override
    public void writeInstance(BackboneProblem problem, JsonOutput out) throws IOException {
        CommonParts.writeNodes("routers", problem.routers(), out);
        CommonParts.writeDemands(problem.demands(), out);
        out.key("wavelengths").integer(problem.wavelengths());
        out.key("ports").integer(problem.ports());
        out.key("connectivity").number(problem.connectivity());
        out.key("access").text(problem.access().name().toLowerCase(Locale.ROOT));
        if (!problem.homes().isEmpty()) {
            writePairs("homes", problem.homes(), out);
        }
        if (problem.oxcs().isPresent()) {
            out.key("oxcs").integer(problem.oxcs().getAsInt());
        }
    }

    @Override
    public BackboneProblem readInstance(JsonValue instance) {
        BackboneProblem free = new BackboneProblem(
                CommonParts.readNodes("routers", instance),
                instance.get("demands").pairs(Demand::new),
                instance.get("wavelengths").integer(),
                instance.get("ports").integer(),
                instance.get("connectivity").number(),
                readAccess(instance.get("access")));
        BackboneProblem homed = instance.get("homes").orElse(homes -> free.withHomes(homes.pairs(OxcPair::new)), free);
        return instance.get("oxcs").orElse(count -> homed.withOxcs(count.integer()), homed);
    }

    @Override
    public void writeSolution(Backbone design, JsonOutput out) throws IOException {
        out.key("oxcs").integer(design.oxcs());
        writePairs("links", design.links(), out);
        writePairs("homes", design.homes(), out);
        CommonParts.writeLightpaths(design.lightpaths(), out);
    }

    @Override
    public Backbone readSolution(BackboneProblem problem, JsonValue solution) {
        return new Backbone(
                solution.get("oxcs").integer(),
                solution.get("links").pairs(OxcPair::new),
                solution.get("homes").pairs(OxcPair::new),
                CommonParts.readLightpaths(solution));
    }

    /** An instance without homes allows any, while the model then means round robin. */
    @Override
    public BackboneProblem settledBy(BackboneProblem problem, Backbone design) {
        boolean ownHomes = problem.homes().isEmpty()
                && design.oxcs() > 0
                && !design.homes().equals(problem.homesOn(design.oxcs()));
        return ownHomes ? problem.withHomes(design.homes()) : problem;
    }

    private static Access readAccess(JsonValue access) {
        return switch (access.text()) {
            case "either" -> Access.EITHER;
            case "alternate" -> Access.ALTERNATE;
            default -> throw access.mustBe("either or alternate");
        };
    }

    private static void writePairs(String key, List<OxcPair> pairs, JsonOutput out) throws IOException {
        out.key(key).pairs(pairs, OxcPair::first, OxcPair::second);
    }
}
