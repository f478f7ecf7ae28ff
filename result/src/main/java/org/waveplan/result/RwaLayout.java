package org.waveplan.result;

import java.io.IOException;
import org.waveplan.model.Demand;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;

/** A routing and wavelength assignment in the result file. */
final class RwaLayout implements Layout<RwaProblem, Lighting> {
    @Override
    public void writeInstance(RwaProblem problem, JsonOutput out) throws IOException {
        writeFibres(problem, out);
        CommonParts.writeDemands(problem.demands(), out);
    }

    @Override
    public RwaProblem readInstance(JsonValue instance) {
        return readLimits(
                new RwaProblem(
                        CommonParts.readNetwork(instance),
                        instance.get("demands").pairs(Demand::new)),
                instance);
    }

    @Override
    public void writeSolution(Lighting design, JsonOutput out) throws IOException {
        CommonParts.writeLightpaths(design.lightpaths(), out);
    }

    @Override
    public Lighting readSolution(RwaProblem problem, JsonValue solution) {
        return new Lighting(CommonParts.readLightpaths(solution));
    }

    /** Writes all of the problem but its demands. */
    static void writeFibres(RwaProblem problem, JsonOutput out) throws IOException {
        CommonParts.writeNetwork(problem.network(), out);
        if (problem.wavelengthLimit().isPresent()) {
            out.key("wavelengths").integer(problem.wavelengthLimit().getAsInt());
        }
        if (problem.transitNodes() < problem.network().size()) {
            out.key("transitNodes").integer(problem.transitNodes());
        }
    }

    static RwaProblem readLimits(RwaProblem problem, JsonValue owner) {
        RwaProblem limited = owner.get("wavelengths").orElse(w -> problem.withWavelengthLimit(w.integer()), problem);
        return owner.get("transitNodes").orElse(count -> limited.withTransitNodes(count.integer()), limited);
    }
}
