package org.waveplan.engine.job;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.problem.ProblemKind;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Task;
import org.waveplan.engine.result.AtomicFiles;
import org.waveplan.engine.result.JsonOutput;
import org.waveplan.engine.result.ResultLayout;
import org.waveplan.model.Problem;

/** A task and its result. */
public record Outcome<P extends Problem<D>, D>(Task<P, D> task, ProblemKind<P, D> kind, Result<P, D> result) {
    /** Returns the content of the result file. */
    public JsonObject json() {
        return ResultLayout.write(kind, result);
    }

    public void write(Path file) {
        AtomicFiles.write(file, out -> JsonOutput.write(json(), out));
    }

    /** Says whether the problem has lower bounds. */
    public boolean bounded() {
        return kind.view(result).bounded();
    }

    public void describe(PrintWriter out) {
        task.describe(result, out);
    }

    /** Says whether something other than its budget or its stop rule ended the search. */
    boolean cutShort() {
        String ended = result.run().ended();
        return ended.equals(Ending.INTERRUPTED.word())
                || ended.equals(Ending.REMOVED.word())
                || ended.equals(Ending.FAILED.word());
    }
}
