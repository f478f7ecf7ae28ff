package org.waveplan.problem.rwa;

import java.util.List;
import org.waveplan.api.problem.View;
import org.waveplan.api.report.Sheet;
import org.waveplan.api.report.Words;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.problem.rwa.lighting.LightingPanels;

/** A routing and wavelength assignment. */
record RwaView(RwaProblem problem, Lighting design) implements View {
    @Override
    public String title() {
        return "Routing and wavelength assignment";
    }

    @Override
    public String objectiveName() {
        return "wavelengths";
    }

    @Override
    public String instance() {
        return Words.count(problem.network().size(), "node") + ", "
                + Words.count(problem.network().links().size(), "fibre") + ", "
                + Words.count(problem.demands().size(), "lightpath");
    }

    @Override
    public Object instanceKey() {
        return List.of(problem.network(), problem.demands());
    }

    @Override
    public String verdict() {
        String limit = problem.wavelengthLimit().isPresent()
                ? "; the fibres have " + problem.wavelengthLimit().getAsInt()
                : "";
        return "Lighting " + Words.count(problem.demands().size(), "lightpath") + " takes "
                + Words.count(design.wavelengths(), "wavelength") + limit + ".";
    }

    /** A score ranks lightings by their hops in its last digits. */
    @Override
    public double objectiveOf(double score) {
        return Math.floor(score);
    }

    @Override
    public void show(Sheet sheet) {
        sheet.tile(
                "Fibre use",
                Words.percent(new LightingPanels(problem, design).show(sheet)),
                "of these wavelengths are lit");
    }
}
