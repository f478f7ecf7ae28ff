package org.waveplan.io.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.waveplan.io.syntax.Words;

/** What the text of a cell stands for. */
final class Cells {
    private static final Set<String> DASHES = Set.of("-", "--", "---", "–", "—", "−", "－");
    private static final Set<String> CROSSES =
            Set.of("x", "X", "×", "*", "/", "\\", ".", "n/a", "N/A", "NA", "NaN", "nan");
    private static final Pattern TOTAL =
            Pattern.compile("(?:grand|row|column|col)?(?:totals?|sums?)(?:in|out|sent|received)?"
                    + "|summe|gesamt(?:summe|ergebnis)?|totale|totaal|somme|suma|итого|всего|合計|合计|総計|σ");
    private static final Pattern GUARDED_FORMULA = Pattern.compile("'++[-=+@]");

    private Cells() {}

    static boolean isDash(String cell) {
        return DASHES.contains(cell);
    }

    /** Says whether a cell is one of the ways to leave the diagonal of a matrix without a value. */
    static boolean isVoid(String cell) {
        return cell.isEmpty() || isDash(cell) || CROSSES.contains(cell);
    }

    static boolean isNothing(String cell) {
        return isVoid(cell) || Numbers.isZero(cell);
    }

    /** Says whether a cell can stand in the body of a matrix. */
    static boolean isValue(String cell) {
        return isVoid(cell) || Numbers.isNumber(cell);
    }

    /** Says whether a cell can only be a name or a heading, or else a slip. */
    static boolean isText(String cell) {
        return !cell.isEmpty() && !isDash(cell) && !Numbers.isNumber(cell);
    }

    static boolean isTotal(String cell) {
        return cell.equals("∑") || TOTAL.matcher(Words.key(cell)).matches();
    }

    /** Says whether cells are all in brackets, as a row of units is. */
    static boolean areBracketed(List<String> cells) {
        return cells.stream().allMatch(cell -> cell.startsWith("(") || cell.startsWith("["));
    }

    /** Says whether a row below the names of a matrix gives units: all in brackets, or one text over and over. */
    static boolean areUnits(List<String> cells) {
        return cells.stream().noneMatch(Cells::isValue)
                && (areBracketed(cells)
                        || (cells.size() > 2
                                && cells.stream().skip(1).distinct().count() == 1));
    }

    /** Returns a cell as a node's name, without the apostrophe that keeps a spreadsheet from running it. */
    static String name(String cell) {
        String name = cell.startsWith("'") && GUARDED_FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
        return Words.normalize(name, Normalizer.Form.NFC).replace('\u00A0', ' ');
    }
}
