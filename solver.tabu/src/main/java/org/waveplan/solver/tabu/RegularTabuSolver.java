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
import org.waveplan.solver.tabu.walk.Neighbourhood;
import org.waveplan.solver.tabu.walk.Plan;
import org.waveplan.solver.tabu.walk.TabuSearch;

/** The paper's strategy for regular topologies: quadratic assignments and exchanges of stations. */
@Component
@SolverService(
        problem = TopologyProblem.KIND,
        name = "tabu-regular",
        description = "Places the nodes on a regular graph by tabu search. A step is one iteration.",
        evaluator = "balanced",
        seconds = 0)
@Designate(ocd = RegularTabuSolver.Settings.class)
public final class RegularTabuSolver implements Solver<TopologyProblem, Topology> {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = Graph.DESCRIPTION)
        Graph graph() default Graph.AUTO;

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
        Common.refuseRetuningLimit(problem, "tabu-regular");
        Settings settings = run.parameters().as(Settings.class);
        Starter regular = Starter.regular(settings.graph().build(problem, run), run);
        Plan plan = new Plan(
                regular,
                regular,
                Neighbourhood.STATION_EXCHANGE,
                settings.candidates(),
                settings.tenure(),
                settings.iterations(),
                settings.restarts());
        TabuSearch.solve(problem, run, plan);
    }
}
