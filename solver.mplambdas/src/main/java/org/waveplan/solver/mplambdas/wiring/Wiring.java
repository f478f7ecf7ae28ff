package org.waveplan.solver.mplambdas.wiring;

import java.util.Arrays;
import org.waveplan.solver.mplambdas.core.Core;

/** A 2-connected core, with a length for each fibre such that short routes load the fibres evenly. */
public final class Wiring {
    private final Core core;
    private final double[] lengths;

    /** Scales the lengths to a mean of 1. */
    Wiring(Core core, double[] lengths) {
        this.core = core;
        double mean = Arrays.stream(lengths).average().orElseThrow();
        this.lengths = Arrays.stream(lengths).map(length -> length / mean).toArray();
    }

    /** Returns the core with all fibres equally long. */
    public static Wiring byHops(Core core) {
        double[] lengths = new double[core.fibres()];
        Arrays.fill(lengths, 1);
        return new Wiring(core, lengths);
    }

    public Core core() {
        return core;
    }

    /** Returns a fibre's length, which is positive; the mean is 1. */
    public double length(int fibre) {
        return lengths[fibre];
    }
}
