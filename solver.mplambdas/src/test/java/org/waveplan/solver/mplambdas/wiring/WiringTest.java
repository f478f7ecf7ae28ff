package org.waveplan.solver.mplambdas.wiring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.waveplan.model.backbone.Access;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.search.backbone.Effort;
import org.waveplan.search.backbone.Homing;
import org.waveplan.solver.mplambdas.Problems;
import org.waveplan.solver.mplambdas.core.Core;

class WiringTest {
    private static Effort effort() {
        return new Effort(3_000_000, () -> false);
    }

    @Property(tries = 12, seed = "1")
    void estimateIsTheShortestPathsAfterAnyMovesWhenWavelengthsAbound(
            @ForAll @IntRange(min = 6, max = 75) int oxcs, @ForAll Access access, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Homing homing = new Homing(Problems.random(80, 3, 999, 99, 1, access, seed), oxcs);
        Core core = BalancedCore.build(homing, oxcs + 5, random);
        HopEstimate estimate = new HopEstimate(homing, core, 999, effort());
        Rewiring move = new Rewiring(core, oxc -> 2, oxc -> 5);
        for (int step = 0; step < 100; step++) {
            if (move.draw(random)) {
                HopAnnealer.applyWithin(Long.MAX_VALUE - 1, move, core, estimate, effort());
            }
        }

        int[][] hops = allHops(core);
        long beyondFirst = IntStream.of(homing.remoteFlows())
                .mapToLong(flow -> homing.volume(flow)
                        * (IntStream.of(homing.entries(flow))
                                        .flatMap(entry ->
                                                IntStream.of(homing.exits(flow)).map(exit -> hops[entry][exit]))
                                        .min()
                                        .orElseThrow()
                                - 1L))
                .sum();
        assertEquals(HopEstimate.HOP * beyondFirst, estimate.extraHops(Long.MAX_VALUE));
    }

    private static int[][] allHops(Core core) {
        int[][] hops = new int[core.oxcs()][core.oxcs()];
        for (int from = 0; from < hops.length; from++) {
            for (int to = 0; to < hops.length; to++) {
                hops[from][to] = from == to ? 0 : core.canLink(from, to) ? hops.length : 1;
            }
        }
        for (int via = 0; via < hops.length; via++) {
            for (int[] row : hops) {
                for (int to = 0; to < hops.length; to++) {
                    row[to] = Math.min(row[to], row[via] + hops[via][to]);
                }
            }
        }
        return hops;
    }

    @Property(tries = 12, seed = "1")
    void designedCoresUseEveryLinkAndKeepTheRules(
            @ForAll @IntRange(min = 7, max = 14) int oxcs, @ForAll Access access, @ForAll long seed) {
        BackboneProblem problem = Problems.random(21, 4, 6, 9, 0.5, access, seed);
        Homing homing = new Homing(problem, oxcs);
        int links = homing.ports().linkLimit();
        SplittableRandom random = new SplittableRandom(seed);
        Core core =
                new CoreDesigner(homing, links, 6, effort(), random).design().core();

        assertTrue(Problems.isFeasible(problem, core));
        assertEquals(links, core.links());
    }

    @Test
    void theOnlyLinksBetweenTwoCliquesGrowLongest() {
        Core core = new Core(8);
        core.add(0, 4);
        core.add(1, 5);
        for (int one = 0; one < 8; one++) {
            for (int other = one + 1; other < one / 4 * 4 + 4; other++) {
                core.add(one, other);
            }
        }
        Homing homing = new Homing(Problems.random(40, 8, 99, 99, 1, Access.ALTERNATE, 1), 8);
        SoftFlow flow = new SoftFlow(homing, core, 100, effort());
        double evenLengths = flow.settle(0, Double.POSITIVE_INFINITY);

        assertTrue(flow.settle(100, Double.POSITIVE_INFINITY) > evenLengths);
        for (int bridge = 0; bridge < 4; bridge++) {
            for (int inner = 4; inner < core.fibres(); inner++) {
                assertTrue(flow.lengths()[bridge] > 2 * flow.lengths()[inner]);
            }
        }
    }
}
