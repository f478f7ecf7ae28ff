package org.waveplan.solver.ga.converter.analytic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.blocking.BlockingModel;
import org.waveplan.testkit.ConverterInstances;

class GainsTest {
    private static final int SIZE = 10;

    @Property(tries = 30, seed = "1")
    void aGainIsTheFallInBlocking(@ForAll long seed) {
        ConverterProblem problem = ConverterInstances.random(SIZE, 0, seed);
        boolean[] equipped = new boolean[SIZE];
        equipped[0] = true;
        equipped[1] = true;
        double[] gains = new Gains(new BlockingModel(problem), problem.routes()).of(equipped);
        double before = problem.objective(Placement.of(0, 1));
        for (int node = 2; node < SIZE; node++) {
            assertEquals(before - problem.objective(Placement.of(0, 1, node)), gains[node], 1e-12 * before);
        }
    }
}
