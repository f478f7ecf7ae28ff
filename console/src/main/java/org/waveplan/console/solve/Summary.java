package org.waveplan.console.solve;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.Collectors;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.Invocation;
import org.waveplan.console.command.TextTable;
import org.waveplan.console.job.Job;
import org.waveplan.console.job.Outcome;
import org.waveplan.result.Result;
import org.waveplan.result.RunRecord;

/** Tells a person how a run came out. */
public final class Summary {
    private Summary() {}

    /** Prints the verdict, then the design. */
    public static void print(Outcome<?> outcome, PrintWriter out) {
        Result<?> result = outcome.result();
        RunRecord run = result.run();
        TextTable verdict = new TextTable()
                .row(outcome.task().objectiveName(), result.objective())
                .row("lower bound", result.lowerBound())
                .row("gap", gap(result));
        run.score().ifPresent(score -> verdict.row("evaluator's score", score));
        String services = run.services().stream()
                .filter(service -> !service.role().equals("support"))
                .map(service -> service.role() + " " + service.name())
                .collect(Collectors.joining(", "));
        verdict.row("run", String.format(Locale.ROOT, "%.2f s, ended: %s; %s", run.seconds(), run.ended(), services));
        verdict.print(out);
        out.println();
        outcome.describe(out);
    }

    /** Shows the gap, as in {@code 3.20%} or {@code 0% (proven optimal)}. */
    public static String gap(Result<?> result) {
        if (result.optimal()) {
            return "0% (proven optimal)";
        }
        return String.format(Locale.ROOT, result.gap() < 1e-4 ? "%.4f%%" : "%.2f%%", 100 * result.gap());
    }

    /** Prints an ended job's results and trouble, and returns its exit code. */
    static int report(Job job, Invocation call) {
        if (!job.outcomes().isEmpty()) {
            job.client().summarise(job.outcomes(), call.out());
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
