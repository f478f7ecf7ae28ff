package org.waveplan.rwa;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.rwa.evict.Descent;
import org.waveplan.rwa.evict.Shortening;
import org.waveplan.search.rwa.bound.FlowBound;
import org.waveplan.search.rwa.graph.Assignment;
import org.waveplan.search.rwa.graph.DemandPairs;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.greedy.Colouring;
import org.waveplan.search.rwa.greedy.Sdfr;

/**
 * Starts from the best of three greedy lightings, proves the flow bound, and lets the {@link Descent} work towards it.
 * The prices that prove the bound also tell the search which fibres are scarce. Once the wavelengths meet the bound, or
 * the budget is nearly spent, {@link Shortening} takes out the detours.
 */
@Component
@SolverService(
        problem = RwaProblem.KIND,
        name = "auto",
        description = "Weighted eviction search, guided by the prices of the flow bound."
                + " A step inserts one lightpath on each thread.")
public final class AutoStrategy implements Solver<RwaProblem, Lighting> {
    /** Above this many fibres scanned at worst, one path search for each lightpath would delay the first lighting. */
    private static final double MOST_ROUTING_WORK = 5e7;

    @Override
    public void solve(RwaProblem problem, Run<Lighting> run) {
        FibreGraph graph = new FibreGraph(problem);
        run.start()
                .map(start -> Assignment.of(graph, start))
                .or(() -> firstLighting(graph, run))
                .ifPresent(first -> new Improvement(graph, first, run).towards(problem.wavelengthLimit()));
    }

    private static Optional<Assignment> firstLighting(FibreGraph graph, Run<Lighting> run) {
        if (run.nested() || (double) graph.demands() * graph.fibres() <= MOST_ROUTING_WORK) {
            return Sdfr.light(graph, Sdfr.DEFAULT_LOAD_WEIGHT, run::stopped);
        }
        return FlowBound.quickRoutes(new DemandPairs(graph), run::stopped)
                .flatMap(routes -> Colouring.of(graph, routes, run::stopped));
    }
}
