package org.waveplan.io.syntax;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Units of traffic as planning tools name them: {@code Mbps}, {@code Gb/s}, {@code MBITPERSEC}. */
public final class BitRates {
    private static final Pattern NAME = Pattern.compile("([kmgt]?)(?:bps|bs|bits?(?:s|persec|persecond))");

    private BitRates() {}

    /** Returns how many Gb/s one such unit is. */
    public static OptionalDouble gigabits(String name) {
        Matcher unit = NAME.matcher(Words.key(name));
        if (!unit.matches()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                switch (unit.group(1)) {
                    case "k" -> 1e-6;
                    case "m" -> 1e-3;
                    case "g" -> 1;
                    case "t" -> 1e3;
                    default -> 1e-9;
                });
    }
}
