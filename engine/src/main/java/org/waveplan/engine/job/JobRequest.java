package org.waveplan.engine.job;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.waveplan.api.problem.Request;
import org.waveplan.api.problem.Result;

/**
 * What the user asked of a run, whatever the problem.
 *
 * @param selectors the services that the user named, by role
 * @param settings parameters by key, or by {@code role.key}
 */
public record JobRequest(
        List<String> words,
        Map<String, String> selectors,
        Map<String, String> settings,
        OptionalDouble seconds,
        OptionalLong steps,
        long seed,
        int threads,
        Optional<Result<?, ?>> start)
        implements Request {}
