package org.waveplan.solver.mplambdas.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.backbone.Access;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.model.backbone.OxcPair;
import org.waveplan.solver.mplambdas.BruteForce;
import org.waveplan.solver.mplambdas.Problems;
import org.waveplan.testkit.TestRun;

class AutoSolverTest {
    private static TestRun<BackboneProblem, Backbone> run(BackboneProblem problem, int steps) {
        return new TestRun<BackboneProblem, Backbone>(problem).withSteps(steps);
    }

    private static Backbone solve(BackboneProblem problem, int steps) {
        return run(problem, steps).solve(new AutoSolver()).best();
    }

    @Test
    void matchesBruteForceOnOxcsAndLinks() {
        int compared = 0;
        for (int seed = 0; seed < 12; seed++) {
            BackboneProblem problem =
                    Problems.random(6, 1, 1, 6, 1, seed % 2 == 0 ? Access.EITHER : Access.ALTERNATE, seed);
            for (int oxcs = 3; oxcs <= 4; oxcs++) {
                OptionalInt links = BruteForce.fewestLinks(problem, oxcs);
                if (links.isPresent()) {
                    Backbone design = solve(problem, 6);
                    assertEquals(
                            List.of(oxcs, links.getAsInt()),
                            List.of(design.oxcs(), design.links().size()));
                    compared++;
                    break;
                }
            }
        }
        assertTrue(compared >= 6);
    }

    @Test
    void provesTheSizeOfThePapersSmallestNetwork() {
        TestRun<BackboneProblem, Backbone> run =
                run(Problems.random(100, 12, 64, 64, 0.4, Access.EITHER, 1), 3).solve(new AutoSolver());

        assertEquals(run.lowerBound(), run.best().oxcs());
        assertTrue(run.best().oxcs() < 11, "the paper's mean");
    }

    @Test
    void endsOnItsOwnWithARingWhenWavelengthsAbound() {
        BackboneProblem problem = Problems.random(30, 2, 1_000_000, 12, 1, Access.EITHER, 1);
        Backbone design = new TestRun<BackboneProblem, Backbone>(problem)
                .solve(new AutoSolver())
                .best();

        assertEquals(List.of(6, 6), List.of(design.oxcs(), design.links().size()));
    }

    @Test
    void lowersWavelengthsToTheirBoundAtAFixedSize() {
        BackboneProblem problem =
                Problems.random(60, 6, 100, 32, 0.4, Access.ALTERNATE, 1).withOxcs(8);
        TestRun<BackboneProblem, Backbone> run = run(problem, 7).solve(new AutoSolver());

        double bound = run.series("wavelengthBound").get(0);
        assertEquals(8, run.best().oxcs());
        assertTrue(run.best().wavelengths() >= bound && run.best().wavelengths() <= 1.2 * bound);
    }

    @Test
    void addsOxcsWithoutRoutersWhenGivenHomesAreTooFew() {
        List<OxcPair> homes = IntStream.range(0, 12)
                .mapToObj(router -> new OxcPair(router % 2, 2 + router % 2))
                .toList();
        Backbone design =
                solve(Problems.random(12, 2, 8, 8, 0.4, Access.EITHER, 1).withHomes(homes), 2);

        assertEquals(homes, design.homes());
        assertEquals(6, design.oxcs(), "the smallest ring that the connectivity allows");
    }

    @Test
    void repeatsWithTwoThreadsAndImprovesOnAStart() {
        BackboneProblem problem = Problems.random(40, 6, 8, 16, 0.4, Access.ALTERNATE, 1);
        Backbone oversized = solve(problem.withOxcs(25), 1);
        Backbone design = run(problem, 4)
                .withThreads(2)
                .withStart(oversized)
                .solve(new AutoSolver())
                .best();

        assertTrue(design.oxcs() < 25);
        assertEquals(
                design,
                run(problem, 4)
                        .withThreads(2)
                        .withStart(oversized)
                        .solve(new AutoSolver())
                        .best());
    }

    @Test
    void hasADesignBeforeItsFirstAttempt() {
        for (int seed = 0; seed < 12; seed++) {
            Access access = seed % 2 == 0 ? Access.EITHER : Access.ALTERNATE;
            BackboneProblem problem = Problems.random(20 + 15 * seed, 4, 16 + 10 * seed, 12 + seed, 0.4, access, seed);
            TestRun<BackboneProblem, Backbone> run = run(problem, 0).solve(new AutoSolver());

            assertTrue(run.best().oxcs() <= 4 * run.lowerBound(), "seed " + seed);
        }
    }

    @Test
    void claimsNoProofWhenTheStepsRunOut() {
        BackboneProblem problem = Problems.random(30, 8, 12, 3, 0.4, Access.ALTERNATE, 1);

        assertFalse(
                assertThrows(NoDesignException.class, () -> solve(problem, 1)).proven());
    }
}
