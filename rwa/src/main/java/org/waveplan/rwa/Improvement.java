package org.waveplan.rwa;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.Run;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.rwa.evict.Descent;
import org.waveplan.rwa.evict.Prices;
import org.waveplan.rwa.evict.Shortening;
import org.waveplan.search.rwa.bound.FlowBound;
import org.waveplan.search.rwa.bound.NodeCutBound;
import org.waveplan.search.rwa.bound.PricedBound;
import org.waveplan.search.rwa.graph.Assignment;
import org.waveplan.search.rwa.graph.DemandPairs;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.greedy.BestFitDecreasing;
import org.waveplan.search.rwa.greedy.Colouring;

/** The stages of one run of {@link AutoStrategy} after its first lighting. */
final class Improvement {
    /** Above this many fibres scanned at worst, best fit would only hold up the flow, which does better there. */
    private static final double MOST_PACKING_WORK = 1e8;

    /** The share of a time budget that is kept for shortening. */
    private static final double SHORTENING_SHARE = 0.05;

    /** Shortening may take as many steps as the descent took, and at least so many for each lightpath. */
    private static final long SHORTENING_STEPS_PER_DEMAND = 15;

    private final FibreGraph graph;
    private final Run<Lighting> run;
    private double secondsKept;
    private Assignment best;
    private @Nullable Assignment offered;
    private PricedBound bound;
    private @Nullable Prices prices;

    /** The wavelengths that are enough for a caller that lights designs of its own. */
    private int enough;

    Improvement(FibreGraph graph, Assignment first, Run<Lighting> run) {
        this.graph = graph;
        this.run = run;
        best = first;
        bound = NodeCutBound.of(graph);
        // Under a step budget the clock may decide nothing but the stop.
        secondsKept =
                run.steps().isEmpty() && Double.isFinite(run.secondsLeft()) ? SHORTENING_SHARE * run.secondsLeft() : 0;
    }

    void towards(OptionalInt limit) {
        enough = run.nested() ? limit.orElse(0) : 0;
        try {
            if (gapIsOpen()) {
                report();
            }
            if (!run.nested() || !settled()) {
                DemandPairs pairs = new DemandPairs(graph);
                long steps = settled() ? 0 : lower(pairs);
                if (!run.nested()) {
                    shorten(pairs, steps);
                }
            }
        } finally {
            report();
        }
    }

    /** Lowers the wavelengths, and returns the steps that this took. */
    private long lower(DemandPairs pairs) {
        double packingWork = (double) graph.demands() * graph.fibres() * best.wavelengths() / Long.SIZE;
        if (run.nested() || packingWork <= MOST_PACKING_WORK) {
            BestFitDecreasing.light(pairs, this::timeIsUp).ifPresent(this::consider);
        }
        double[] scarcity = run.nested() ? graph.unitLengths() : balance(pairs);
        if (settled()) {
            return 0;
        }
        prices = Prices.of(pairs, scarcity, this::timeIsUp).orElse(null);
        return descend();
    }

    private long descend() {
        return prices == null || settled() ? 0 : Descent.run(prices, best, goal(), run, this::timeIsUp, this::consider);
    }

    /** Takes a bound and a lighting from the flow, and returns its prices. */
    private double[] balance(DemandPairs pairs) {
        FlowBound flow = new FlowBound(pairs, this::timeIsUp);
        bound = bound.orHigher(flow.bound());
        if (gapIsOpen()) {
            bound.reportTo(run);
        }
        if (!settled()) {
            flow.roundedRoutes()
                    .flatMap(routes -> Colouring.of(graph, routes, this::timeIsUp))
                    .ifPresent(this::consider);
        }
        return flow.guidePrices();
    }

    private void shorten(DemandPairs pairs, long descentSteps) {
        long steps = Math.max(descentSteps, SHORTENING_STEPS_PER_DEMAND * graph.demands());
        best = Shortening.run(pairs, best, Math.min(steps, run.steps().orElse(steps)), run);
        if (secondsKept > 0 && gapIsOpen()) {
            // What is left of the time that was kept goes back to the descent.
            report();
            secondsKept = 0;
            descend();
        }
    }

    private void consider(Assignment lighting) {
        if (lighting.wavelengths() < best.wavelengths()) {
            best = lighting;
            if (gapIsOpen()) {
                report();
            }
        }
    }

    /** The run ends as soon as it hears of a lighting that meets the bound, so that news waits for the shortening. */
    private boolean gapIsOpen() {
        return best.wavelengths() > bound.wavelengths();
    }

    private void report() {
        if (!best.equals(offered)) {
            offered = best;
            run.offer(best.toLighting(), best.wavelengths());
        }
        if (!run.nested()) {
            bound.reportTo(run);
        }
    }

    private int goal() {
        return Math.max(enough, bound.wavelengths());
    }

    private boolean settled() {
        return best.wavelengths() <= goal() || timeIsUp();
    }

    private boolean timeIsUp() {
        return run.stopped() || run.secondsLeft() < secondsKept;
    }
}
