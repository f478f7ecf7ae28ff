package org.waveplan.api.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.waveplan.api.report.Sheet;

/**
 * A file to be written, from any thread. A reader, or a crash at any moment, finds the old content or all of the new.
 * A failure is a {@link org.waveplan.model.BadInputException}.
 */
@ProviderType
public interface Output {
    /** Produces a file's bytes. It may close the stream, and need not. */
    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    void write(Content content);

    /** Writes rows of texts and numbers as CSV, going through them twice and keeping none. Text stays text. */
    void writeCsv(List<String> headings, Iterable<? extends List<?>> rows);

    /** Writes a report, which ends with the command that made it. */
    void writeReport(String title, String subtitle, Consumer<Sheet> content);
}
