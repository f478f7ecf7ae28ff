package org.waveplan.solver.exact.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.waveplan.api.Evaluator;
import org.waveplan.api.Router;
import org.waveplan.api.lp.LinearSolution;
import org.waveplan.api.lp.SolverUnavailableException;
import org.waveplan.evaluator.routing.BalancedEvaluator;
import org.waveplan.lp.ortools.OrToolsSolver;
import org.waveplan.model.BadInputException;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.RegularFamily;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.SmallTopologies;
import org.waveplan.testkit.TestRun;

class MilpSolverTest {
    private static final TopologyProblem PROBLEM = new TopologyProblem(Instances.randomTraffic(5, 3), 2);

    @Test
    void theBestOfAllTopologiesIsFoundAndProven() {
        assertProvesOptimum(PROBLEM, run(PROBLEM));
    }

    @Test
    void theBestWithinARetuningLimitIsFoundAndProven() {
        Topology old = RegularFamily.KAUTZ.graph(5, 2);
        TopologyProblem limited = PROBLEM.limitedBy(new Retuning(old.links(), 2));
        assertProvesOptimum(limited, run(limited).withStart(old));
    }

    @Test
    void aSolverWithoutAnAnswerLeavesADesignAndSaysSo() {
        TestRun<TopologyProblem, Topology> run = run(PROBLEM)
                .solve(new MilpSolver((program, limits) -> LinearSolution.none(LinearSolution.Status.UNSOLVED)));
        assertThat(run.bestScore()).isFinite();
        assertThat(run.notes()).anyMatch(note -> note.contains("random"));
    }

    @Test
    void anAnswerThatComesAfterTheStopIsRoutedAsWellAsTheStart() {
        AtomicBoolean stopped = new AtomicBoolean();
        Evaluator<TopologyProblem, Topology> uselessOnceStopped =
                (problem, design) -> stopped.get() ? Double.MAX_VALUE : new BalancedEvaluator().score(problem, design);
        TestRun<TopologyProblem, Topology> run = run(PROBLEM)
                .withStart(RegularFamily.KAUTZ.graph(5, 2))
                .withEvaluator(uselessOnceStopped, true)
                .solve(new MilpSolver((program, limits) -> {
                    stopped.set(true);
                    return new OrToolsSolver().solve(program, limits);
                }));

        assertThat(run.bestScore()).isCloseTo(run.lowerBound(), withinPercentage(0.1));
    }

    @Test
    void missingNativesAreAClearError() {
        MilpSolver unavailable = new MilpSolver((program, limits) -> {
            throw new SolverUnavailableException("no natives");
        });
        assertThatThrownBy(() -> run(PROBLEM).solve(unavailable))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no natives");
    }

    @Test
    void anotherMeasureScoresTheAnswer() {
        TestRun<TopologyProblem, Topology> run = run(new TopologyProblem(Instances.randomTraffic(4, 1), 2))
                .withEvaluator((problem, design) -> -7, false)
                .solve(new MilpSolver(new OrToolsSolver()));
        assertThat(run.bestScore()).isEqualTo(-7);
        assertThat(run.notes()).singleElement().asString().contains("congestion alone");
    }

    private static void assertProvesOptimum(TopologyProblem problem, TestRun<TopologyProblem, Topology> run) {
        Router router = new BalancedEvaluator().bind(problem, run(problem).withParameters(Map.of("gap", 1e-6)));
        double optimum = SmallTopologies.allowedBy(problem).stream()
                .mapToDouble(router::score)
                .min()
                .orElseThrow();
        run.solve(new MilpSolver(new OrToolsSolver()));
        assertThat(router.score(run.best())).isCloseTo(optimum, withinPercentage(0.001));
        assertThat(run.lowerBound()).isCloseTo(optimum, withinPercentage(0.001));
    }

    private static TestRun<TopologyProblem, Topology> run(TopologyProblem problem) {
        return new TestRun<>(problem).withEvaluator(new BalancedEvaluator(), true);
    }
}
