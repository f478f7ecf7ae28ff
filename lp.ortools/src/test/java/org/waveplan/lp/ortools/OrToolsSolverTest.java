package org.waveplan.lp.ortools;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.waveplan.api.lp.Limits;
import org.waveplan.api.lp.LinearProgram;
import org.waveplan.api.lp.LinearSolution;
import org.waveplan.api.lp.LinearSolution.Status;

class OrToolsSolverTest {
    private final OrToolsSolver solver = new OrToolsSolver();

    /** Minimises 2x + 3y with x + y ≥ 4 and x + 3y ≥ 6: x = 3, y = 1, at the prices 1.5 and 0.5. */
    private static LinearProgram diet() {
        LinearProgram program = new LinearProgram();
        int x = program.addVariable(0, POSITIVE_INFINITY, 2);
        int y = program.addVariable(0, POSITIVE_INFINITY, 3);
        int first = program.addConstraint(4, POSITIVE_INFINITY);
        int second = program.addConstraint(6, POSITIVE_INFINITY);
        program.addTerm(first, x, 1);
        program.addTerm(first, y, 1);
        program.addTerm(second, x, 1);
        program.addTerm(second, y, 1);
        program.addTerm(second, y, 2);
        return program;
    }

    /** Cornuéjols and Dawande's market split, which is small and defeats branch and bound. */
    private static LinearProgram marketSplit() {
        SplittableRandom random = new SplittableRandom(1);
        LinearProgram program = new LinearProgram();
        for (int item = 0; item < 50; item++) {
            program.hint(program.addIntegerVariable(0, 1, 0), 0);
        }
        for (int row = 0; row < 6; row++) {
            int constraint = program.addConstraint(1250, 1250);
            for (int item = 0; item < 50; item++) {
                program.addTerm(constraint, item, random.nextInt(100));
            }
            program.addTerm(constraint, program.addVariable(0, POSITIVE_INFINITY, 1), 1);
        }
        return program;
    }

    @ParameterizedTest
    @EnumSource
    void everyBackendFindsTheOptimumAndNoneGivesWrongDuals(Backend backend) {
        LinearSolution solution = solver.solve(diet(), Limits.NONE, backend);

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(new double[] {solution.objective(), solution.bound(), solution.value(0), solution.value(1)})
                .containsExactly(new double[] {9, 9, 3, 1}, within(1e-4));
        if (solution.hasDuals()) {
            assertThat(new double[] {solution.dual(0), solution.dual(1)})
                    .containsExactly(new double[] {1.5, 0.5}, within(1e-4));
        }
    }

    @Test
    void aSmallProgramHasDuals() {
        assertThat(solver.solve(diet(), Limits.NONE).hasDuals()).isTrue();
    }

    @Test
    void reportsInfeasibility() {
        LinearProgram program = diet();
        program.addTerm(program.addConstraint(-2, -1), 0, 1);

        assertThat(solver.solve(program, Limits.NONE).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void keepsIntegerVariablesWhole() {
        LinearProgram program = new LinearProgram();
        program.addTerm(program.addConstraint(3, POSITIVE_INFINITY), program.addIntegerVariable(0, 9, 1), 2);

        assertThat(solver.solve(program, Limits.NONE).objective()).isCloseTo(2, within(1e-9));
    }

    @Test
    void aNodeLimitGivesTheSameSolutionEveryTime() {
        LinearSolution first = solver.solve(marketSplit(), Limits.NONE.withNodes(5));
        LinearSolution second = solver.solve(marketSplit(), Limits.NONE.withNodes(5));

        assertThat(first.status()).isEqualTo(Status.FEASIBLE);
        assertThat(first.bound()).isLessThan(first.objective());
        assertThat(second.objective()).isEqualTo(first.objective());
    }

    /** The caller waits for the answer only if {@code interrupt} says that one is coming. */
    @Test
    void aLimitThatComesAfterTheSearchStillWaitsForItsSolution() {
        NativeSolve solve = new NativeSolve(marketSplit(), Backend.SCIP, Limits.NONE.withNodes(1));

        assertThat(solve.call().status()).isEqualTo(Status.FEASIBLE);
        assertThat(solve.interrupt()).isTrue();
    }

    @Test
    void aLimitThatComesBeforeTheSearchWaitsForNothing() {
        NativeSolve solve = new NativeSolve(marketSplit(), Backend.SCIP, Limits.NONE.withNodes(1));

        assertThat(solve.interrupt()).isFalse();
        assertThat(solve.call().status()).isEqualTo(Status.UNSOLVED);
    }

    @Test
    void cancellationEndsASearchThatHasNoOtherLimit() {
        Limits cancelled = new Limits(POSITIVE_INFINITY, Long.MAX_VALUE, 0, () -> true);

        assertThat(solver.solve(marketSplit(), cancelled).status()).isIn(Status.FEASIBLE, Status.UNSOLVED);
    }
}
