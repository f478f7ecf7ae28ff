package org.waveplan.problem.groom;

import java.io.PrintWriter;
import java.util.Optional;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Task;
import org.waveplan.model.Certificate;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.model.groom.Grooming;

/** One grooming problem to be solved. */
record GroomTask(GroomProblem problem, Labels labels) implements Task<GroomProblem, Grooming> {
    /** A start whose routes no longer fit reaches the solver as the problem's lightpaths in place. */
    @Override
    public Grooming adopt(Result<GroomProblem, Grooming> earlier) {
        if (!earlier.problem().nodes().names().equals(problem.nodes().names())) {
            throw new NoDesignException("the start has other nodes", false);
        }
        try {
            problem.validate(earlier.design());
            return earlier.design();
        } catch (InvalidDesignException misfit) {
            throw new NoDesignException("the start needs new routes: " + misfit.getMessage(), false);
        }
    }

    @Override
    public String objectiveName() {
        return "lightpaths";
    }

    @Override
    public double bound() {
        return problem.provenBy(Certificate.EMPTY);
    }

    @Override
    public Optional<Certificate> certificate() {
        return Optional.of(Certificate.EMPTY);
    }

    @Override
    public Result<GroomProblem, Grooming> conclude(Result<GroomProblem, Grooming> result) {
        return result.withDetail(labels);
    }

    @Override
    public void describe(Result<GroomProblem, Grooming> result, PrintWriter out) {
        GroomSummary.print(result.problem(), result.design(), out);
    }
}
