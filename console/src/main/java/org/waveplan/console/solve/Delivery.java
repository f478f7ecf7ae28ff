package org.waveplan.console.solve;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.waveplan.api.command.ProblemCommand;
import org.waveplan.api.problem.Result;
import org.waveplan.console.command.Call;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.output.OutputFile;
import org.waveplan.engine.job.Job;
import org.waveplan.engine.job.Outcome;
import org.waveplan.engine.result.JsonOutput;
import org.waveplan.report.Reports;

/**
 * Takes a job's results to where the user wants them.
 *
 * @param resultFiles by the tasks' labels
 * @param several whether the command has several tasks
 */
record Delivery(
        Call call,
        Map<String, Path> resultFiles,
        Optional<OutputFile> report,
        boolean json,
        boolean background,
        boolean several,
        ProblemCommand posing)
        implements Job.Client {

    @Override
    public void note(String message) {
        ProgressLine.erase(call.err());
        call.note(message);
    }

    @Override
    public boolean store(Outcome<?, ?> outcome) {
        Optional<Path> file = Optional.ofNullable(resultFiles.get(outcome.task().label()));
        file.ifPresent(outcome::write);
        return file.isPresent();
    }

    @Override
    public void storeAll(List<Outcome<?, ?>> outcomes) {
        // The outcomes' own kinds, since the registry has none while their bundle is being stopped.
        report.ifPresent(file -> file.write(Reports.of(
                results(outcomes),
                name -> outcomes.stream()
                        .filter(outcome -> outcome.result().problem().kind().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .kind())));
    }

    @Override
    public void ended(Job job) {
        if (background) {
            call.err().println("[" + job.id() + "] " + Summary.state(job) + ": " + String.join(" ", job.words()));
            job.trouble().ifPresent(trouble -> ExitCode.explain(trouble, call.err()));
        }
    }

    @Override
    public void summarise(List<Outcome<?, ?>> outcomes, PrintWriter out) {
        if (json) {
            String files = outcomes.stream()
                    .map(outcome -> JsonOutput.text(outcome.json()))
                    .collect(Collectors.joining(",\n"));
            out.println(several ? "[" + files + "]" : files);
        } else if (!posing.summarise(results(outcomes), out)) {
            outcomes.forEach(outcome -> Summary.print(outcome, out));
        }
    }

    private static List<Result<?, ?>> results(List<Outcome<?, ?>> outcomes) {
        return outcomes.stream().<Result<?, ?>>map(Outcome::result).toList();
    }
}
