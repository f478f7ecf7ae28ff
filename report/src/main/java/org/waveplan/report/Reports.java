package org.waveplan.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waveplan.report.page.Page;
import org.waveplan.report.page.Sheet;
import org.waveplan.result.AtomicFiles;
import org.waveplan.result.Result;
import org.waveplan.study.Table;

/** Writes reports, atomically. One result gives its own report, and several give a comparison. Thread-safe. */
public final class Reports {
    private Reports() {}

    /** Reports the results of one command. */
    public static void write(List<Result<?>> results, Path file) {
        write(Comparison.named(results), Optional.empty(), file);
    }

    /** Reports one or more results under their names, in the map's order. */
    public static void write(Map<String, Result<?>> results, Optional<String> title, Path file) {
        if (results.size() == 1) {
            ResultSheet single = new ResultSheet(results.values().iterator().next());
            write(single.sheet(title.orElseGet(single::title)), file);
        } else {
            Comparison comparison = new Comparison(results);
            write(comparison.sheet(title.orElseGet(comparison::title)), file);
        }
    }

    /** Reports a study, with the words of the command that ran it. */
    public static void write(Table table, List<String> command, Path file) {
        write(new StudySheet(table).sheet(command), file);
    }

    private static void write(Sheet sheet, Path file) {
        AtomicFiles.write(file, out -> out.write(Page.of(sheet).getBytes(UTF_8)));
    }
}
