package org.waveplan.solver.groom.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveplan.search.Ordering;
import org.waveplan.search.parallel.SearchThread;

/**
 * Routes a draft's traffic within its lightpaths exactly, with little transit, by the method of multipliers: demands
 * move to their cheapest paths, and each arc's margin follows its overflow. The price of a hop fades meanwhile, so the
 * margins end up higher than they need be, which draws the loads inside their limits.
 */
public final class Balancer {
    private static final int LEAST_SWEEPS = 8;
    private static final int MOST_SWEEPS = 400;
    private static final double MARGIN_STEP = 0.5;
    private static final double FIRST_HOP_PRICE = 0.02;
    private static final double HOP_PRICE_FADING = 0.85;

    /** Enough to keep paths simple, and too little to make an overflow worth while. */
    private static final double LEAST_HOP_PRICE = 1e-12;

    /** A flow is given up when the mean overflow of its priced arcs, times the sweeps made, exceeds this. */
    private static final double PATIENCE = 0.1;

    /** Widening takes many fits, so each has this many times less patience and hop price. */
    private static final double HASTE = 5;

    /** A link that overflows by less than this share of the worst may be relieved by widening the others. */
    private static final double BOTTLENECK_SHARE = 0.25;

    private final Draft draft;
    private final SearchThread<?> thread;
    private final int[] arcs;
    private final List<Integer> widened = new ArrayList<>();

    /** Works on a copy of the draft, within the thread's budget. */
    public Balancer(Draft draft, SearchThread<?> thread) {
        this.draft = draft.copy();
        this.thread = thread;
        arcs = draft.mesh.arcs();
    }

    /** Returns routes that fit, or nothing if it finds none. */
    public Optional<Plan> fit() {
        return fitAll(1) ? Optional.of(draft.toPlan()) : Optional.empty();
    }

    /**
     * Adds lightpaths at the bottlenecks that {@link #fit} has left, until the traffic fits. If the budget ends first,
     * every link that still overflows gets one.
     */
    public Plan fitByWidening() {
        for (int[] links = bottlenecks(); links.length > 0 && thread.goOn(); links = bottlenecks()) {
            for (int link : links) {
                draft.widen(link);
                widened.add(link);
            }
            if (fitAll(HASTE)) {
                break;
            }
        }
        return draft.toPlan();
    }

    /** Returns the links that {@link #fitByWidening} gave a lightpath, the most pressing first. */
    public List<Integer> widened() {
        return widened;
    }

    /** Returns the links that overflow most, and at each node no more of them than its overflow would fill. */
    private int[] bottlenecks() {
        Instance instance = draft.instance;
        IntStream links = IntStream.range(0, draft.mesh.links()).map(draft.mesh::link);
        int[] worstFirst = Ordering.descending(links.filter(link -> draft.overflow(link) > 0), draft::overflow)
                .toArray();
        double[] overflows = new double[instance.size];
        for (int link : worstFirst) {
            overflows[instance.tail(link)] += draft.overflow(link);
            overflows[instance.head(link)] += draft.overflow(link);
        }
        IntStream.Builder chosen = IntStream.builder();
        for (int link : worstFirst) {
            if (draft.overflow(link) >= BOTTLENECK_SHARE * draft.overflow(worstFirst[0])
                    && Math.min(overflows[instance.tail(link)], overflows[instance.head(link)]) > 0) {
                overflows[instance.tail(link)]--;
                overflows[instance.head(link)]--;
                chosen.add(link);
            }
        }
        return chosen.build().toArray();
    }

    private boolean fitAll(double haste) {
        return draft.flows.stream()
                .sorted(Comparator.comparingDouble(flow -> -worstOverflow(flow)))
                .allMatch(flow -> fit(flow, haste));
    }

    private boolean fit(Flow flow, double haste) {
        Rerouter router = new Rerouter(flow, 0);
        double hopPrice = FIRST_HOP_PRICE / haste;
        for (int arc : arcs) {
            flow.setMargin(arc, 0);
        }
        for (int sweeps = 1; sweeps <= MOST_SWEEPS && thread.goOn(); sweeps++) {
            flow.setHopPrice(hopPrice);
            hopPrice = Math.max(LEAST_HOP_PRICE, hopPrice * HOP_PRICE_FADING);
            router.sweep();
            thread.effort().add(router.takeEffort());
            if (sweeps >= LEAST_SWEEPS && worstOverflow(flow) < Instance.ROUNDING / 2) {
                return true;
            }
            if (sweeps >= Math.max(LEAST_SWEEPS, 2 * LEAST_SWEEPS / haste)
                    && meanPricedOverflow(flow) * sweeps > PATIENCE / haste) {
                return false;
            }
            for (int arc : arcs) {
                flow.setMargin(arc, Math.max(0, flow.margin(arc) + MARGIN_STEP * flow.overflow(arc)));
            }
        }
        return false;
    }

    private double worstOverflow(Flow flow) {
        double worst = 0;
        for (int arc : arcs) {
            worst = Math.max(worst, flow.overflow(arc));
        }
        return worst;
    }

    /** If this stays above 0 with every demand on its cheapest paths, the prices prove that the traffic cannot fit. */
    private double meanPricedOverflow(Flow flow) {
        double prices = Double.MIN_NORMAL;
        double pricedOverflow = 0;
        for (int arc : arcs) {
            prices += Flow.positive(flow.pressure(arc));
            pricedOverflow += Flow.positive(flow.pressure(arc)) * flow.overflow(arc);
        }
        return pricedOverflow / prices;
    }
}
