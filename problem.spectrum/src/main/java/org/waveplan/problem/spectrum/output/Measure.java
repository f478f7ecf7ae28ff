package org.waveplan.problem.spectrum.output;

import org.waveplan.model.spectrum.Modes;
import org.waveplan.model.spectrum.SpectrumProblem;

/** The words for what a problem counts. */
public final class Measure {
    private Measure() {}

    public static String objectiveName(SpectrumProblem problem) {
        return problem.goal() == SpectrumProblem.Goal.SLOTS ? "slots" : "blocked " + unit(problem);
    }

    /** On the fixed grid, and where demands state only their slots, each has the rate 1. */
    static String unit(SpectrumProblem problem) {
        boolean counted = problem.modes().equals(Modes.fixedGrid(problem.modes().guard()))
                && problem.demands().stream().allMatch(demand -> demand.rate() == 1);
        return counted ? "lightpaths" : "Gb/s";
    }
}
