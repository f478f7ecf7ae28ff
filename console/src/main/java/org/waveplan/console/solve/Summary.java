package org.waveplan.console.solve;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.Collectors;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.RunRecord;
import org.waveplan.api.report.TextTable;
import org.waveplan.console.command.Call;
import org.waveplan.console.command.ExitCode;
import org.waveplan.engine.job.Job;
import org.waveplan.engine.job.Outcome;

/** Tells a person how a run came out. */
final class Summary {
    private Summary() {}

    /** Prints the verdict, then the design. */
    static void print(Outcome<?, ?> outcome, PrintWriter out) {
        Result<?, ?> result = outcome.result();
        RunRecord run = result.run();
        TextTable verdict = new TextTable().row(outcome.task().objectiveName(), result.objective());
        if (outcome.bounded()) {
            verdict.row("lower bound", result.lowerBound()).row("gap", result.describeGap());
        }
        run.score().ifPresent(score -> verdict.row("evaluator's score", score));
        String services = run.services().stream()
                .filter(service -> !service.role().equals("support"))
                .map(service -> service.role() + " " + service.name())
                .collect(Collectors.joining(", "));
        verdict.row(
                "run",
                String.format(Locale.ROOT, "%.2f s, ended: %s", run.seconds(), run.ended())
                        + (services.isEmpty() ? "" : "; " + services));
        verdict.print(out);
        out.println();
        outcome.describe(out);
    }

    /** Prints an ended job's results and trouble, and returns its exit code. */
    static int report(Job job, Call call) {
        if (job.summarise(call.out())) {
            call.out().flush();
        } else if (job.trouble().isEmpty()) {
            call.note("the run was stopped before it had a design");
        }
        return job.trouble()
                .map(trouble -> ExitCode.explain(trouble, call.err()))
                .orElse(ExitCode.DONE);
    }

    /** Returns one word for an ended job. */
    static String state(Job job) {
        if (job.trouble().isPresent()) {
            return "failed";
        }
        return job.cancelled() ? "cancelled" : "done";
    }
}
