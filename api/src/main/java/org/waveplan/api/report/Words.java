package org.waveplan.api.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waveplan.model.NodePath;
import org.waveplan.model.Nodes;

/** Figures and names as a report's sentences show them. */
public final class Words {
    private static final MathContext SHOWN_DIGITS = new MathContext(4);
    private static final double SMALLEST_PLAIN = 1e-4;

    private Words() {}

    /** Shows four digits, or all those before the point. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        if (isTiny(value)) {
            return String.format(Locale.ROOT, "%.3e", value);
        }
        int decimals = new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros().scale();
        return String.format(Locale.ROOT, "%,." + Math.max(0, decimals) + "f", value);
    }

    private static boolean isTiny(double value) {
        return value != 0 && Math.abs(value) < SMALLEST_PLAIN;
    }

    /** Shows a share as a percentage of three digits. */
    public static String percent(double share) {
        double rounded = new BigDecimal(100 * share, new MathContext(3)).doubleValue();
        return (isTiny(rounded) ? String.format(Locale.ROOT, "%.2e", rounded) : number(rounded)) + "%";
    }

    /** Shows a gap rounded up, so that it claims no more than is proven. */
    public static String gap(double share) {
        return percent(BigDecimal.valueOf(share)
                .round(new MathContext(3, RoundingMode.UP))
                .doubleValue());
    }

    public static String duration(double seconds) {
        if (seconds < 120) {
            return String.format(Locale.ROOT, seconds < 10 ? "%.2f s" : "%.1f s", seconds);
        }
        return seconds < 7200
                ? String.format(Locale.ROOT, "%.1f min", seconds / 60)
                : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
    }

    /** Counts something whose plural ends in s. */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    public static String pair(Nodes nodes, int from, int to) {
        return nodes.name(from) + " → " + nodes.name(to);
    }

    public static String path(Nodes nodes, NodePath path) {
        return IntStream.of(path.toArray()).mapToObj(nodes::name).collect(Collectors.joining(" → "));
    }

    /** Quotes a word where need be, so that a shell reads it back as it is. */
    public static String shellWord(String word) {
        return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
