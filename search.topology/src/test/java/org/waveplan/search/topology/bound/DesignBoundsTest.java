package org.waveplan.search.topology.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Effort;
import org.waveplan.search.topology.flow.BalancedRouter;
import org.waveplan.search.topology.rewire.Completion;
import org.waveplan.search.topology.rewire.Move;
import org.waveplan.search.topology.rewire.OldLinks;
import org.waveplan.search.topology.rewire.Rewiring;
import org.waveplan.testkit.TopologyInstances;

class DesignBoundsTest {
    private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;

    @Property(tries = 30, seed = "1")
    void hopBoundsFollowAWalkOfKeptAndRefusedMoves(
            @ForAll @IntRange(min = 4, max = 80) int size,
            @ForAll @IntRange(min = 1, max = 3) int degree,
            @ForAll long seed) {
        TopologyProblem problem = TopologyInstances.varied(size, degree, seed);
        SplittableRandom random = new SplittableRandom(seed);
        int[] start = Completion.of(problem, random).orElseThrow().heads();
        Rewiring links = new Rewiring(problem, new OldLinks(problem), start, random);
        HopBound[] bounds = {HopBound.create(problem, new Effort()), new IncrementalHopBound(problem, new Effort())};
        List<Move> moves = List.of(Move.values());
        for (int step = 0; step < 40; step++) {
            if (links.propose(moves.get(random.nextInt(moves.size())))) {
                double truth = meanLoadByFewestHops(problem, Topology.of(degree, links.proposal()));
                boolean keep = Double.isFinite(truth) && random.nextBoolean();
                for (HopBound bound : bounds) {
                    double cutoff = Math.min(1e9, truth) * random.nextDouble(0.9);
                    double early = bound.of(links.proposal(), cutoff);
                    assertTrue(truth == 0 || (early > cutoff && early <= truth * (1 + 1e-9)));
                    assertEquals(truth, bound.of(links.proposal(), NO_CUTOFF), 1e-6);
                    if (keep) {
                        bound.keep();
                    }
                }
                if (keep) {
                    links.accept();
                }
            }
        }
    }

    @Property(tries = 60, seed = "2")
    void boundsRiseInOrderTowardsTheCongestion(
            @ForAll @IntRange(min = 4, max = 12) int size,
            @ForAll @IntRange(min = 1, max = 3) int degree,
            @ForAll long seed) {
        TopologyProblem problem = TopologyInstances.varied(size, degree, seed);
        Topology design = Completion.of(problem, new SplittableRandom(seed)).orElseThrow();
        double congestion = new BalancedRouter(problem, 1e-6, () -> false).score(design);
        IdleBound idle = new IdleBound(problem, new Effort());
        double withIdle = meanLoadByFewestHops(problem, design) + idle.of(design.heads(), NO_CUTOFF);
        double[] prices = new double[design.linkCount()];
        Arrays.setAll(prices, link -> 1 + idle.climb(link));
        double priced = new PriceBound(problem, new Effort()).ascend(design.heads(), prices, 300, 0.5, NO_CUTOFF);

        assertTrue(TopologyBounds.lowerBound(problem) <= congestion * (1 + 1e-9));
        assertTrue(withIdle <= congestion * (1 + 1e-9));
        assertTrue(priced >= withIdle * 0.999, "the heights are prices that prove the idle bound");
        assertTrue(priced <= congestion * (1 + 1e-9) && priced >= congestion * 0.95);
        if (degree == 1 && Arrays.stream(design.hopsFrom(0)).allMatch(hops -> hops >= 0)) {
            assertEquals(congestion, withIdle, 1e-6, "a ring has only one routing");
        }
    }

    private static double meanLoadByFewestHops(TopologyProblem problem, Topology design) {
        double carried = 0;
        for (int source = 0; source < problem.size(); source++) {
            int[] hops = design.hopsFrom(source);
            for (int target = 0; target < problem.size(); target++) {
                double volume = problem.traffic().volume(source, target);
                carried += volume > 0 && hops[target] < 0 ? Double.POSITIVE_INFINITY : volume * hops[target];
            }
        }
        return carried / design.linkCount();
    }
}
