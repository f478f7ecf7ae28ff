package org.waveplan.solver.tabu;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.solver.tabu.start.Starter;
import org.waveplan.solver.tabu.walk.Plan;
import org.waveplan.solver.tabu.walk.TabuSearch;

/** The paper's two combined strategies: a regular start, branch exchanges, and restarts of either kind. */
@Component
@SolverService(
        problem = TopologyProblem.KIND,
        name = "tabu-combined",
        description = "Tabu search on any topology, from a placement on a regular graph. A step is one iteration.",
        evaluator = "balanced",
        seconds = 0)
@Designate(ocd = CombinedTabuSolver.Settings.class)
public final class CombinedTabuSolver implements Solver<TopologyProblem, Topology> {
    /** The paper's strategies (1) and (2). */
    public enum Restart {
        ARBITRARY,
        REGULAR
    }

    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = Graph.DESCRIPTION)
        Graph graph() default Graph.AUTO;

        @AttributeDefinition(description = "The kind of topology that each restart begins from")
        Restart restart() default Restart.ARBITRARY;

        @AttributeDefinition(description = Common.CANDIDATES_TEXT, min = "1", max = "10000")
        int candidates() default Common.CANDIDATES;

        @AttributeDefinition(description = Common.TENURE_TEXT, min = "0", max = "10000")
        int tenure() default Common.TENURE;

        @AttributeDefinition(description = Common.ITERATIONS_TEXT, min = "1", max = "1000000000")
        int iterations() default Common.ITERATIONS;

        @AttributeDefinition(description = Common.RESTARTS_TEXT, min = "0")
        int restarts() default Common.RESTARTS;
    }

    @Override
    public void solve(TopologyProblem problem, Run<Topology> run) {
        Common.refuseRetuningLimit(problem, "tabu-combined");
        Settings settings = run.parameters().as(Settings.class);
        Starter regular = Starter.regular(settings.graph().build(problem, run), run);
        Starter again = settings.restart() == Restart.REGULAR ? regular : Starter.arbitrary(problem, run);
        Plan plan = new Plan(
                regular,
                again,
                Common.arbitraryMoves(problem),
                settings.candidates(),
                settings.tenure(),
                settings.iterations(),
                settings.restarts());
        TabuSearch.solve(problem, run, plan);
    }
}
