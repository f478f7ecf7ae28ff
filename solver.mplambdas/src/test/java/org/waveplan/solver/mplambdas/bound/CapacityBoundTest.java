package org.waveplan.solver.mplambdas.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.waveplan.model.Demand;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.Nodes;
import org.waveplan.model.backbone.Access;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.model.backbone.OxcPair;
import org.waveplan.search.backbone.CapacityBound;
import org.waveplan.search.backbone.Homing;
import org.waveplan.search.backbone.Sizes;
import org.waveplan.solver.mplambdas.BruteForce;
import org.waveplan.solver.mplambdas.Problems;
import org.waveplan.testkit.TestRun;

class CapacityBoundTest {
    @Test
    void staysBelowBruteForceAndOftenMeetsIt() {
        int built = 0;
        int metAboveARing = 0;
        int ruledOut = 0;
        for (int seed = 0; seed < 40; seed++) {
            Access access = seed % 2 == 0 ? Access.EITHER : Access.ALTERNATE;
            int oxcs = seed % 4 == 1 ? 5 : 4;
            BackboneProblem problem = Problems.random(7 + seed % 3, 1, 1, 7 + seed % 3, 1, access, seed);
            OptionalInt links = BruteForce.fewestLinks(problem, oxcs);
            Homing homing = new Homing(problem, oxcs);
            CapacityBound bound = new CapacityBound(homing);
            if (links.isPresent()) {
                built++;
                assertEquals(Optional.empty(), bound.obstacle(links.getAsInt(), 1), "seed " + seed);
                assertTrue(bound.fewestLinks(1) <= links.getAsInt(), "seed " + seed);
                assertTrue(Sizes.lowerBound(problem) <= oxcs, "seed " + seed);
                metAboveARing += links.getAsInt() > oxcs && bound.fewestLinks(1) == links.getAsInt() ? 1 : 0;
            } else if (bound.obstacle(homing.ports().linkLimit(), 1).isPresent()) {
                ruledOut++;
            }
        }
        assertTrue(
                built >= 10 && metAboveARing >= 2 && ruledOut >= 2,
                built + " built, " + metAboveARing + " met, " + ruledOut + " ruled out");
    }

    @Test
    void namesTheRouterThatNeedsTheMostWavelengths() {
        List<Demand> demands = new ArrayList<>(Collections.nCopies(5, new Demand(0, 1)));
        demands.addAll(Collections.nCopies(9, new Demand(2, 1)));

        assertProven(
                "receives 14 lightpaths, and its two access links carry 4; it needs at least 7",
                new BackboneProblem(Nodes.numbered(3), demands, 2, 8, 1, Access.EITHER));
    }

    @Test
    void countsTheHopsOfAllPairsOnARing() {
        // Each OXC sends one lightpath to each other: 7 × 12 hops on 14 fibres.
        List<OxcPair> homes = new ArrayList<>();
        List<Demand> demands = new ArrayList<>();
        for (int from = 0; from < 7; from++) {
            for (int step = 1; step < 7; step++) {
                demands.add(new Demand(homes.size(), homes.size() + 1));
                homes.add(new OxcPair(from, (from + 1) % 7));
                homes.add(new OxcPair((from + step) % 7, (from + step + 1) % 7));
            }
        }
        BackboneProblem problem =
                new BackboneProblem(Nodes.numbered(homes.size()), demands, 9, 99, 1, Access.ALTERNATE).withHomes(homes);
        CapacityBound bound = new CapacityBound(new Homing(problem, 7));

        assertTrue(bound.obstacle(7, 5).orElseThrow().contains("at least 84 hops"));
        assertTrue(bound.obstacle(7, 6).isEmpty());
        assertEquals(21, bound.fewestLinks(1));
    }

    @Test
    void portsAloneSetTheSizeWhenWavelengthsAbound() {
        BackboneProblem problem = Problems.random(100, 1, 500, 12, 0.4, Access.EITHER, 1);
        TestRun<?, ?> run = new TestRun<>(problem);
        Sizes sizes = Sizes.prove(problem, run);

        assertEquals(200 / (12 - 2), run.lowerBound());
        assertEquals(Sizes.lowerBound(problem), run.lowerBound());
        assertTrue(run.certificate().isPresent());
        assertTrue(sizes.ruledOut(19));
        assertFalse(sizes.ruledOut(20));
    }

    @Test
    void saysWhyNothingCanDo() {
        BackboneProblem problem = Problems.random(20, 4, 8, 8, 0.4, Access.EITHER, 1);
        assertProven("at least 3 ports", Problems.random(20, 4, 8, 2, 0.4, Access.EITHER, 1));
        assertProven("access links carry 2", Problems.random(20, 4, 1, 8, 0.4, Access.EITHER, 1));
        assertProven("allows no links", Problems.random(20, 4, 8, 8, 0, Access.EITHER, 1));
        assertProven("needs 7 ports for its routers", problem.withOxcs(6));
        assertProven("needs 5 links", problem.withOxcs(5));
        assertProven("needs 20 ports", problem.withHomes(Collections.nCopies(20, new OxcPair(0, 1))));
        assertProven(
                "lightpaths must",
                Problems.random(20, 8, 7, 7, 0.4, Access.ALTERNATE, 3).withOxcs(8));
    }

    private static void assertProven(String reason, BackboneProblem problem) {
        NoDesignException refusal =
                assertThrows(NoDesignException.class, () -> Sizes.prove(problem, new TestRun<>(problem)));
        assertTrue(refusal.proven());
        assertTrue(String.valueOf(refusal.getMessage()).contains(reason), refusal.getMessage());
    }
}
