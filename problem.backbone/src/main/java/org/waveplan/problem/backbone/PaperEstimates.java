package org.waveplan.problem.backbone;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.waveplan.model.backbone.BackboneProblem;

/**
 * The numbers of OXCs from inequalities (3), (6) and (7) of Xin, Rouskas and Perros. They are not bounds under our
 * rules: (3) assumes that every allowed link is built, and the others that every lightpath crosses a core link.
 */
record PaperEstimates(double routers, double lightpaths, double wavelengths, double ports, double connectivity) {
    /** Keeps a whole number with a rounding error from being rounded up. */
    private static final double ROUNDING = 1e-9;

    static PaperEstimates of(BackboneProblem problem) {
        return new PaperEstimates(
                problem.routers().size(),
                problem.demands().size(),
                problem.wavelengths(),
                problem.ports(),
                problem.connectivity());
    }

    /** Inequality (3); empty if no size has ports for the routers and for all links that the connectivity allows. */
    OptionalInt fromPorts() {
        double sum = ports + connectivity;
        double discriminant = sum * sum - 8 * connectivity * routers;
        return discriminant < 0
                ? OptionalInt.empty()
                : OptionalInt.of(roundUp(4 * routers / (sum + Math.sqrt(discriminant))));
    }

    /** Inequality (6). */
    int fromOneHop() {
        return roundUp((lightpaths / wavelengths + 2 * routers) / ports);
    }

    /** Inequality (7); empty if no size up to the number of routers meets it. */
    OptionalInt fromMeanHops() {
        return IntStream.rangeClosed(1, (int) routers)
                .filter(oxcs -> {
                    double degree = ports - 2 * routers / oxcs;
                    double meanHops = (Math.log(oxcs / 2.0) / Math.log(degree) + 1) / 2;
                    return degree > 1 && wavelengths * (oxcs * ports - 2 * routers) >= lightpaths * meanHops;
                })
                .findFirst();
    }

    private static int roundUp(double value) {
        return (int) Math.ceil(value - ROUNDING);
    }
}
