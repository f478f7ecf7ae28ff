package org.waveplan.problem.dynamic;

import java.io.PrintWriter;
import java.util.List;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Role;
import org.waveplan.api.problem.Task;
import org.waveplan.model.NoDesignException;
import org.waveplan.problem.dynamic.model.Blocking;
import org.waveplan.problem.dynamic.model.DynamicProblem;
import org.waveplan.problem.dynamic.result.Summary;

/** A task that runs a policy in place of a solver, and whose design is the figures so far. */
abstract class SimulationTask implements Task<DynamicProblem, Blocking> {
    private final DynamicProblem problem;
    private final String policy;

    SimulationTask(DynamicProblem problem, String policy) {
        this.problem = problem;
        this.policy = policy;
    }

    @Override
    public DynamicProblem problem() {
        return problem;
    }

    @Override
    public String objectiveName() {
        return Summary.OBJECTIVE;
    }

    @Override
    public boolean usesSolver() {
        return false;
    }

    @Override
    public List<Role> roles() {
        return List.of(new Role(Policy.class, policy));
    }

    @Override
    public void describe(Result<DynamicProblem, Blocking> result, PrintWriter out) {
        Summary.print(result, out);
    }

    @Override
    public NoDesignException noDesign(double lowerBound) {
        return new NoDesignException("the time ran out during the warm-up; give more --time or less --warm-up", false);
    }
}
