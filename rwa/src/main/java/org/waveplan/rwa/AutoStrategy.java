package org.waveplan.rwa;

import java.util.OptionalInt;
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
import org.waveplan.rwa.greedy.Colouring;
import org.waveplan.rwa.greedy.Sdfr;

/**
 * Starts from the best of three greedy lightings, proves the flow bound, and lets the {@link Descent} work towards it.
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
    @Override
    public void solve(RwaProblem problem, Run<Lighting> run) {
        FibreGraph graph = new FibreGraph(problem);
        run.start()
                .map(start -> Assignment.of(graph, start))
                .or(() -> Sdfr.light(graph, Sdfr.DEFAULT_LOAD_WEIGHT, run::stopped))
                .ifPresent(first -> new Improvement(graph, first, run).towards(problem.wavelengthLimit()));
    }

    /** The stages of one run after its first lighting. */
    private static final class Improvement {
        /** Above this many fibres scanned at worst, best fit would only hold up the flow, which does better there. */
        private static final double MOST_PACKING_WORK = 1e8;

        private final FibreGraph graph;
        private final Run<Lighting> run;
        private Assignment best;
        /** No fewer wavelengths than this are possible, or wanted. */
        private int goal;

        Improvement(FibreGraph graph, Assignment first, Run<Lighting> run) {
            this.graph = graph;
            this.run = run;
            best = first;
        }

        void towards(OptionalInt limit) {
            StrategyRun.offer(run, best);
            prove(NodeCutBound.of(graph));
            if (run.nested()) {
                goal = Math.max(goal, limit.orElse(0));
            }
            if (done()) {
                return;
            }
            DemandPairs pairs = new DemandPairs(graph);
            double packingWork = (double) graph.demands() * graph.fibres() * best.wavelengths() / Long.SIZE;
            if (run.nested() || packingWork <= MOST_PACKING_WORK) {
                BestFitDecreasing.light(pairs, run::stopped).ifPresent(this::consider);
            }
            double[] scarcity = run.nested() ? graph.unitLengths() : balance(pairs);
            if (!done()) {
                Prices.of(pairs, scarcity, run::stopped)
                        .ifPresent(prices -> Descent.run(prices, best, goal, run, this::consider));
            }
        }

        /** Takes a bound and a lighting from the fractional flow, and returns its prices. */
        private double[] balance(DemandPairs pairs) {
            FlowBound flow = new FlowBound(pairs, run::stopped);
            prove(flow.wavelengths());
            if (!done()) {
                flow.roundedRoutes()
                        .flatMap(routes -> Colouring.of(graph, routes, run::stopped))
                        .ifPresent(this::consider);
            }
            return flow.guidePrices();
        }

        private void prove(int bound) {
            run.bound(bound);
            goal = Math.max(goal, bound);
        }

        private void consider(Assignment lighting) {
            if (lighting.wavelengths() < best.wavelengths()) {
                best = lighting;
                StrategyRun.offer(run, lighting);
            }
        }

        private boolean done() {
            return best.wavelengths() <= goal || run.stopped();
        }
    }
}
