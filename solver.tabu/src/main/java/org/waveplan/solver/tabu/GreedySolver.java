package org.waveplan.solver.tabu;

import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.Parts;
import org.waveplan.search.topology.baseline.InitialDesign;
import org.waveplan.solver.tabu.start.Starter;
import org.waveplan.solver.tabu.walk.LinkMemory;

/** The paper's decomposition: the links that carry the most traffic in one hop, and then the routing. */
@Component
@SolverService(
        problem = TopologyProblem.KIND,
        name = "greedy",
        description = "The links with the most one-hop traffic, by linear assignment. It takes no steps.",
        evaluator = "balanced",
        seconds = 0)
public final class GreedySolver implements Solver<TopologyProblem, Topology> {
    @Override
    public void solve(TopologyProblem problem, Run<Topology> run) {
        Common.refuseRetuningLimit(problem, "greedy");
        InitialDesign.of(problem, run);
        SplittableRandom random = run.random(0);
        double[] weights = new LinkMemory(problem.traffic()).weights(random);
        Topology design = Parts.join(problem, Starter.arbitrary(problem, run).build(weights, random));
        run.offer(design, run.scorer().score(design));
    }
}
