package org.waveplan.search.topology.proof;

import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.rewire.OldLinks;

/** How many designs a proof has to rule out. */
public final class DesignCount {
    /** A proof has a chance on up to ten to this power designs. */
    private static final double PROVABLE_MAGNITUDE = 13;

    private DesignCount() {}

    public static boolean isProvable(TopologyProblem problem) {
        return magnitude(problem) <= PROVABLE_MAGNITUDE;
    }

    /** Estimates the decimal logarithm of the number of designs. */
    public static double magnitude(TopologyProblem problem) {
        int size = problem.size();
        int links = size * problem.degree();
        int sparser = Math.min(problem.degree(), size - 1 - problem.degree());
        double all = logFactorial(size * sparser) - 2 * size * logFactorial(sparser);
        OldLinks old = new OldLinks(problem);
        int leastKept = Math.min(old.links().size(), links - old.mostNew());
        double choices = logFactorial(old.links().size())
                - logFactorial(leastKept)
                - logFactorial(old.links().size() - leastKept);
        return Math.min(all, choices + logFactorial(old.mostNew()));
    }

    private static double logFactorial(int count) {
        double sum = 0;
        for (int factor = 2; factor <= count; factor++) {
            sum += Math.log10(factor);
        }
        return sum;
    }
}
