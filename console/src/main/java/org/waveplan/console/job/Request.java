package org.waveplan.console.job;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.waveplan.result.Result;

/**
 * What the user asked of a run, whatever the problem.
 *
 * @param selectors the services that the user named
 * @param settings parameters by key, or by {@code role.key}
 */
public record Request(
        List<String> words,
        Map<Role, String> selectors,
        Map<String, String> settings,
        OptionalDouble seconds,
        OptionalLong steps,
        long seed,
        int threads,
        Optional<Result<?>> start) {}
