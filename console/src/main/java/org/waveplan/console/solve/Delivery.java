package org.waveplan.console.solve;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.Invocation;
import org.waveplan.console.job.Job;
import org.waveplan.console.job.Outcome;
import org.waveplan.report.Reports;
import org.waveplan.result.Result;
import org.waveplan.result.ResultFiles;

/**
 * Takes a job's results to where the user wants them.
 *
 * @param several whether the command has several tasks, whose labels then tell their files apart
 */
record Delivery(
        Invocation call, OutputOptions options, boolean several, BiConsumer<List<Outcome<?>>, PrintWriter> summary)
        implements Job.Client {

    @Override
    public void note(String message) {
        ProgressLine.erase(call.err());
        call.note(message);
    }

    @Override
    public boolean store(Outcome<?> outcome) {
        Optional<Path> file = options.resultFile(call)
                .map(path -> several ? labelled(path, outcome.task().label()) : path);
        file.ifPresent(path -> ResultFiles.write(outcome.result(), path));
        return file.isPresent();
    }

    @Override
    public void storeAll(List<Outcome<?>> outcomes) {
        options.reportFile(call)
                .ifPresent(path -> Reports.write(
                        outcomes.stream().<Result<?>>map(Outcome::result).toList(), path));
    }

    @Override
    public void ended(Job job) {
        if (options.background()) {
            call.err().println("[" + job.id() + "] " + Summary.state(job) + ": " + String.join(" ", job.words()));
            job.trouble().ifPresent(trouble -> ExitCode.explain(trouble, call.err()));
        }
    }

    @Override
    public void summarise(List<Outcome<?>> outcomes, PrintWriter out) {
        if (!options.json()) {
            summary.accept(outcomes, out);
            return;
        }
        out.print(several ? "[" : "");
        for (int index = 0; index < outcomes.size(); index++) {
            ByteArrayOutputStream json = new ByteArrayOutputStream();
            ResultFiles.write(outcomes.get(index).result(), json);
            out.print((index > 0 ? ",\n" : "")
                    + json.toString(StandardCharsets.UTF_8).strip());
        }
        out.println(several ? "]" : "");
    }

    private static Path labelled(Path file, String label) {
        String name = file.getFileName().toString();
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return file.resolveSibling(name.substring(0, dot) + "-" + label + name.substring(dot));
    }
}
