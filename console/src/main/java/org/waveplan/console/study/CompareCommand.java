package org.waveplan.console.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.Command;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.command.ProblemCommand;
import org.waveplan.console.command.Call;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.PlatformCommand;
import org.waveplan.engine.plugin.Kind;
import org.waveplan.model.BadInputException;
import org.waveplan.report.Reports;
import org.waveplan.study.Catalogue;
import org.waveplan.study.Engine;
import org.waveplan.study.Outcome;
import org.waveplan.study.Setup;
import org.waveplan.study.Study;
import org.waveplan.study.Study.Trial;
import org.waveplan.study.StudyFile;
import org.waveplan.study.StudyFolder;
import org.waveplan.study.Table;
import org.waveplan.study.TableFiles;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Does the runs that a study's folder lacks, and gathers the table. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "compare")
@CommandLine.Command(description = "Runs a study of inputs, services, sweeps and seeds, and ranks the outcomes.")
public final class CompareCommand implements PlatformCommand {
    @Parameters(paramLabel = "STUDY_FILE", description = "The study, in YAML; see docs/studies.md.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            order = 1,
            description = "The study's folder. Runs that are finished there are not repeated.")
    private Path out;

    @Option(names = "--max-runs", paramLabel = "N", order = 2, description = "Does at most N of the missing runs.")
    private int maxRuns = Integer.MAX_VALUE;

    @Option(
            names = "--only",
            paramLabel = "TEXT",
            order = 3,
            description = "Does only the runs whose input, service or swept value contains this text.")
    private String only = "";

    @Mixin
    private EngineOptions engines = new EngineOptions();

    @Override
    public int run(Call call) throws IOException, InterruptedException {
        engines.check();
        if (maxRuns < 0) {
            throw new BadInputException("--max-runs is " + maxRuns + "; give 0 or more");
        }
        Study study = StudyFile.read(call.resolve(file), System.getenv(), catalogue(call));
        List<Trial> chosen = study.trials().stream()
                .filter(trial -> trial.label().contains(only))
                .toList();
        if (chosen.isEmpty()) {
            throw new BadInputException("no run matches --only '" + only + "'; the first is named '"
                    + study.trials().get(0).label() + "'");
        }
        try (StudyFolder folder = StudyFolder.open(call.resolve(out), study.measure(), call.results())) {
            boolean interrupted = false;
            try {
                runMissing(chosen, folder, engines.engine(study, folder, call), call);
            } catch (InterruptedException ctrlC) {
                interrupted = true;
            }
            Table table = Table.of(study, folder::outcome);
            TableFiles.write(table, folder.root());
            call.output(folder.root().resolve("report.html")).write(Reports.of(table, call.words()));
            StudySummary.print(table, out, call.out());
            if (interrupted) {
                return ExitCode.INTERRUPTED;
            }
            return table.count(Outcome.Failed.class) > 0 ? ExitCode.FAILED : ExitCode.DONE;
        }
    }

    private static Catalogue catalogue(Call call) {
        Map<String, String> commands = new TreeMap<>();
        call.services()
                .all(Kind.of(ProblemCommand.class))
                .forEach(command -> commands.putIfAbsent(command.name(), command.property("compares")));
        List<String> measures = call.services().all(Kind.PROBLEM).stream()
                .flatMap(kind -> call.results().kinds().named(kind.name()).measures().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        return new Catalogue(commands, measures);
    }

    private void runMissing(List<Trial> chosen, StudyFolder folder, Engine engine, Call call)
            throws IOException, InterruptedException {
        Setup setup = new Setup(folder.root(), call.results(), call.services().fingerprints());
        if (maxRuns == 0) {
            setup.warn(call::note);
            return;
        }
        engine.awaitEarlierRuns();
        setup.adopt(call::note);
        List<Trial> todo = folder.pending(chosen).stream().limit(maxRuns).toList();
        if (!todo.isEmpty()) {
            AtomicInteger done = new AtomicInteger();
            engine.run(
                    todo,
                    trial -> call.err()
                            .println("[" + done.incrementAndGet() + "/" + todo.size() + "] " + trial.label() + ": "
                                    + StudySummary.describe(folder.outcome(trial))));
        }
    }
}
