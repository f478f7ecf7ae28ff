package org.waveplan.console.solve;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waveplan.console.command.Invocation;
import org.waveplan.result.AtomicFiles;
import picocli.CommandLine.Option;

/** The options that say where a run's results go. */
final class OutputOptions {
    @Option(names = "--out", paramLabel = "FILE", order = 110, description = "Writes the result file.")
    private @Nullable Path out;

    @Option(names = "--json", order = 111, description = "Prints the result file in place of the summary.")
    private boolean json;

    @Option(names = "--report", paramLabel = "FILE.html", order = 112, description = "Writes a report.")
    private @Nullable Path report;

    @Option(names = "--background", order = 113, description = "In the shell, runs as a job and returns at once.")
    private boolean background;

    Optional<Path> resultFile(Invocation call) {
        return Optional.ofNullable(out).map(call::resolve);
    }

    Optional<Path> reportFile(Invocation call) {
        return Optional.ofNullable(report).map(call::resolve);
    }

    boolean json() {
        return json;
    }

    boolean background() {
        return background;
    }

    void requireWritable(Invocation call) {
        resultFile(call).ifPresent(AtomicFiles::requireWritable);
        reportFile(call).ifPresent(AtomicFiles::requireWritable);
    }
}
