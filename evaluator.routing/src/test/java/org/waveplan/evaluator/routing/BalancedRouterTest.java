package org.waveplan.evaluator.routing;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.waveplan.api.OptimalRouter;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.flow.BalancedRouter;
import org.waveplan.testkit.Instances;

class BalancedRouterTest {
    private final TopologyProblem medium = new TopologyProblem(Instances.randomTraffic(20, 1), 3);
    private final Topology mediumDesign = Cases.design(medium, new SplittableRandom(1));

    private static OptimalRouter router(TopologyProblem problem) {
        return new BalancedRouter(problem, 0.01, () -> false);
    }

    @Property(tries = 400, seed = "1")
    void thePricesProveTheRoutingOptimalEvenWithLinksMissing(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        TopologyProblem problem = Cases.problem(random);
        int[] heads = Cases.design(problem, random).heads();
        if (random.nextBoolean()) {
            heads[random.nextInt(heads.length)] = -1;
        }
        OptimalRouter router = router(problem);

        double congestion = router.route(heads, 1e-5, POSITIVE_INFINITY);

        assertThat(congestion).isLessThanOrEqualTo(router.lowerBound() * (1 + 1e-5));
        assertThat(Cases.pricedTraffic(problem, heads, router.prices()))
                .isBetween(congestion * (1 - 1e-2), congestion * (1 + 1e-9));
    }

    @Property(tries = 150, seed = "2")
    void warmStartsGiveValidRoutesWithinTheGapOfAColdOne(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        TopologyProblem problem = Cases.problem(random);
        Topology design = Cases.design(problem, random);
        OptimalRouter warm = router(problem);
        OptimalRouter cold = router(problem);

        for (int move = 0; move < 6; move++) {
            design = Cases.neighbour(design, random);
            double congestion = warm.route(design.heads(), 0.01, POSITIVE_INFINITY);
            warm.keep();
            double optimum = cold.route(design.heads(), 1e-5, POSITIVE_INFINITY);

            assertThat(warm.lowerBound()).isLessThanOrEqualTo(optimum * (1 + 1e-9));
            assertThat(congestion).isLessThanOrEqualTo(optimum * 1.01);
            if (Double.isFinite(congestion)) {
                problem.validate(warm.routed());
                assertThat(problem.objective(warm.routed())).isLessThanOrEqualTo(congestion * (1 + 1e-9));
            }
        }
    }

    @Example
    void aBoundAboveTheCutoffEndsTheWorkAndRefiningResumesIt() {
        OptimalRouter router = router(medium);

        double rejected = router.route(mediumDesign.heads(), 1e-6, 1);
        assertThat(router.lowerBound()).isBetween(1.0, rejected / 1.1);

        double refined = router.refine(1e-6, POSITIVE_INFINITY);
        assertThat(refined).isLessThanOrEqualTo(router.lowerBound() * (1 + 1e-6));
        assertThat(medium.objective(router.routed())).isBetween(router.lowerBound(), refined * (1 + 1e-12));
    }

    @Example
    void aStopAtAnyMomentLeavesAValidRouting() {
        for (int polls = 0; polls < 30; polls++) {
            int[] left = {polls};
            OptimalRouter router = new BalancedRouter(medium, 0, () -> left[0]-- <= 0);

            double congestion = router.score(mediumDesign);

            medium.validate(router.routed());
            assertThat(medium.objective(router.routed())).isLessThanOrEqualTo(congestion * (1 + 1e-9));
        }
    }
}
