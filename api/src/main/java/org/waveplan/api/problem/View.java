package org.waveplan.api.problem;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.waveplan.api.report.Sheet;

/** What a report says and shows of one result. Making a view must be cheap; the work belongs in {@link #show}. */
@ConsumerType
public interface View {

    /** Names the kind of design, as a title. */
    String title();

    /** Names the objective, as in {@code congestion}. */
    String objectiveName();

    /** Describes the instance in a line. */
    String instance();

    /** Returns a value that is equal for results whose objectives can be compared. */
    Object instanceKey();

    /** Says in a sentence what the design achieves. */
    String verdict();

    /** Names the result beside others of the same command, as in {@code 3 converters}; by default its services do. */
    default Optional<String> name() {
        return Optional.empty();
    }

    /** Says whether the problem has lower bounds. If not, neither bound nor gap is shown. */
    default boolean bounded() {
        return true;
    }

    /** Names what the lower bound holds for. */
    default String rival() {
        return "design";
    }

    /** Says what it means that the bound meets the objective. */
    default String proof() {
        return "It is proven that no " + rival() + " does better.";
    }

    /** Adds the design's own tiles, pictures and tables. */
    void show(Sheet sheet);

    /** Returns the objective that a score in the run's history stands for. */
    default double objectiveOf(double score) {
        return score;
    }
}
