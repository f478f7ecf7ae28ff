package org.waveplan.api.problem;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * How a result came about, with all that is needed to repeat it.
 *
 * @param command the command's words, as given
 * @param timeLimit the budget in seconds
 * @param ended {@code optimal}, {@code finished} (the solver's stop rule or the steps), {@code time},
 *     {@code interrupted}, {@code removed} (a service was uninstalled) or {@code failed}
 * @param score the figure of an evaluator with another measure, if one steered the search
 * @param series figures that the solver recorded, by name
 */
public record RunRecord(
        List<String> command,
        long seed,
        int threads,
        OptionalLong steps,
        OptionalDouble timeLimit,
        double seconds,
        String ended,
        OptionalDouble score,
        List<Service> services,
        List<Swap> swaps,
        List<Progress> history,
        Map<String, List<Double>> series,
        List<String> notes) {
    /** The record of a design that no run made. */
    public static final RunRecord NONE = new RunRecord(
            List.of(),
            1,
            1,
            OptionalLong.empty(),
            OptionalDouble.empty(),
            0,
            "finished",
            OptionalDouble.empty(),
            List.of(),
            List.of(),
            List.of(),
            Map.of(),
            List.of());

    /**
     * A service that took part.
     *
     * @param role {@code solver}, {@code evaluator}, {@code rwa}, a role of the task, or {@code support} for an evaluator that the solver
     *     or the final routing called in
     * @param parameters every parameter in force: numbers, booleans and strings
     */
    public record Service(String role, String name, String bundle, String version, Map<String, Object> parameters) {}

    /** A service replaced under the running job, and the best score until then, if there was a design. */
    public record Swap(double seconds, Service from, Service to, OptionalDouble best) {}

    /** The best score, in the steering evaluator's measure, and the bound at one moment. */
    public record Progress(double seconds, double best, double bound) {}
}
