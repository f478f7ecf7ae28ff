package org.waveplan.console.results;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.console.command.Command;
import org.waveplan.console.command.CommandName;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.Invocation;
import org.waveplan.model.BadInputException;
import org.waveplan.report.Reports;
import org.waveplan.result.AtomicFiles;
import org.waveplan.result.Result;
import org.waveplan.result.ResultFiles;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns result files into a page. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandName("report")
@CommandLine.Command(description = "Writes one self-contained HTML page for a result, or a comparison of several.")
public final class ReportCommand implements Command {
    @Parameters(paramLabel = "RESULT", arity = "1..*", description = "A result file, or several to compare.")
    private List<Path> files;

    @Option(names = "--out", paramLabel = "FILE.html", required = true, description = "The page to write.")
    private Path out;

    @Option(names = "--title", paramLabel = "TEXT", description = "The heading. Default: the problem and its input.")
    private @Nullable String title;

    @Override
    public int run(Invocation call) {
        Path page = call.resolve(out);
        if (ResultFiles.isResult(page)) {
            throw new BadInputException(out + " is a result, which the page would replace; give --out another name");
        }
        AtomicFiles.requireWritable(page);
        boolean stemsDiffer = files.stream().map(ReportCommand::stem).distinct().count() == files.size();
        Map<String, Result<?>> results = new LinkedHashMap<>();
        for (Path file : files) {
            results.put(stemsDiffer ? stem(file) : file.toString(), ResultFiles.read(call.resolve(file)));
        }
        Reports.write(results, Optional.ofNullable(title), page);
        call.out().println("Wrote " + out);
        return ExitCode.DONE;
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.json$", "");
    }
}
