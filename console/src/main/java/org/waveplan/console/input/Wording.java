package org.waveplan.console.input;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Counts and lists in messages. */
final class Wording {
    private static final int EXAMPLES = 5;

    private Wording() {}

    static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    static String some(Collection<String> items) {
        return items.stream().limit(EXAMPLES).collect(Collectors.joining(", "))
                + (items.size() > EXAMPLES ? " and " + (items.size() - EXAMPLES) + " more" : "");
    }
}
