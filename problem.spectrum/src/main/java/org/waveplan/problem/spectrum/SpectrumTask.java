package org.waveplan.problem.spectrum;

import java.io.PrintWriter;
import java.util.Optional;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Task;
import org.waveplan.model.Certificate;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.spectrum.SpectrumPlan;
import org.waveplan.model.spectrum.SpectrumProblem;
import org.waveplan.problem.spectrum.output.Deployment;
import org.waveplan.problem.spectrum.output.Measure;
import org.waveplan.problem.spectrum.output.PlanSummary;
import org.waveplan.problem.spectrum.output.PlanTables;
import org.waveplan.search.spectrum.plan.DualBound;
import org.waveplan.search.spectrum.plan.Instance;

/** A search for a spectrum plan. */
record SpectrumTask(SpectrumProblem problem, Deployment deployment) implements Task<SpectrumProblem, SpectrumPlan> {
    /** Checking the certificate and writing the result take about this long for each demand. */
    private static final double SECONDS_PER_DEMAND = 1e-4;

    private static final double MOST_FINISHING_SHARE = 0.1;

    @Override
    public String objectiveName() {
        return Measure.objectiveName(problem);
    }

    /** The start's channels are the problem's live ones. If they are no plan as they stand, solvers complete them. */
    @Override
    public SpectrumPlan adopt(Result<SpectrumProblem, SpectrumPlan> earlier) {
        SpectrumPlan live = problem.live().orElseThrow();
        try {
            problem.validate(live);
            return live;
        } catch (InvalidDesignException incomplete) {
            throw new NoDesignException(String.valueOf(incomplete.getMessage()), false);
        }
    }

    @Override
    public double bound() {
        return new DualBound(new Instance(problem)).withoutPrices();
    }

    @Override
    public Optional<Certificate> certificate() {
        return Optional.of(Certificate.EMPTY);
    }

    @Override
    public double finishingSeconds(double budgetSeconds) {
        return Math.min(
                MOST_FINISHING_SHARE * budgetSeconds,
                SECONDS_PER_DEMAND * problem.demands().size());
    }

    @Override
    public Result<SpectrumProblem, SpectrumPlan> conclude(Result<SpectrumProblem, SpectrumPlan> result) {
        return result.withDetail(deployment);
    }

    @Override
    public void describe(Result<SpectrumProblem, SpectrumPlan> result, PrintWriter out) {
        PlanSummary.print(new PlanTables(problem, result.design(), deployment), out);
    }
}
