package org.waveplan.console.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;

/** Writes a table in which text stays text in a spreadsheet, and which the table reader gives back as it was. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("'*+\\s*+[-=+@]");

    private Csv() {}

    /** Writes texts and numbers, with a blank for a number that is not finite. It goes through the rows twice. */
    public static void write(List<String> headings, Iterable<? extends List<?>> rows, OutputStream out)
            throws IOException {
        Writer writer = new OutputStreamWriter(out, UTF_8);
        // Without the mark, Excel reads UTF-8 in the local code page.
        if (isBeyondAscii(headings)
                || StreamSupport.stream(rows.spliterator(), false).anyMatch(Csv::isBeyondAscii)) {
            writer.write('\uFEFF');
        }
        try (CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(new OtherSeparators())
                .build(writer)) {
            csv.writeRecord(cells(headings));
            rows.forEach(row -> csv.writeRecord(cells(row)));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Spells a number exactly, and a whole one without a point. */
    public static String number(double value) {
        return value == (long) value && Math.abs(value) < 1e15 ? Long.toString((long) value) : Double.toString(value);
    }

    private static boolean isBeyondAscii(List<?> row) {
        return row.stream()
                .anyMatch(cell -> cell instanceof String text && text.chars().anyMatch(c -> c > '~'));
    }

    private static List<String> cells(List<?> row) {
        return row.stream().map(Csv::cell).toList();
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? number(number) : "";
        }
        String text = value.toString();
        return !(value instanceof Number) && FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** Where a spreadsheet splits at semicolons, an unquoted one could start a new cell with a formula. */
    private static final class OtherSeparators implements QuoteStrategy {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('|') >= 0 || value.startsWith("`");
        }
    }
}
