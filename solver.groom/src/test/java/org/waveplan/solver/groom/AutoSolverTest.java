package org.waveplan.solver.groom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.waveplan.api.Solver;
import org.waveplan.api.lp.SolverUnavailableException;
import org.waveplan.lp.ortools.OrToolsSolver;
import org.waveplan.model.Certificate;
import org.waveplan.model.Link;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.model.groom.Grooming;
import org.waveplan.model.groom.Trunk;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.SolverContract;
import org.waveplan.testkit.TestRun;

class AutoSolverTest implements SolverContract<GroomProblem, Grooming> {
    /** Its optimum lies above what a certificate proves. */
    private static final GroomProblem UNPROVEN = SmallCases.problem(14, 4);

    @Override
    public Solver<GroomProblem, Grooming> solver() {
        return new AutoSolver();
    }

    @Override
    public GroomProblem problem() {
        return new GroomProblem(List.of(Instances.randomTraffic(10, 1)), 60, false);
    }

    private static TestRun<GroomProblem, Grooming> solve(GroomProblem problem, long steps) {
        return new TestRun<>(problem).withSteps(steps).solve(new AutoSolver());
    }

    @Test
    void comesCloseToABoundThatCountingMisses() {
        GroomProblem problem = SmallCases.problem(9, 10);
        TestRun<GroomProblem, Grooming> run = solve(problem, 1500);
        assertThat(problem.provenBy(run.certificate().orElseThrow()))
                .isEqualTo(run.lowerBound())
                .isGreaterThan(problem.provenBy(Certificate.EMPTY))
                .isGreaterThan(0.9 * problem.objective(run.best()));
    }

    @Test
    void givesTheSameRoutesOnEveryRun() {
        assertThat(run().withSteps(600).withThreads(3).solve(solver()).best())
                .isEqualTo(run().withSteps(600).withThreads(3).solve(solver()).best());
    }

    @Test
    void lightTrafficTakesARingOrATree() {
        List<Traffic> light = List.of(Traffic.uniform(Nodes.numbered(7), 1e-12));
        assertThat(solve(new GroomProblem(light, 1, false), 1000).best().lightpaths())
                .isEqualTo(7);
        assertThat(solve(new GroomProblem(light, 1, true), 1000).best().lightpaths())
                .isEqualTo(6);
    }

    @Test
    void provesASmallCaseWithTheLinearSolverAndSurvivesWithout() {
        AutoSolver solver = new AutoSolver();
        solver.linearSolver = (program, limits) -> {
            throw new SolverUnavailableException("no native code");
        };
        TestRun<GroomProblem, Grooming> alone =
                new TestRun<>(UNPROVEN).withSteps(2500).solve(solver);
        assertThat(alone.lowerBound()).isLessThan(UNPROVEN.objective(alone.best()));

        solver.linearSolver = new OrToolsSolver();
        assertThat(new TestRun<>(UNPROVEN).withSteps(20_000).solve(solver).lowerBound())
                .isEqualTo((double) SmallCases.optimum(UNPROVEN));
    }

    @Test
    void keepsLightpathsInPlaceThatStillSuffice() {
        Grooming before = solve(problem(), 600).best();
        GroomProblem roomier =
                new GroomProblem(problem().matrices(), 61, false).growing(before.trunks(), OptionalInt.of(0));
        assertThat(solve(roomier, 300).best().trunks()).isEqualTo(before.trunks());
    }

    @Test
    void namesWhatStandsInTheWay() {
        GroomProblem three = new GroomProblem(List.of(Traffic.uniform(Nodes.numbered(3), 1)), 5, true);
        assertThatThrownBy(() -> solve(three.restrictedTo(List.of(new Link(0, 1))), 1))
                .isInstanceOf(NoDesignException.class)
                .hasMessageContaining("0 -> 2");
        GroomProblem stuck = three.restrictedTo(List.of(new Link(0, 1), new Link(1, 2)))
                .growing(List.of(new Trunk(0, 2, 2)), OptionalInt.of(1));
        assertThatThrownBy(() -> solve(stuck, 1))
                .isInstanceOf(NoDesignException.class)
                .hasMessageContaining("2 lightpaths in place are out of reach");
    }
}
