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

/** The paper's strategy for arbitrary topologies: linear assignments and branch exchanges. */
@Component
@SolverService(
        problem = TopologyProblem.KIND,
        name = "tabu",
        description =
                "The tabu search of Skorin-Kapov and Labourdette, from the greedy design. A step is one iteration.",
        evaluator = "balanced",
        seconds = 0)
@Designate(ocd = TabuSolver.Settings.class)
public final class TabuSolver implements Solver<TopologyProblem, Topology> {
    @ObjectClassDefinition
    @interface Settings {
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
        Settings settings = run.parameters().as(Settings.class);
        Starter arbitrary = Starter.arbitrary(problem, run);
        Plan plan = new Plan(
                arbitrary,
                arbitrary,
                Common.arbitraryMoves(problem),
                settings.candidates(),
                settings.tenure(),
                settings.iterations(),
                settings.restarts());
        TabuSearch.solve(problem, run, plan);
    }
}
