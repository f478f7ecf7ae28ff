package org.waveplan.solver.groom;

import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.model.groom.Grooming;
import org.waveplan.solver.groom.flow.Instance;
import org.waveplan.solver.groom.flow.Openings;

/** The design without grooming, as a baseline. */
@Component
@SolverService(
        problem = GroomProblem.KIND,
        name = "direct",
        description =
                "Gives every demand lightpaths of its own, or the fewest hops where it is out of reach. A baseline.",
        seconds = 0)
public final class DirectSolver implements Solver<GroomProblem, Grooming> {
    @Override
    public void solve(GroomProblem problem, Run<Grooming> run) {
        Grooming design = Openings.direct(new Instance(problem)).toGrooming();
        run.offer(design, problem.rank(design));
    }
}
