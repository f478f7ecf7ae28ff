package org.waveplan.io.table.grid;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveplan.io.syntax.BitRates;
import org.waveplan.io.syntax.Lengths;
import org.waveplan.io.syntax.Words;

/** What a number measures, with the units that it may be written in. A unit is its size in km or Gb/s; NaN is none. */
public enum Dimension {
    LENGTH,
    RATE;

    private static final Pattern SHORT_RATE = Pattern.compile("([kmgt])(?:e|be|b|bits?|bitps)?");
    private static final Pattern RATE_IN_HEADING = Pattern.compile("[kmgt]b(?:its?)?p?s$");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}/]++|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern NUMBER_AND_UNIT = Pattern.compile("(.*[\\d.,])\\h*+(\\p{L}[\\p{L}/.]*+)");
    private static final int MAX_CELL = 60;

    /** Returns the unit that a cell names, such as {@code Tb/s} or {@code [mi]}. */
    public double unit(String cell) {
        return this == LENGTH ? Lengths.km(cell) : rateUnit(Words.key(cell));
    }

    private static double rateUnit(String key) {
        Matcher prefix = SHORT_RATE.matcher(key);
        return BitRates.gigabits(prefix.matches() ? prefix.group(1) + "bps" : key)
                .orElse(Double.NaN);
    }

    /** Returns the unit that a heading or a title mentions, as in {@code length_m} or {@code Traffic (Mb/s)}. */
    public double unitWithin(String text) {
        for (String word : WORD_BREAK.splitAsStream(text).toList()) {
            // A lone letter is a prefix only behind a number.
            if (!Double.isNaN(unit(word)) && (this == LENGTH || word.length() > 2)) {
                return unit(word);
            }
        }
        Matcher ending = RATE_IN_HEADING.matcher(Words.key(text));
        return this == RATE && ending.find() ? unit(ending.group()) : Double.NaN;
    }

    /** Returns the unit behind the number in a cell, as in {@code 400G}. */
    public double unitBehind(String cell) {
        if (!mayHaveUnit(cell)) {
            return Double.NaN;
        }
        Matcher parts = NUMBER_AND_UNIT.matcher(cell);
        return parts.matches() ? unit(parts.group(2)) : Double.NaN;
    }

    /** Returns a cell without the unit behind its number. */
    public String withoutUnit(String cell) {
        return Double.isNaN(unitBehind(cell))
                ? cell
                : NUMBER_AND_UNIT.matcher(cell).replaceFirst("$1");
    }

    private static boolean mayHaveUnit(String cell) {
        return cell.length() > 1 && cell.length() < MAX_CELL && !Character.isDigit(cell.charAt(cell.length() - 1));
    }

    /** Converts to km or Gb/s in decimal, so that 1.1 Tb/s is 1100 and not a hair more. */
    public static double convert(double value, double unit) {
        return Double.isNaN(unit) || unit == 1
                ? value
                : BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(unit)).doubleValue();
    }
}
