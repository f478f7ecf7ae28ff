package org.waveplan.solver.groom.flow;

import java.util.Comparator;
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

    private final Draft draft;
    private final SearchThread<?> thread;
    private final int[] arcs;

    /** Works on a copy of the draft, within the thread's budget. */
    public Balancer(Draft draft, SearchThread<?> thread) {
        this.draft = draft.copy();
        this.thread = thread;
        arcs = draft.mesh.arcs();
    }

    /** Returns routes that fit, or nothing if it finds none. */
    public Optional<Plan> fit() {
        boolean fits = draft.flows.stream()
                .sorted(Comparator.comparingDouble(flow -> -worstOverflow(flow)))
                .allMatch(this::fit);
        return fits ? Optional.of(draft.toPlan()) : Optional.empty();
    }

    /** Returns the overflow that {@link #fit} has left. */
    public double overflow() {
        return draft.overflow();
    }

    /** Returns links that {@link #fit} has left overflowing, the worst first and no two at one node. */
    public int[] bottlenecks() {
        Instance instance = draft.instance;
        boolean[] taken = new boolean[instance.size];
        IntStream.Builder apart = IntStream.builder();
        IntStream links = IntStream.range(0, draft.mesh.links()).map(draft.mesh::link);
        for (int link : Ordering.descending(links, draft::overflow).toArray()) {
            if (draft.overflow(link) > Instance.ROUNDING / 2
                    && !taken[instance.tail(link)]
                    && !taken[instance.head(link)]) {
                taken[instance.tail(link)] = true;
                taken[instance.head(link)] = true;
                apart.add(link);
            }
        }
        return apart.build().toArray();
    }

    private boolean fit(Flow flow) {
        Rerouter router = new Rerouter(flow, 0);
        double hopPrice = FIRST_HOP_PRICE;
        for (int sweeps = 1; sweeps <= MOST_SWEEPS && thread.goOn(); sweeps++) {
            flow.setHopPrice(hopPrice);
            hopPrice = Math.max(LEAST_HOP_PRICE, hopPrice * HOP_PRICE_FADING);
            router.sweep();
            thread.effort().add(router.takeEffort());
            if (sweeps >= LEAST_SWEEPS && worstOverflow(flow) < Instance.ROUNDING / 2) {
                return true;
            }
            if (sweeps >= 2 * LEAST_SWEEPS && meanPricedOverflow(flow) * sweeps > PATIENCE) {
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
