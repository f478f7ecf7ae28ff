package org.waveplan.io.table;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;

/** A list declares no nodes, so a slip in a name makes a new one. This finds the likely slips in linear time. */
final class Lookalikes {
    private static final int MIN_LETTERS = 4;
    private static final int MAX_LETTERS = 30;

    private Lookalikes() {}

    /** Notes names that differ in case, accents or punctuation, and a name used once that is a letter off another. */
    static void note(Set<String> names, ToIntFunction<String> uses, Source source) {
        Set<String> pairs = new LinkedHashSet<>();
        Map<String, String> byKey = new HashMap<>();
        Map<String, String> byShortened = new HashMap<>();
        for (String name : names) {
            String key = Words.key(name);
            String other = byKey.putIfAbsent(key, name);
            if (other != null) {
                pairs.add(pair(other, name));
            } else if (uses.applyAsInt(name) > 1) {
                shortened(key).forEach(shorter -> byShortened.putIfAbsent(shorter, name));
            }
        }
        for (String name : names) {
            if (uses.applyAsInt(name) == 1) {
                shortened(Words.key(name)).stream()
                        .filter(byShortened::containsKey)
                        .findFirst()
                        .map(byShortened::get)
                        .ifPresent(other -> pairs.add(pair(other, name)));
            }
        }
        if (!pairs.isEmpty()) {
            source.note("these names look alike but are different nodes; spell them the same if they are one: "
                    + Words.some(pairs));
        }
    }

    /** Names one edit apart share one of these. The last letter stays, since Site A and Site B are no slip. */
    private static List<String> shortened(String key) {
        if (key.length() < MIN_LETTERS
                || key.length() > MAX_LETTERS
                || key.chars().anyMatch(Character::isDigit)) {
            return List.of();
        }
        return IntStream.range(-1, key.length() - 1)
                .mapToObj(gap -> gap < 0 ? key : key.substring(0, gap) + key.substring(gap + 1))
                .toList();
    }

    private static String pair(String one, String other) {
        return Words.quote(one) + " and " + Words.quote(other);
    }
}
