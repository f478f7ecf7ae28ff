package org.waveplan.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.waveplan.engine.result.AtomicFiles;
import org.waveplan.study.Study.Cell;
import org.waveplan.study.Study.Instance;
import org.waveplan.study.Study.Method;
import org.waveplan.study.Study.Trial;
import org.waveplan.study.Table.Figures;
import org.waveplan.study.Table.Row;

/** Writes a study's table and its runs as CSV, with a column for each swept key. */
public final class TableFiles {
    private final Table table;
    private final List<String> sweptKeys;

    private TableFiles(Table table) {
        this.table = table;
        this.sweptKeys = table.study().cells().stream()
                .flatMap(cell -> Stream.concat(
                        cell.instance().swept().keySet().stream(), cell.method().swept().keySet().stream()))
                .distinct()
                .toList();
    }

    /** Writes {@code table.csv} and {@code runs.csv}. */
    public static void write(Table table, Path folder) {
        TableFiles files = new TableFiles(table);
        write(folder.resolve("table.csv"), files.ranking());
        write(folder.resolve("runs.csv"), files.runs());
    }

    private List<List<String>> ranking() {
        List<String> references = table.referenceNames();
        List<String> header =
                header("rank", "planned", "solved", "best", "median", "mean", "worst", "bound", "gap", "seconds");
        references.forEach(name -> header.add(text(name)));
        List<List<String>> lines = new ArrayList<>(List.of(header));
        for (Row row :
                Stream.concat(table.rows().stream(), table.totals().stream()).toList()) {
            Figures all = row.figures();
            List<String> line = start(row.instance(), row.method());
            line.add(row.rank() == 0 ? "" : Integer.toString(row.rank()));
            line.addAll(numbers(all.planned(), all.solved(), all.best(), all.median(), all.mean(), all.worst()));
            line.addAll(numbers(all.bound(), all.gap(), all.seconds()));
            references.forEach(
                    name -> line.addAll(numbers(row.instance().references().getOrDefault(name, Double.NaN))));
            lines.add(line);
        }
        return lines;
    }

    private List<List<String>> runs() {
        List<List<String>> lines = new ArrayList<>();
        lines.add(header("seed", "outcome", table.study().measure().word(), "bound", "gap", "seconds", "file"));
        for (Cell cell : table.study().cells()) {
            for (Trial trial : cell.trials()) {
                List<String> line = start(cell.instance(), cell.method());
                line.add(Long.toString(trial.seed()));
                Outcome outcome = table.outcomes().getOrDefault(trial, new Outcome.Missing());
                line.add(outcome.word());
                if (outcome instanceof Outcome.Solved run) {
                    line.addAll(numbers(run.value(), run.bound(), run.gap(), run.seconds()));
                    line.add("runs/" + trial.id() + ".json");
                } else {
                    line.addAll(List.of("", "", "", "", ""));
                }
                lines.add(line);
            }
        }
        return lines;
    }

    private List<String> header(String... figures) {
        List<String> header = new ArrayList<>(List.of("input", "service"));
        sweptKeys.forEach(key -> header.add(text(key)));
        header.addAll(List.of(figures));
        return header;
    }

    private List<String> start(Instance instance, Method method) {
        List<String> line = new ArrayList<>(List.of(text(instance.input()), text(method.service())));
        sweptKeys.forEach(key ->
                line.add(text(instance.swept().getOrDefault(key, method.swept().getOrDefault(key, "")))));
        return line;
    }

    /** Keeps a spreadsheet from running a name as a formula. */
    private static String text(String text) {
        return text.matches("(?s)[-+=@\t\r].*") && !text.matches("-[\\d.]+") ? "'" + text : text;
    }

    private static List<String> numbers(double... values) {
        return DoubleStream.of(values)
                .mapToObj(value -> Double.isFinite(value)
                        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                        : "")
                .toList();
    }

    private static void write(Path file, List<List<String>> lines) {
        AtomicFiles.write(file, out -> {
            try (CsvWriter csv =
                    CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, UTF_8)) {
                lines.forEach(csv::writeRecord);
            }
        });
    }
}
