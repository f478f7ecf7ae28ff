package org.waveplan.problem.dynamic.network;

import java.util.Arrays;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.model.spectrum.Modes;

/** Sorts routes by the modes that reach along them. Class 0 has all modes, and each further one fewer. Immutable. */
final class ReachClasses {
    private final Modes modes;
    private final double[] reaches;

    ReachClasses(Modes modes) {
        this.modes = modes;
        reaches = modes.list().stream()
                .mapToDouble(Mode::reach)
                .distinct()
                .sorted()
                .toArray();
    }

    int count() {
        return reaches.length;
    }

    /** Returns the km of the longest route in a class. */
    double limit(int reachClass) {
        return reaches[reachClass] + Mode.REACH_TOLERANCE;
    }

    /** Returns the class of a route that some mode reaches along. */
    int of(double km) {
        int reachClass = 0;
        while (km > limit(reachClass)) {
            reachClass++;
        }
        return reachClass;
    }

    /** Returns for each class the narrowest mode for this many Gb/s. */
    int[] bestModes(double gbps) {
        return Arrays.stream(reaches).mapToInt(km -> modes.best(gbps, km)).toArray();
    }
}
