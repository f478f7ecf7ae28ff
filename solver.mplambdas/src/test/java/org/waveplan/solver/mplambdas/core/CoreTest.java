package org.waveplan.solver.mplambdas.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.waveplan.solver.mplambdas.Problems;

class CoreTest {
    @Test
    void findsTheCutOfEveryGraphOnFiveOxcs() {
        int twoConnected = 0;
        for (int bits = 0; bits < 1 << 10; bits++) {
            Core core = Problems.coreOf(5, bits);
            assertEquals(Problems.survivesAnyFailure(core), core.isTwoConnected());
            twoConnected += core.isTwoConnected() ? 1 : 0;
            core.split().ifPresent(split -> {
                assertFalse(split.near().isEmpty() || split.far().isEmpty());
                assertTrue(split.near().size() + split.far().size() >= 4);
                split.near().forEach(near -> split.far().forEach(far -> assertTrue(core.canLink(near, far))));
            });
        }
        assertEquals(238, twoConnected, "the number of labelled 2-connected graphs on five nodes");
    }
}
