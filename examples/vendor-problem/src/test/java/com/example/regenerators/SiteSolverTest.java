package com.example.regenerators;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.waveplan.model.FibreMap;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.SolverContract;

class SiteSolverTest implements SolverContract<SiteProblem, Set<Integer>> {
    @Override
    public SiteSolver solver() {
        return new SiteSolver();
    }

    /** A ring of eight cables of 100 km, on which light goes two hops. */
    @Override
    public SiteProblem problem() {
        double[] lengths = new double[16];
        Arrays.fill(lengths, 100);
        return new SiteProblem(FibreMap.paired(Instances.ringWithChords(8, 0, 1), lengths), 200);
    }

    /** Two sites within reach of each other cover seven nodes at most. */
    @Test
    void theRingNeedsThreeSites() {
        assertEquals(3, run().solve(solver()).best().size());
    }
}
