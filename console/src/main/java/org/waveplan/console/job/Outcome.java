package org.waveplan.console.job;

import java.io.PrintWriter;
import org.waveplan.result.Result;

/** A task and its result. */
public record Outcome<D>(Task<D> task, Result<D> result) {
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
