package org.waveplan.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Limits;
import org.waveplan.io.table.Sheets.Sheet;
import org.waveplan.model.BadInputException;

/** Unpacks a workbook into grids. */
final class Workbooks {
    private Workbooks() {}

    static List<Sheet> sheets(Source source) {
        try {
            requireModestUnpacked(source);
            try (ReadableWorkbook workbook = new ReadableWorkbook(source.open(), new ReadingOptions(false, true))) {
                List<Sheet> sheets = new ArrayList<>();
                long cells = 0;
                for (org.dhatim.fastexcel.reader.Sheet sheet :
                        workbook.getSheets().toList()) {
                    Grid grid = new Grid(Grid.Separator.WORKBOOK, 0);
                    try (Stream<Row> rows = sheet.openStream()) {
                        for (Row row : (Iterable<Row>) rows::iterator) {
                            cells += row.getCellCount();
                            Limits.CELLS.check(cells);
                            row.forEach(cell -> add(grid, cell));
                            grid.endRow(row.getRowNum());
                        }
                    }
                    sheets.add(new Sheet(sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE, grid));
                }
                return sheets;
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged part with whatever exception it runs into.
            throw new BadInputException(
                    "this is a damaged workbook, or another kind of zip file; open it and save it as .xlsx", e);
        }
    }

    /** The declared sizes give a quick refusal, and counting catches a file that understates them. */
    private static void requireModestUnpacked(Source source) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(
                        new SeekableInMemoryByteChannel(source.open().readAllBytes()))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            Limits.UNPACKED.check(
                    entries.stream().mapToLong(ZipArchiveEntry::getSize).sum());
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    long unpacked = 0;
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        unpacked += count;
                        if (unpacked > entry.getSize()) {
                            throw new IOException(entry.getName() + " is larger than it declares");
                        }
                    }
                }
            }
        }
    }

    private static void add(Grid grid, @Nullable Cell cell) {
        if (cell == null) {
            grid.add("");
        } else if (cell.getValue() instanceof BigDecimal number) {
            double value = number.doubleValue();
            grid.addTypedNumber(value == (long) value ? Long.toString((long) value) : number.toString());
        } else if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            // A formula that was never calculated must not pass for an empty cell.
            grid.add("=" + cell.getFormula());
        } else {
            grid.add(cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText());
        }
    }
}
