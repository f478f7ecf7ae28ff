package org.waveplan.api.problem;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.osgi.annotation.versioning.ConsumerType;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.api.report.Sheet;
import org.waveplan.model.Certificate;
import org.waveplan.model.Problem;

/**
 * What the platform must know to store, verify, report, compare and export the results of one kind of problem.
 * Register it as a service with {@link ProblemService}; a {@code ProblemCommand} poses its {@link Task}s. Implementations
 * must be thread-safe.
 *
 * @param <P> the problem
 * @param <D> its kind of design
 */
@ConsumerType
public interface ProblemKind<P extends Problem<D>, D> {
    Layout<P, D> layout();

    View view(Result<P, D> result);

    /**
     * Returns the nodes, links and demands that a result holds, for {@code inspect} and for a command that is given it
     * in place of an input file. {@link ResultContents} helps.
     */
    Contents contents(Result<P, D> result, Need need);

    /** Returns what a result asks a layer below it to carry, such as its lightpaths. By default, its own demands. */
    default Contents asDemands(Result<P, D> result) {
        return contents(result, Need.DEMANDS);
    }

    /** Adds the design to what {@code inspect --out} writes of the {@link #contents} for {@link Need#ANYTHING}. */
    default void export(Result<P, D> result, Export export) {}

    /**
     * Returns the lower bound that a certificate proves, without any solver and trusting nothing in it.
     *
     * @throws org.waveplan.model.InvalidDesignException if the certificate does not fit the problem
     */
    default double provenBy(P problem, Certificate certificate) {
        return 0;
    }

    /** Returns the figures, beside the objective, that a study may rank by. Lower is better, and NaN is none. */
    default Map<String, ToDoubleFunction<Result<P, D>>> measures() {
        return Map.of();
    }

    /**
     * Shows results of different instances as one series, such as a curve over the load, if they form one.
     *
     * @return whether it did
     */
    default boolean showSeries(List<Result<P, D>> results, Sheet sheet) {
        return false;
    }
}
