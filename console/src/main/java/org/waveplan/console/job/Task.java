package org.waveplan.console.job;

import java.io.PrintWriter;
import java.util.Optional;
import org.waveplan.api.Run;
import org.waveplan.model.BadInputException;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.Problem;
import org.waveplan.result.Result;

/**
 * A problem, and all that the engine must know about its kind. Hooks that get a {@link Run} are called under the same
 * supervision as a solver, so they may use services through it.
 *
 * @param <D> the kind of design
 */
public interface Task<D> extends Rules<D> {
    Problem<D> problem();

    /** Returns the design of an earlier result of the same kind of problem, fitted to this one. The engine validates it. */
    D adopt(Result<?> earlier);

    /** Names the objective in the summary, as in {@code congestion}. */
    String objectiveName();

    /** Prints the design, briefly, below the engine's lines on objective, bound and gap. */
    void describe(Result<D> result, PrintWriter out);

    /** Tells apart the tasks of one command in file names and messages, as in {@code k3}. */
    default String label() {
        return "";
    }

    /** Returns the evaluator to use when neither user nor solver names one; empty if the problem has none. */
    default Optional<String> defaultEvaluator() {
        return Optional.empty();
    }

    /** Says whether the solver, or a hook, lights designs through {@link Run#light}. */
    default boolean usesRwa() {
        return false;
    }

    /** Says whether a solver runs. Without one, the {@link #initial} design goes straight to {@link #finish}. */
    default boolean searches() {
        return true;
    }

    /** Returns the design to begin from when there is no {@code --start}. */
    default Optional<D> initial() {
        return Optional.empty();
    }

    /**
     * Returns a proven lower bound that holds whichever solver runs.
     *
     * @throws NoDesignException if there can be no design
     * @throws BadInputException if the instance cannot be used
     */
    default double bound() {
        return 0;
    }

    /** Returns how much of a time budget to hold back for {@link #finish}. */
    default double finishingSeconds(double budgetSeconds) {
        return 0;
    }

    /**
     * Returns the best design in its final, complete form. It is called even when the run is already stopped, and must
     * then be quick. It may report a bound.
     */
    default D finish(D best, Run<D> run) {
        return best;
    }

    /** Completes a design without any service, for when {@link #finish} failed or its services are gone. */
    default D complete(D best) {
        return best;
    }

    /**
     * Has the last word on the result before it is written.
     *
     * @throws NoDesignException if the best design does not do what was asked
     */
    default Result<D> conclude(Result<D> result) {
        return result;
    }

    /** Explains a search that ended without any design. */
    default NoDesignException noDesign(double lowerBound) {
        return new NoDesignException("the search found none; give it more --time or --steps", false);
    }
}
