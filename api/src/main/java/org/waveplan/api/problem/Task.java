package org.waveplan.api.problem;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.waveplan.api.Run;
import org.waveplan.model.Certificate;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.Problem;

/**
 * One problem to be solved, and all that a run must know about it. Hooks that get a {@link Run} are called under the same
 * supervision as a solver, so they may use services through it.
 *
 * @param <P> the problem
 * @param <D> its kind of design
 */
@ConsumerType
public interface Task<P extends Problem<D>, D> extends Rules<D> {
    P problem();

    /**
     * Returns the design of the {@code --start} result, fitted to this problem. The platform validates it.
     *
     * @throws NoDesignException unproven, to let the solver begin without a start
     */
    default D adopt(Result<P, D> earlier) {
        return earlier.design();
    }

    /** Names the objective in the summary, as in {@code congestion}. */
    String objectiveName();

    /** Prints the design, briefly, below the platform's lines on objective, bound and gap. */
    void describe(Result<P, D> result, PrintWriter out);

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

    /** Says whether the user chooses a solver. Without one, the design comes from {@link #initial} or {@link #search}. */
    default boolean usesSolver() {
        return true;
    }

    /** Returns the services of other kinds that {@link #search} calls. They get parameters and hot swap as solvers do. */
    default List<Role> roles() {
        return List.of();
    }

    /**
     * Does the search, until {@link Run#stopped()}. After a service was swapped it is called again with a new run, and
     * goes on from whatever the task has kept.
     */
    default void search(TaskRun<D> run) {
        run.solve();
    }

    /** Returns the design to begin from when there is no {@code --start}. */
    default Optional<D> initial() {
        return Optional.empty();
    }

    /**
     * Returns a proven lower bound that holds whichever solver runs.
     *
     * @throws NoDesignException if there can be no design
     * @throws org.waveplan.model.BadInputException if the instance cannot be used
     */
    default double bound() {
        return 0;
    }

    /** Returns the certificate of {@link #bound}, which is called first; {@link Certificate#EMPTY} for closed forms. */
    default Optional<Certificate> certificate() {
        return Optional.empty();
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
    default Result<P, D> conclude(Result<P, D> result) {
        return result;
    }

    /** Explains a search that ended without any design. */
    default NoDesignException noDesign(double lowerBound) {
        return new NoDesignException("the search found none; give it more --time or --steps", false);
    }
}
