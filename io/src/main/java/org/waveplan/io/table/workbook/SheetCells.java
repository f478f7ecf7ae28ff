package org.waveplan.io.table.workbook;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Grid;

/** Collects a sheet's cells as the user sees them. What is stored as a number may be a date, or not yet calculated. */
final class SheetCells {
    private static final String UNCALCULATED =
            "stands for a formula that was never calculated; open the workbook in a spreadsheet and save it first";
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^]]*+]|General", Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE_CODE = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);

    /** The last day that a spreadsheet can show, in the year 9999. */
    private static final double LAST_DAY = 2_958_465;

    private enum Style {
        PLAIN,
        DATE,
        PERCENT
    }

    private final Grid grid = new Grid(Grid.Separator.WORKBOOK, 0);
    private final SheetMarkup markup;
    private final Map<Integer, Style> styles = new HashMap<>();
    private final BitSet zeroFormulas = new BitSet();
    private final List<String> hiddenRows = new ArrayList<>();
    private String firstPercentage = "";
    private boolean calculated;

    SheetCells(SheetMarkup markup) {
        this.markup = markup;
        grid.merge(markup);
    }

    Grid grid() {
        return grid;
    }

    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (!hiddenRows.isEmpty()) {
            remarks.add("hidden rows are read like the others: " + Words.some(hiddenRows)
                    + "; delete those that should not count");
        }
        if (!firstPercentage.isEmpty()) {
            remarks.add("percentages, as in " + firstPercentage + ", are read as fractions of 1");
        }
        return remarks;
    }

    /** Says whether some formula has a value other than 0. */
    boolean hasCalculatedFormula() {
        return calculated;
    }

    void markZerosUncalculated() {
        zeroFormulas.stream().forEach(cell -> grid.markFlawed(cell, UNCALCULATED));
    }

    void add(Row row) {
        int before = grid.rows();
        row.forEach(this::add);
        grid.endRow(row.getRowNum());
        if (row.isHidden() && grid.rows() > before) {
            hiddenRows.add(Integer.toString(row.getRowNum()));
        }
    }

    private void add(@Nullable Cell cell) {
        if (cell == null) {
            grid.add("");
        } else if (cell.getValue() instanceof BigDecimal number) {
            addNumber(cell, number);
        } else if (cell.getType() == CellType.FORMULA && cell.getText().isEmpty()) {
            if (markup.gaveText(cell.getAddress().toString())) {
                grid.add("");
            } else {
                grid.add("=" + cell.getFormula());
                grid.markFlawed(grid.lastCell(), UNCALCULATED);
            }
        } else {
            calculated |= cell.getType() == CellType.FORMULA;
            grid.add(cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : unescaped(cell.getText()));
        }
    }

    private void addNumber(Cell cell, BigDecimal number) {
        double value = number.doubleValue();
        Style style = cell.getDataFormatId() == null
                ? Style.PLAIN
                : styles.computeIfAbsent(cell.getDataFormatId(), id -> style(id, cell.getDataFormatString()));
        if (style == Style.DATE && value >= 0 && value <= LAST_DAY) {
            LocalDateTime time = cell.asDate().plusNanos(500_000_000).withNano(0);
            grid.add(
                    value < 1
                            ? time.toLocalTime().toString()
                            : value == (long) value ? time.toLocalDate().toString() : time.toString());
            grid.markFlawed(
                    grid.lastCell(), "is a date or a time; format the cell as a number or as text, and enter it again");
            return;
        }
        grid.addTypedNumber(value == (long) value ? Long.toString((long) value) : number.toString());
        if (style == Style.PERCENT && firstPercentage.isEmpty()) {
            firstPercentage = cell.getAddress().toString();
        }
        if (cell.getType() == CellType.FORMULA) {
            zeroFormulas.set(grid.lastCell(), value == 0);
            calculated |= value != 0;
        }
    }

    /** The numbers are those that the standard gives to its built-in formats of dates, times and percentages. */
    private static Style style(int id, @Nullable String format) {
        String codes = format == null ? "" : LITERALS.matcher(format).replaceAll("");
        boolean builtIn =
                (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
        if (format == null ? builtIn : DATE_CODE.matcher(codes).find()) {
            return Style.DATE;
        }
        return codes.contains("%") ? Style.PERCENT : Style.PLAIN;
    }

    /** XML cannot hold control characters, so a workbook spells a carriage return as {@code _x000D_}. */
    private static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}
