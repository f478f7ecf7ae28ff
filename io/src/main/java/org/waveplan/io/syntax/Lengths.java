package org.waveplan.io.syntax;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveplan.api.format.Source;

/** Finds the length of each link among its attributes, in km. One that cannot be read is unknown, with a note. */
public final class Lengths {
    private static final String UNIT = "km|kms|kilomet(?:er|re)s?|m|met(?:er|re)s?|mi|miles?|ft|feet";
    private static final Pattern KEY =
            Pattern.compile("(?:link|fibre|fiber|span)?(?:length|distance|dist)(?:in)?(" + UNIT + ")?|(km|miles)");
    private static final Pattern VALUE =
            Pattern.compile("\\+?((?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?)\\s*+(" + UNIT + ")?");
    private static final int MAX_PLAIN_LENGTH = 30;
    private static final double KM_PER_MILE = 1.609344;
    private static final double KM_PER_FOOT = 0.0003048;

    private final Source source;

    /** For each attribute met so far that names a length, the unit in its name. */
    private final Map<String, Optional<String>> keys = new HashMap<>();

    private int unreadable;
    private String example = "";
    private boolean found;
    private boolean weighted;

    public Lengths(Source source) {
        this.source = source;
    }

    /** Returns the length in km, or NaN. A label counts only if it has a unit, as in {@code 80 km}. */
    public double of(Tree link) {
        for (Tree attribute : link.children()) {
            Optional<String> unit = keys.computeIfAbsent(attribute.name(), Lengths::unitInKey);
            if (unit.isPresent() && !attribute.text().isEmpty()) {
                found = true;
                String stated = unit.get().isEmpty()
                        ? link.firstText("length_units", "length_unit", "distance_unit")
                        : unit.get();
                double length = inKm(attribute.text(), stated.isEmpty() ? "km" : stated);
                if (Double.isNaN(length) && unreadable++ == 0) {
                    example = Words.quote((attribute.text() + " " + stated).strip());
                }
                return length;
            }
        }
        weighted |= link.has("weight");
        String label = link.firstText("label");
        return label.endsWith("km") ? inKm(label, "km") : Double.NaN;
    }

    private static Optional<String> unitInKey(String name) {
        Matcher key = KEY.matcher(Words.key(name));
        return key.matches()
                ? Optional.of(key.group(1) != null ? key.group(1) : key.group(2) != null ? key.group(2) : "")
                : Optional.empty();
    }

    private static double inKm(String text, String unitOtherwise) {
        if (unitOtherwise.equals("km") && isPlainNumber(text)) {
            return Double.parseDouble(text);
        }
        Matcher value = VALUE.matcher(text.toLowerCase(Locale.ROOT));
        if (!value.matches()) {
            return Double.NaN;
        }
        double number = Double.parseDouble(value.group(1));
        double unit = km(value.group(2) != null ? value.group(2) : unitOtherwise);
        return Double.isFinite(number * unit)
                ? BigDecimal.valueOf(number).multiply(BigDecimal.valueOf(unit)).doubleValue()
                : Double.NaN;
    }

    /** Spares the usual length the pattern, which is slow before the JIT has compiled it. */
    private static boolean isPlainNumber(String text) {
        int point = text.indexOf('.');
        for (int at = 0; at < text.length(); at++) {
            if ((at != point || at == 0) && (text.charAt(at) < '0' || text.charAt(at) > '9')) {
                return false;
            }
        }
        return text.length() < MAX_PLAIN_LENGTH;
    }

    /** Returns how many km the unit of this name is, or NaN. */
    public static double km(String unit) {
        return switch (Words.key(unit)) {
            case "km", "kms", "kilometer", "kilometers", "kilometre", "kilometres" -> 1;
            case "m", "meter", "meters", "metre", "metres" -> 1e-3;
            case "mi", "mile", "miles", "mileage" -> KM_PER_MILE;
            case "ft", "feet" -> KM_PER_FOOT;
            case "kft" -> 1000 * KM_PER_FOOT;
            default -> Double.NaN;
        };
    }

    /** Tells the user what was left out, once all links are read. */
    public void note() {
        if (unreadable > 0) {
            source.note("left out " + Words.count(unreadable, "length") + ", such as " + example
                    + "; a length is a number, 0 or more, in km, m, mi or ft");
        }
        if (weighted && !found) {
            source.note("left out the links' 'weight'; if it is a length in km, name it 'length'");
        }
    }
}
