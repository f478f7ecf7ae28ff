package org.waveplan.io.table.grid;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.waveplan.io.syntax.Words;

/** What the text of a cell stands for. */
public final class Cells {
    private static final Set<String> DASHES = Set.of("-", "--", "---", "–", "—", "−", "－");
    private static final Pattern RULE = Pattern.compile(":?+[-=]{3}[-=+:]*+");
    private static final Set<String> ERRORS =
            Set.of("#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!", "#NV", "#BEZUG!");
    private static final Set<String> INFINITIES = Set.of("inf", "infinity", "∞", "unlimited");
    private static final Set<String> CROSSES =
            Set.of("x", "X", "×", "*", "/", "\\", ".", "n/a", "N/A", "NA", "NaN", "nan");
    private static final Pattern TOTAL = Pattern.compile(
            "(?:grand|sub|row|column|col)?(?:totals?|sums?)(?:in|out|sent|received)?|average|zwischensumme"
                    + "|summe|gesamt(?:summe|ergebnis)?|totale|totaal|somme|suma|итого|всего|合計|合计|総計|σ");
    private static final Pattern GUARDED_FORMULA = Pattern.compile("'++[-=+@]");

    private Cells() {}

    public static boolean isDash(String cell) {
        return DASHES.contains(cell)
                || (cell.length() > 2
                        && !Character.isLetterOrDigit(cell.charAt(0))
                        && RULE.matcher(cell).matches());
    }

    /** Says whether a cell is what a spreadsheet shows for a formula that failed. */
    public static boolean isError(String cell) {
        return ERRORS.contains(cell);
    }

    public static boolean isInfinite(String cell) {
        return INFINITIES.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Says whether a cell is one of the ways to leave the diagonal of a matrix without a value. */
    public static boolean isVoid(String cell) {
        return cell.isEmpty() || isDash(cell) || CROSSES.contains(cell);
    }

    public static boolean isNothing(String cell) {
        return isVoid(cell) || Numbers.isZero(cell);
    }

    /** Says whether a cell can stand in the body of a matrix. */
    public static boolean isValue(String cell) {
        return isVoid(cell) || Numbers.isNumber(cell);
    }

    /** Says whether a cell can only be a name or a heading, or else a slip. */
    public static boolean isText(String cell) {
        return !cell.isEmpty() && !isDash(cell) && !Numbers.isNumber(cell);
    }

    public static boolean isTotal(String cell) {
        return cell.equals("∑") || TOTAL.matcher(Words.key(cell)).matches();
    }

    /** Says whether cells are all in brackets, as a row of units is. */
    public static boolean areBracketed(List<String> cells) {
        return cells.stream().allMatch(cell -> cell.startsWith("(") || cell.startsWith("["));
    }

    /** Says whether a row below the names of a matrix gives units: all in brackets, or one text over and over. */
    public static boolean areUnits(List<String> cells) {
        return cells.stream().noneMatch(Cells::isValue)
                && (areBracketed(cells)
                        || (cells.size() > 2
                                && cells.stream().skip(1).distinct().count() == 1));
    }

    /** Returns a cell as a node's name, without the apostrophe that keeps a spreadsheet from running it. */
    public static String name(String cell) {
        String name = cell.startsWith("'") && GUARDED_FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
        return Words.normalize(name, Normalizer.Form.NFC).replace('\u00A0', ' ');
    }
}
