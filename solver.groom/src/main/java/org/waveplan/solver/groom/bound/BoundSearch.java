package org.waveplan.solver.groom.bound;

import java.util.Arrays;
import org.waveplan.api.Run;
import org.waveplan.model.Certificate;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.search.parallel.Phase;
import org.waveplan.search.parallel.SearchThread;
import org.waveplan.solver.groom.flow.Instance;
import org.waveplan.solver.groom.flow.Plan;

/** Searches for a certificate within a share of the budget, and reports what the problem's own check makes of it. */
public final class BoundSearch {
    private static final double FIRST_STEP = 0.03;
    private static final double LAST_STEP = 0.003;

    /** With fewer iterations the bound stays below the one from counting, and with more it hardly rises. */
    private static final int LEAST_ITERATIONS = 60;

    private static final int MOST_ITERATIONS = 4000;

    /** Each takes three floats in the search. */
    private static final long MOST_POTENTIALS = 4_000_000;

    /** A longer certificate would outweigh the design in the result file, so it is checked and then dropped. */
    private static final int MOST_KEPT_POTENTIALS = 100_000;

    private BoundSearch() {}

    /**
     * Does nothing if the instance is too large for the effort.
     *
     * @param known a good design, which tells how many lightpaths a link may need
     * @param until the share of the run's budget at which to end in any case
     */
    public static void run(
            Instance instance, Plan known, Run<?> run, SearchThread<?> thread, double mostEffort, double until) {
        double iterationEffort = (double) instance.demands() * (instance.allowedLinks().length + instance.size);
        if (LEAST_ITERATIONS * iterationEffort > mostEffort || instance.demands() * instance.size > MOST_POTENTIALS) {
            return;
        }
        int mostLightpaths = Arrays.stream(known.counts()).max().orElse(0) + 2;
        Relaxation relaxation = new Relaxation(instance, new Cuts(instance), mostLightpaths, thread.effort());
        Phase phase = thread.phase(mostEffort, until);
        for (int iteration = 0; iteration < MOST_ITERATIONS && phase.goOn(); iteration++) {
            double done = Math.max(phase.done(), iteration / (double) MOST_ITERATIONS);
            relaxation.ascend(FIRST_STEP * Math.pow(LAST_STEP / FIRST_STEP, done));
        }
        if (thread.goOn()) {
            report(instance, relaxation.certificate(), run);
        }
    }

    private static void report(Instance instance, Certificate certificate, Run<?> run) {
        double proven;
        try {
            proven = instance.problem.provenBy(certificate);
        } catch (InvalidDesignException outOfRange) {
            // Demands of thousands of lightpaths make potentials that the check refuses; counting is tight there.
            return;
        }
        if (certificate.numbers("potentials").length <= MOST_KEPT_POTENTIALS) {
            run.bound(proven, certificate);
        } else {
            run.bound(proven);
        }
    }
}
