package org.waveplan.evaluator.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import org.waveplan.api.Router;
import org.waveplan.api.lp.LinearSolution;
import org.waveplan.api.lp.SolverUnavailableException;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.TestRun;

/** Without an answer from the linear program, {@code lp} still finds the optimum, with {@code balanced}. */
class LpFallbackTest {
    @Example
    void withoutASolver() {
        assertThat(notesAfterOptimalRouting(new LpEvaluator()))
                .containsExactly("no LP solver is installed; routing with balanced instead");
    }

    @Example
    void withoutNativeCode() {
        LpEvaluator broken = new LpEvaluator((program, limits) -> {
            throw new SolverUnavailableException("No natives");
        });
        assertThat(notesAfterOptimalRouting(broken)).containsExactly("No natives; routing with balanced instead");
    }

    @Example
    void whenTheSolverGivesUp() {
        LpEvaluator givingUp =
                new LpEvaluator((program, limits) -> LinearSolution.none(LinearSolution.Status.UNSOLVED));
        assertThat(notesAfterOptimalRouting(givingUp)).isEmpty();
    }

    private static List<String> notesAfterOptimalRouting(LpEvaluator lp) {
        TopologyProblem problem = new TopologyProblem(Instances.randomTraffic(20, 1), 3);
        TestRun<?, ?> run = new TestRun<>(problem);
        Router router = lp.bind(problem, run);

        double congestion = router.score(Cases.design(problem, new SplittableRandom(1)));

        assertThat(congestion).isLessThanOrEqualTo(router.lowerBound() * (1 + 1e-6));
        problem.validate(router.routed());
        return run.notes();
    }
}
