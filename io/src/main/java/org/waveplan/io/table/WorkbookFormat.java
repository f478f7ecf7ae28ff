package org.waveplan.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.FormatService;
import org.waveplan.api.format.Source;
import org.waveplan.io.table.workbook.Workbooks;
import org.waveplan.model.BadInputException;

/** Excel workbooks. Recognising one loads none of the libraries that read it. */
@Component
@FormatService(name = "xlsx", description = "An Excel workbook with any of the tables, or with GNPy's Nodes and Links.")
public final class WorkbookFormat implements Format {
    private static final String ZIP = "504b0304";
    private static final String COMPOUND_FILE = "d0cf11e0";

    @Override
    public Match recognise(Source source) {
        String magic = magic(source);
        return magic.equals(ZIP) || magic.equals(COMPOUND_FILE) ? Match.POSSIBLE : Match.NONE;
    }

    @Override
    public Contents read(Source source) {
        if (magic(source).equals(COMPOUND_FILE)) {
            throw new BadInputException(
                    "this is an old .xls workbook, or one with a password; save it as .xlsx without a password");
        }
        return Sheets.read(Workbooks.sheets(source), source);
    }

    private static String magic(Source source) {
        try (InputStream in = source.open()) {
            return HexFormat.of().formatHex(in.readNBytes(4));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
