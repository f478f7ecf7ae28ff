package org.waveplan.console.solve;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.waveplan.console.command.Call;
import org.waveplan.engine.job.JobRequest;
import org.waveplan.engine.plugin.Kind;
import org.waveplan.model.BadInputException;
import picocli.CommandLine.Option;

/** The options that choose a run's services and budget. */
final class SearchOptions {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--solver", paramLabel = "NAME", order = 100, description = "The solver (default: auto).")
    private @Nullable String solver;

    @Option(names = "--evaluator", paramLabel = "NAME", order = 101, description = "The evaluator that steers it.")
    private @Nullable String evaluator;

    @Option(names = "--rwa", paramLabel = "NAME", order = 102, description = "The RWA strategy.")
    private @Nullable String rwa;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = 103,
            description = "A parameter of a chosen service; 'services NAME' lists them.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--time",
            paramLabel = "TIME",
            order = 104,
            converter = Seconds.class,
            description = "The budget, as in 500ms, 30s or 5m (default: 10s for auto, else the method's stop rule).")
    private @Nullable Double seconds;

    @Option(
            names = "--steps",
            paramLabel = "N",
            order = 105,
            description = "A budget in the solver's steps. The same steps, seed and threads give the same solution.")
    private @Nullable Long steps;

    @Option(names = "--seed", paramLabel = "N", order = 106, description = "The random seed (default: 1).")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "N", order = 107, description = "Threads to use (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--start", paramLabel = "RESULT", order = 108, description = "An earlier result to begin from.")
    private @Nullable Path start;

    JobRequest request(Call call) {
        if (steps != null && steps < 1) {
            throw new BadInputException("--steps is " + steps + "; it must be 1 or more");
        }
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads is " + threads + "; it must be from 1 to " + MOST_THREADS);
        }
        Map<String, String> selectors = new HashMap<>();
        Optional.ofNullable(solver).ifPresent(name -> selectors.put("solver", name));
        Optional.ofNullable(evaluator).ifPresent(name -> selectors.put("evaluator", name));
        Optional.ofNullable(rwa).ifPresent(name -> selectors.put(Kind.STRATEGY_PROBLEM, name));
        return new JobRequest(
                call.words(),
                selectors,
                settings,
                seconds == null ? OptionalDouble.empty() : OptionalDouble.of(seconds),
                steps == null ? OptionalLong.empty() : OptionalLong.of(steps),
                seed,
                threads,
                Optional.ofNullable(start).map(file -> call.result(call.resolveStart(file))));
    }
}
