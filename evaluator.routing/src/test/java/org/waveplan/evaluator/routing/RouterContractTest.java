package org.waveplan.evaluator.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.waveplan.api.Router;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

class RouterContractTest {
    @Provide
    Arbitrary<RoutingEvaluator> evaluators() {
        return Arbitraries.of(new MinHopEvaluator(), new FlowDeviationEvaluator(), new BalancedEvaluator());
    }

    @Property(tries = 600, seed = "1")
    void theRoutesAreValidAndAttainTheScore(@ForAll("evaluators") RoutingEvaluator evaluator, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        TopologyProblem problem = Cases.problem(random);
        Topology design = Cases.design(problem, random);
        Router router = evaluator.bind(problem);

        double score = router.score(design);

        assertThat(Double.isFinite(score)).isEqualTo(Double.isFinite(Cases.hopVolume(problem, design.heads())));
        if (Double.isFinite(score)) {
            Topology routed = router.routed();
            problem.validate(routed);
            assertThat(routed.withoutRoutes()).isEqualTo(design);
            assertThat(problem.objective(routed)).isBetween(router.lowerBound() * (1 - 1e-9), score * (1 + 1e-9));
        }
    }

    @Property(tries = 300, seed = "2")
    void neitherACutoffNorEarlierCallsChangeAScore(
            @ForAll("evaluators") RoutingEvaluator evaluator, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        TopologyProblem problem = Cases.problem(random);
        Topology design = Cases.design(problem, random);
        double fresh = evaluator.score(problem, design);
        Router router = evaluator.bind(problem);
        router.score(Cases.design(problem, random));

        assertThat(router.score(design, fresh * 1.001)).isEqualTo(fresh);
        if (fresh > 0 && Double.isFinite(fresh)) {
            assertThat(router.score(design, fresh * 0.9)).isGreaterThan(fresh * 0.9);
        }
    }

    @Property(tries = 200, seed = "3")
    void minHopTakesOnlyShortestPathsAndFlowDeviationIsNoWorse(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        TopologyProblem problem = Cases.problem(random);
        Topology design = Cases.design(problem, random);
        Router minHop = new MinHopEvaluator().bind(problem);
        double score = minHop.score(design);

        assertThat(new FlowDeviationEvaluator().score(problem, design)).isLessThanOrEqualTo(score);
        minHop.routed()
                .routes()
                .ifPresent(routes -> assertThat(routes.stream()
                                .mapToDouble(
                                        route -> route.volume() * route.path().hops())
                                .sum())
                        .isCloseTo(Cases.hopVolume(problem, design.heads()), withinPercentage(1e-9)));
    }
}
