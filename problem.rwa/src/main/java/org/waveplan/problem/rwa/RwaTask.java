package org.waveplan.problem.rwa;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import org.waveplan.api.Run;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Task;
import org.waveplan.api.problem.TaskRun;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.problem.rwa.lighting.LightingSummary;
import org.waveplan.search.rwa.bound.FlowBound;
import org.waveplan.search.rwa.bound.NodeCutBound;
import org.waveplan.search.rwa.graph.DemandPairs;
import org.waveplan.search.rwa.graph.FibreGraph;

/** A search for the fewest wavelengths, which fails if they are more than the user has. */
record RwaTask(RwaProblem problem) implements Task<RwaProblem, Lighting> {
    /** The seconds that the bound may take after a strategy that has used up the time: a share of it, within limits. */
    private static final double OVERTIME_SHARE = 0.1;

    private static final double LEAST_OVERTIME = 0.25;
    private static final double MOST_OVERTIME = 1;

    /** What checking the design and its certificate takes, roughly. */
    private static final double FINISHING_SECONDS_PER_LIGHTPATH = 1e-6;

    private static final double MOST_FINISHING_SHARE = 0.25;

    @Override
    public String objectiveName() {
        return "wavelengths";
    }

    @Override
    public Lighting adopt(Result<RwaProblem, Lighting> earlier) {
        return EarlierLighting.fit(problem, earlier);
    }

    /** Proves the flow bound for a strategy that has certified none itself. */
    @Override
    public void search(TaskRun<Lighting> run) {
        double overtime = Math.max(LEAST_OVERTIME, Math.min(MOST_OVERTIME, OVERTIME_SHARE * run.secondsLeft()));
        run.solve();
        if (run.certifiedBound() == 0 && Double.isFinite(run.bestScore())) {
            long end = System.nanoTime() + (long) (overtime * TimeUnit.SECONDS.toNanos(1));
            new FlowBound(new DemandPairs(new FibreGraph(problem)), () -> run.stopped() && System.nanoTime() - end > 0)
                    .bound()
                    .reportTo(run);
        }
    }

    @Override
    public double finishingSeconds(double budgetSeconds) {
        return Math.min(
                MOST_FINISHING_SHARE * budgetSeconds,
                FINISHING_SECONDS_PER_LIGHTPATH * problem.demands().size());
    }

    /** However the search has ended, the result gets a certificate. */
    @Override
    public Lighting finish(Lighting best, Run<Lighting> run) {
        NodeCutBound.of(new FibreGraph(problem)).reportTo(run);
        return best;
    }

    @Override
    public Result<RwaProblem, Lighting> conclude(Result<RwaProblem, Lighting> result) {
        int limit = problem.wavelengthLimit().orElse(Integer.MAX_VALUE);
        int reached = result.design().wavelengths();
        if (reached <= limit) {
            return result;
        }
        int bound = (int) Math.ceil(result.lowerBound());
        String remedy = bound > limit
                ? "add wavelengths or fibres"
                : "add wavelengths, or give --rwa auto more --time or --steps";
        throw new NoDesignException(
                "--wavelengths is " + limit + ", but the best lighting found needs " + reached
                        + " and the lower bound is " + bound + "; " + remedy,
                bound > limit);
    }

    @Override
    public void describe(Result<RwaProblem, Lighting> result, PrintWriter out) {
        LightingSummary.print(problem.network(), result.design(), out);
    }
}
