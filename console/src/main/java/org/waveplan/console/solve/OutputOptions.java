package org.waveplan.console.solve;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.command.ProblemCommand;
import org.waveplan.api.problem.Task;
import org.waveplan.console.command.Call;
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

    boolean background() {
        return background;
    }

    /** Claims the files before any search begins. Those of several tasks are told apart by the tasks' labels. */
    Delivery claim(Call call, List<? extends Task<?, ?>> tasks, ProblemCommand posing) {
        boolean several = tasks.size() > 1;
        Map<String, Path> results = new HashMap<>();
        if (out != null) {
            noteMisleadingName(String.valueOf(out.getFileName()), call);
            for (Task<?, ?> task : tasks) {
                results.put(task.label(), call.resultOutput(several ? labelled(out, task.label()) : out));
            }
        }
        return new Delivery(
                call, results, Optional.ofNullable(report).map(call::output), json, background, several, posing);
    }

    private static void noteMisleadingName(String name, Call call) {
        String remedy;
        if (name.matches("(?i).*\\.html?")) {
            remedy = "--report writes a page";
        } else if (name.matches("(?i).*\\.(csv|tsv|txt|xlsx?|ods|xml|graphml|gml|dot|gv|ya?ml|pdf|png|svg)")) {
            remedy = "'inspect RESULT --out FILE' converts it to .csv, .graphml or .dot";
        } else {
            return;
        }
        call.note("--out writes the result file, so " + name + " will hold JSON; " + remedy);
    }

    private static Path labelled(Path file, String label) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return file.resolveSibling(name.substring(0, dot) + "-" + label + name.substring(dot));
    }
}
