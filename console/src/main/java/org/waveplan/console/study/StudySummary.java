package org.waveplan.console.study;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.waveplan.api.report.TextTable;
import org.waveplan.study.Outcome;
import org.waveplan.study.Table;
import org.waveplan.study.Table.Figures;
import org.waveplan.study.Table.Row;

/** Tells a person how a study stands. */
final class StudySummary {
    private StudySummary() {}

    static void print(Table table, Path folder, PrintWriter out) {
        List<String> references = table.referenceNames();
        Stream<String> header = Stream.of(
                "input", "service", "rank", "runs", "best", "median", "mean", "worst", "bound", "gap", "seconds");
        TextTable text =
                new TextTable().row(Stream.concat(header, references.stream()).toArray());
        table.rows().forEach(row -> text.row(cells(row, references)));
        if (!table.totals().isEmpty()) {
            text.row();
            table.totals().forEach(row -> text.row(cells(row, references)));
        }
        text.print(out);
        out.println();
        out.println(table.progress() + ". Files are in " + folder + ".");
        if (table.count(Outcome.Missing.class) + table.count(Outcome.Failed.class) > 0) {
            out.println("The same command again does the missing and the failed runs.");
        }
    }

    static String describe(Outcome outcome) {
        if (outcome instanceof Outcome.Solved run) {
            return TextTable.figure(run.value()) + format(" in %.2f s", run.seconds());
        }
        return outcome instanceof Outcome.Unsolved unsolved ? unsolved.reason() : outcome.word();
    }

    private static Object[] cells(Row row, List<String> references) {
        Figures all = row.figures();
        List<Object> cells = new ArrayList<>(List.of(
                row.instance().label(),
                row.method().label(),
                row.rank() == 0 ? "-" : row.rank(),
                all.solved() + "/" + all.planned(),
                all.best(),
                all.median(),
                all.mean(),
                all.worst(),
                all.bound(),
                format("%.2f%%", 100 * all.gap()),
                format("%.2f", all.seconds())));
        references.forEach(name -> cells.add(row.instance().references().getOrDefault(name, Double.NaN)));
        return cells.toArray();
    }

    private static String format(String pattern, double value) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, pattern, value);
    }
}
