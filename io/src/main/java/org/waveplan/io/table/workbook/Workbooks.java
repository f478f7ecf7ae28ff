package org.waveplan.io.table.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Limits;
import org.waveplan.model.BadInputException;

/** Unpacks a workbook into grids. */
public final class Workbooks {
    private Workbooks() {}

    public static List<Sheet> sheets(Source source) {
        try {
            Parts parts = Parts.of(source.open().readAllBytes());
            if (parts.isStrict()) {
                throw new BadInputException(
                        "it is saved as a Strict Open XML Spreadsheet; open it and save it as an ordinary workbook (.xlsx)");
            }
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(source.open(), new ReadingOptions(parts.hasStyles(), true))) {
                return sheets(workbook, parts);
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged part with whatever exception it runs into.
            throw Parts.damaged(e);
        }
    }

    private static List<Sheet> sheets(ReadableWorkbook workbook, Parts parts) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        List<SheetCells> all = new ArrayList<>();
        long count = 0;
        for (org.dhatim.fastexcel.reader.Sheet sheet : workbook.getSheets().toList()) {
            SheetCells cells = new SheetCells(new SheetMarkup(parts, sheet.getId()));
            try (Stream<Row> rows = sheet.openStream()) {
                for (Row row : (Iterable<Row>) rows::iterator) {
                    count += row.getCellCount();
                    Limits.CELLS.check(count);
                    cells.add(row);
                }
            }
            all.add(cells);
            sheets.add(new Sheet(
                    sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE, cells.grid(), cells.remarks()));
        }
        // Programs that write formulas without calculating them store 0 for each, and ask the spreadsheet to do it.
        if (parts.awaitsCalculation() && all.stream().noneMatch(SheetCells::hasCalculatedFormula)) {
            all.forEach(SheetCells::markZerosUncalculated);
        }
        return sheets;
    }
}
