package org.waveplan.rwa;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.rwa.bound.FlowBound;
import org.waveplan.rwa.bound.NodeCutBound;
import org.waveplan.rwa.evict.Descent;
import org.waveplan.rwa.evict.Prices;
import org.waveplan.rwa.graph.Assignment;
import org.waveplan.rwa.graph.DemandPairs;
import org.waveplan.rwa.graph.FibreGraph;
import org.waveplan.rwa.greedy.BestFitDecreasing;
import org.waveplan.rwa.greedy.Sdfr;

/**
 * Starts from the better of two greedy lightings, proves the flow bound, and lets the {@link Descent} work towards it.
 * The prices that prove the bound also tell the search which fibres are scarce. The answer is optimal when it meets the
 * bound, and the run then ends at once.
 */
@Component
@SolverService(
        problem = RwaProblem.KIND,
        name = "auto",
        description = "Weighted eviction search, guided by the prices of the flow bound."
                + " A step inserts one lightpath on each thread.")
public final class AutoStrategy implements Solver<RwaProblem, Lighting> {
    /** Best fit is left out where its worst case, in fibres scanned, would use up any usual budget. */
    private static final double MOST_PACKING_WORK = 2e10;

    @Override
    public void solve(RwaProblem problem, Run<Lighting> run) {
        FibreGraph graph = new FibreGraph(problem);
        Optional<Assignment> first = run.start()
                .map(start -> Assignment.of(graph, start))
                .or(() -> Sdfr.light(graph, Sdfr.DEFAULT_LOAD_WEIGHT, run::stopped));
        if (first.isEmpty()) {
            return;
        }
        StrategyRun.offer(run, first.get());
        int nodeCut = NodeCutBound.of(graph);
        run.bound(nodeCut);
        int goal = run.nested() ? Math.max(nodeCut, problem.wavelengthLimit().orElse(0)) : nodeCut;
        if (first.get().wavelengths() > goal) {
            DemandPairs pairs = new DemandPairs(graph);
            descend(pairs, packed(pairs, first.get(), run), goal, run);
        }
    }

    /** Returns the best-fit lighting if it beats the one in hand, and otherwise that one. */
    private static Assignment packed(DemandPairs pairs, Assignment inHand, Run<Lighting> run) {
        FibreGraph graph = pairs.graph();
        if ((double) graph.demands() * graph.fibres() * inHand.wavelengths() / Long.SIZE > MOST_PACKING_WORK) {
            return inHand;
        }
        Assignment better = BestFitDecreasing.light(pairs, run::stopped)
                .filter(packed -> packed.wavelengths() < inHand.wavelengths())
                .orElse(inHand);
        StrategyRun.offer(run, better);
        return better;
    }

    private static void descend(DemandPairs pairs, Assignment start, int leastGoal, Run<Lighting> run) {
        int goal = leastGoal;
        double[] scarcity = pairs.graph().unitLengths();
        if (!run.nested()) {
            FlowBound flow = new FlowBound(pairs, run::stopped);
            run.bound(flow.wavelengths());
            goal = Math.max(goal, flow.wavelengths());
            scarcity = flow.guidePrices();
        }
        Optional<Prices> prices =
                start.wavelengths() > goal ? Prices.of(pairs, scarcity, run::stopped) : Optional.empty();
        if (prices.isPresent()) {
            Descent.run(prices.get(), start, goal, run, better -> StrategyRun.offer(run, better));
        }
    }
}
