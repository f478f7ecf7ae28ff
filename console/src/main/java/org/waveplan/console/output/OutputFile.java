package org.waveplan.console.output;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.waveplan.api.command.Output;
import org.waveplan.api.report.Sheet;
import org.waveplan.engine.result.AtomicFiles;
import org.waveplan.report.Reports;

/**
 * A file that a command has claimed.
 *
 * @param command the words of that command
 */
public record OutputFile(Path file, List<String> command) implements Output {
    @Override
    public void write(Content content) {
        AtomicFiles.write(file, content);
    }

    public void write(byte[] content) {
        write(out -> out.write(content));
    }

    @Override
    public void writeCsv(List<String> headings, Iterable<? extends List<?>> rows) {
        write(out -> Csv.write(headings, rows, out));
    }

    @Override
    public void writeReport(String title, String subtitle, Consumer<Sheet> content) {
        write(Reports.of(title, subtitle, content, command));
    }
}
