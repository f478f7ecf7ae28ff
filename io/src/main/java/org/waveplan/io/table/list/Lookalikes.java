package org.waveplan.io.table.list;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;

/** A list declares no nodes, so a slip in a name makes a new one. This finds the likely slips in linear time. */
final class Lookalikes {
    private static final int MIN_LETTERS = 4;
    private static final int MAX_LETTERS = 30;

    private Lookalikes() {}

    /** Notes names that differ in case, accents or punctuation, and a name used once that is a letter off another. */
    static void note(Set<String> names, Predicate<String> usedOnce, Source source) {
        Set<String> pairs = new LinkedHashSet<>();
        Map<String, String> byKey = new HashMap<>();
        Map<String, String> byShortened = new HashMap<>();
        for (String name : names) {
            String key = Words.key(name);
            String other = byKey.putIfAbsent(key, name);
            if (other != null) {
                pairs.add(pair(other, name));
            } else if (!usedOnce.test(name)) {
                shortened(name).forEach(shorter -> byShortened.putIfAbsent(shorter, name));
            }
        }
        for (String name : names) {
            if (usedOnce.test(name) && name.equals(byKey.get(Words.key(name)))) {
                List<String> forms = shortened(name);
                forms.stream()
                        .filter(byShortened::containsKey)
                        .findFirst()
                        .map(byShortened::get)
                        .ifPresent(other -> pairs.add(pair(other, name)));
                forms.forEach(shorter -> byShortened.putIfAbsent(shorter, name));
            }
        }
        if (!pairs.isEmpty()) {
            source.note("these names look alike but are different nodes; spell them the same if they are one: "
                    + Words.some(pairs));
        }
    }

    /** Names one edit apart share one of these. A last capital stays, since Site A and Site B are no slip. */
    private static List<String> shortened(String name) {
        String key = Words.key(name);
        if (Math.min(key.length(), name.length()) < MIN_LETTERS
                || key.length() > MAX_LETTERS
                || key.chars().anyMatch(Character::isDigit)) {
            return List.of();
        }
        boolean endsInWord = name.substring(name.length() - 2).chars().allMatch(Character::isLowerCase);
        return IntStream.range(-1, key.length() - (endsInWord && key.length() > MIN_LETTERS + 1 ? 0 : 1))
                .mapToObj(gap -> gap < 0 ? key : key.substring(0, gap) + key.substring(gap + 1))
                .toList();
    }

    private static String pair(String one, String other) {
        return Words.quote(one) + " and " + Words.quote(other);
    }
}
