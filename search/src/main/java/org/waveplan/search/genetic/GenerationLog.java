package org.waveplan.search.genetic;

import java.util.DoubleSummaryStatistics;
import org.waveplan.api.Run;

/** Records each generation's costs in the result file's series {@code best}, {@code mean} and {@code worst}. */
public final class GenerationLog {
    /** A time budget allows millions of generations, which no result file should list. */
    private static final int MOST_RECORDED = 10_000;

    private final Run<?> run;
    private long generations;

    public GenerationLog(Run<?> run) {
        this.run = run;
    }

    /** Records a generation's finite costs, if it has any. */
    public void add(DoubleSummaryStatistics costs) {
        if (costs.getCount() == 0) {
            return;
        }
        if (++generations <= MOST_RECORDED) {
            run.record("best", costs.getMin());
            // The mean of equal costs can round to just outside them.
            run.record("mean", Math.max(costs.getMin(), Math.min(costs.getAverage(), costs.getMax())));
            run.record("worst", costs.getMax());
        } else if (generations == MOST_RECORDED + 1) {
            run.note("only the first " + MOST_RECORDED + " generations are recorded");
        }
    }
}
