package org.waveplan.lp.ortools;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.lp.Limits;
import org.waveplan.api.lp.LinearProgram;
import org.waveplan.api.lp.LinearSolution;
import org.waveplan.api.lp.LinearSolver;

/**
 * The {@link LinearSolver} on OR-Tools, which picks a {@link Backend} by the program's kind and size.
 *
 * <p>A program that may take long is solved on a thread of its own, so that the caller returns on time even from a
 * solver that cannot be interrupted. That thread then runs on until its time limit or its answer.
 */
@Component
public final class OrToolsSolver implements LinearSolver {
    private static final long POLL_MILLIS = 20;

    /** How many polls an interrupted solver has to hand over its best solution. */
    private static final int GRACE_POLLS = 25;

    @Override
    public LinearSolution solve(LinearProgram program, Limits limits) {
        return solve(program, limits, Backend.suitedTo(program));
    }

    /** Solves with a given back end, which must be {@link Backend#SCIP} if there are integer variables. */
    public LinearSolution solve(LinearProgram program, Limits limits, Backend backend) {
        NativeSolve solve = new NativeSolve(program, backend, limits);
        if (backend != Backend.SCIP && Backend.isSmall(program) && NativeLibraries.isLoaded()) {
            return solve.call();
        }
        FutureTask<LinearSolution> answer = new FutureTask<>(solve);
        Thread thread = new Thread(answer, "waveplan-ortools");
        thread.setDaemon(true);
        thread.start();
        try {
            return await(answer, solve, limits);
        } catch (InterruptedException interrupted) {
            solve.interrupt();
            Thread.currentThread().interrupt();
            return LinearSolution.none(LinearSolution.Status.UNSOLVED);
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
    }

    private static LinearSolution await(FutureTask<LinearSolution> answer, NativeSolve solve, Limits limits)
            throws InterruptedException, ExecutionException {
        int graceLeft = GRACE_POLLS;
        while (graceLeft > 0) {
            try {
                return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillSolving) {
                if (limits.stopped().getAsBoolean() || solve.secondsLeft() <= 0) {
                    graceLeft = solve.interrupt() ? graceLeft - 1 : 0;
                }
            }
        }
        return answer.isDone() ? answer.get() : LinearSolution.none(LinearSolution.Status.UNSOLVED);
    }
}
