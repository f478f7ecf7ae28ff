package org.waveplan.console.results;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.Command;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.problem.Result;
import org.waveplan.console.command.Call;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.PlatformCommand;
import org.waveplan.console.output.OutputFile;
import org.waveplan.engine.result.ResultFiles;
import org.waveplan.model.BadInputException;
import org.waveplan.report.Reports;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns result files into a page. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "report")
@CommandLine.Command(description = "Writes one self-contained HTML page for a result, or a comparison of several.")
public final class ReportCommand implements PlatformCommand {
    @Parameters(paramLabel = "RESULT", arity = "1..*", description = "A result file, or several to compare.")
    private List<Path> files;

    @Option(names = "--out", paramLabel = "FILE.html", required = true, description = "The page to write.")
    private Path out;

    @Option(names = "--title", paramLabel = "TEXT", description = "The heading. Default: the problem and its input.")
    private @Nullable String title;

    @Override
    public int run(Call call) {
        OutputFile page = call.output(out);
        if (ResultFiles.isResult(page.file())) {
            throw new BadInputException(out + " is a result, which the page would replace; give --out another name");
        }

        boolean stemsDiffer = files.stream().map(ReportCommand::stem).distinct().count() == files.size();
        Map<String, Result<?, ?>> results = new LinkedHashMap<>();
        for (Path file : files) {
            results.put(stemsDiffer ? stem(file) : file.toString(), call.result(call.resolve(file)));
        }
        page.write(
                Reports.of(results, Optional.ofNullable(title), call.results().kinds()));
        call.out().println("Wrote " + out);
        return ExitCode.DONE;
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.json$", "");
    }
}
