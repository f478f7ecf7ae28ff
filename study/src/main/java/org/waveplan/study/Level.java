package org.waveplan.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.waveplan.engine.plugin.Kind;

/**
 * What the top of a study file, an input or a service says about the runs below it.
 *
 * @param options the values of each option, and of each parameter under {@code set.KEY}
 * @param sweeps the values to try, under the same keys
 */
record Level(Map<String, List<String>> options, Map<String, List<String>> sweeps) {
    static final String PARAMETER = "set.";

    private static final List<String> BUDGET = List.of("time", "steps", "threads");
    private static final Set<String> CHOICES = Set.of("solver", "evaluator", Kind.STRATEGY_PROBLEM);
    private static final Set<String> RESERVED = Set.of("seed", "out", "json", "report", "background", "help");

    static Level of(String option, String value) {
        return new Level(Map.of(option, List.of(value)), Map.of());
    }

    /** Reads the keys that every level has, and refuses any that are neither those nor the caller's own. */
    static Level read(YamlValue level, String... ownKeys) {
        if (!level.isScalar()) {
            level.allowOnly(Stream.of(List.of(ownKeys), List.of("options", "set", "sweep"), BUDGET)
                    .flatMap(List::stream)
                    .toList());
        }
        Map<String, List<String>> options = new LinkedHashMap<>();
        level.membersOf("options").forEach((key, value) -> options.put(option(key, value), value.texts()));
        level.membersOf("set").forEach((key, value) -> options.put(PARAMETER + key, List.of(value.text())));
        BUDGET.forEach(key -> level.get(key).ifPresent(value -> options.put(key, List.of(value.text()))));
        Map<String, List<String>> sweeps = new LinkedHashMap<>();
        level.membersOf("sweep").forEach((key, values) -> sweeps.put(option(key, values), values.series()));
        return new Level(options, sweeps);
    }

    private static String option(String key, YamlValue value) {
        String option = key.replaceFirst("^--", "");
        if (RESERVED.contains(option)) {
            throw value.error(
                    "compare decides on --" + option + (option.equals("seed") ? "; use 'seeds'" : "; remove it"));
        }
        return option;
    }

    /** Returns this level with whatever the other one sets or sweeps replaced. */
    Level overriddenBy(Level other) {
        Map<String, List<String>> allOptions = new LinkedHashMap<>(options);
        allOptions.putAll(other.options);
        Map<String, List<String>> allSweeps = new LinkedHashMap<>(sweeps);
        allSweeps.keySet().removeAll(other.options.keySet());
        allSweeps.putAll(other.sweeps);
        return new Level(allOptions, allSweeps);
    }

    /** Returns how many combinations the sweeps have. */
    double pointCount() {
        return sweeps.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    }

    /** Returns every combination of the sweeps that change the problem. */
    List<Map<String, String>> instancePoints(String compared) {
        return points(false, compared);
    }

    /** Returns every combination of the sweeps that change only how it is solved. */
    List<Map<String, String>> methodPoints(String compared) {
        return points(true, compared);
    }

    private List<Map<String, String>> points(boolean ofMethod, String compared) {
        List<Map<String, String>> points = List.of(Map.of());
        for (Map.Entry<String, List<String>> sweep : sweeps.entrySet()) {
            String key = sweep.getKey();
            if (ofMethod
                    == (key.startsWith(PARAMETER)
                            || BUDGET.contains(key)
                            || CHOICES.contains(key)
                            || key.equals(compared))) {
                points = points.stream()
                        .flatMap(point -> sweep.getValue().stream().map(value -> extended(point, key, value)))
                        .toList();
            }
        }
        return points;
    }

    private static Map<String, String> extended(Map<String, String> point, String key, String value) {
        Map<String, String> extended = new LinkedHashMap<>(point);
        extended.put(key, value);
        return extended;
    }

    Level at(Map<String, String> point) {
        Map<String, List<String>> fixed = new LinkedHashMap<>(options);
        point.forEach((key, value) -> fixed.put(key, List.of(value)));
        return new Level(fixed, Map.of());
    }

    /** Returns the options as a command's words, sorted, so that reordering a study file changes no run. */
    List<String> words() {
        List<String> words = new ArrayList<>();
        new TreeMap<>(options).forEach((key, values) -> values.forEach(value -> words.addAll(words(key, value))));
        return words;
    }

    private static List<String> words(String key, String value) {
        if (key.startsWith(PARAMETER)) {
            return List.of("--set", Study.sweptName(key) + "=" + value);
        }
        return switch (value) {
            case "true" -> List.of("--" + key);
            case "false" -> List.of();
            default -> List.of("--" + key, value);
        };
    }
}
