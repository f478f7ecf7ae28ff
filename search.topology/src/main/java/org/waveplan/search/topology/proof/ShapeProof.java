package org.waveplan.search.topology.proof;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Phase;
import org.waveplan.search.parallel.SearchThread;
import org.waveplan.search.topology.Parts;
import org.waveplan.search.topology.bound.PriceBound;
import org.waveplan.search.topology.bound.TopologyBounds;
import org.waveplan.search.topology.rewire.OldLinks;
import org.waveplan.search.topology.shape.Metric;
import org.waveplan.search.topology.shape.Placement;
import org.waveplan.search.topology.shape.PlacementBound;
import org.waveplan.search.topology.shape.Shapes;

/**
 * Branch and bound over the ways to place the nodes on each of the {@link Shapes}. On one shape, any link prices bound
 * all placements at once, as a quadratic assignment problem. A branch is tried against the hops, then against the prices
 * that lately ruled others out, and then against prices made for its own mean traffic. The few whole designs that are
 * left are routed.
 */
final class ShapeProof implements Proof {
    /** Where a branch's prices come from, the cheapest first. */
    private enum Source {
        HOPS,
        KEPT,
        NEW
    }

    /** Beyond this no search ends, and a metric's tables grow as 2^N. */
    private static final int MOST_NODES = 12;

    private static final Source[] SOURCES = Source.values();
    private static final int KEPT_METRICS = 2;
    private static final int PRICE_ROUNDS = 8;
    private static final int LAST_PRICE_ROUNDS = 40;
    private static final double PRICE_STEP = 0.8;
    private static final int SHAPES_PER_SPLIT = 8;

    private final TopologyProblem problem;
    private final int size;
    private final SearchThread<Topology> thread;
    private final CandidateRouter router;
    private final Placement placement;
    private final PlacementBound placementBound;
    private final double[] meanTraffic;
    private final PriceBound priceBound;
    private final Metric hops;

    /** The metrics of this shape, the one that last ruled out a branch first. */
    private final Metric[] kept = new Metric[KEPT_METRICS];

    // For each count of placed nodes: the prices made for the branch, and a bound for each place of the next node.
    private final double[][] prices;
    private final double[][] boundsOfChoices;
    private final Payoff[][] payoffs;

    private int[] shape = {};
    private long shapes;
    private int keptCount;
    private double target;
    private double lowest;

    ShapeProof(TopologyProblem problem, SearchThread<Topology> thread, CandidateRouter router) {
        this.problem = problem;
        this.size = problem.size();
        this.thread = thread;
        this.router = router;
        this.placement = new Placement(problem.traffic());
        this.placementBound =
                new PlacementBound(placement, TopologyBounds.idleCapacity(problem.traffic()), thread.effort());
        this.meanTraffic = new double[size * size];
        this.priceBound = new PriceBound(size, problem.degree(), meanTraffic, thread.effort());
        this.hops = new Metric(size, thread.effort());
        Arrays.setAll(kept, unused -> new Metric(size, thread.effort()));
        this.prices = new double[size + 2][size * problem.degree()];
        this.boundsOfChoices = new double[size + 1][size];
        this.payoffs = new Payoff[size + 1][SOURCES.length];
        for (Payoff[] atDepth : payoffs) {
            Arrays.setAll(atDepth, unused -> new Payoff());
        }
        Arrays.fill(prices[0], 1);
    }

    /**
     * Says whether this beats a {@link LinkProof}. A retuning limit depends on the nodes' names, a ring is a single shape,
     * and from degree 3 on the shapes differ too little in their hops to be ruled out early.
     */
    static boolean suits(TopologyProblem problem) {
        return problem.size() <= MOST_NODES && problem.degree() == 2 && !new OldLinks(problem).limiting();
    }

    @Override
    public OptionalDouble searchShare(int shares, double below, Phase phase) {
        target = below;
        lowest = Double.POSITIVE_INFINITY;
        boolean finished = new Shapes(size, problem.degree(), thread.effort())
                .visit(thread.index(), shares, phase::goOn, heads -> searchShape(heads, phase));
        return finished ? OptionalDouble.of(lowest) : OptionalDouble.empty();
    }

    private boolean searchShape(int[] heads, Phase phase) {
        shape = heads;
        keptCount = 0;
        hops.set(shape, prices[0]);
        if (shapes++ % SHAPES_PER_SPLIT == 0) {
            placementBound.chooseSplit(hops);
        }
        return searchBranch(phase);
    }

    /** Searches all completions of the placement, and says whether the phase lasted. */
    private boolean searchBranch(Phase phase) {
        int placed = placement.placed();
        double cutoff = Math.min(target, thread.bestScore() * (1 - TIE));
        double bound = bound(cutoff);
        if (bound > cutoff || placed == size) {
            lowest = Math.min(lowest, bound > cutoff ? bound : Math.max(bound, route(cutoff)));
            return true;
        }
        long before = thread.effort().units();
        boolean going = phase.goOn();
        for (int choices = placement.choices(); going && choices != 0; choices &= choices - 1) {
            int place = Integer.numberOfTrailingZeros(choices);
            if (boundsOfChoices[placed][place] > cutoff) {
                lowest = Math.min(lowest, boundsOfChoices[placed][place]);
            } else {
                placement.placeNext(place);
                going = searchBranch(phase);
                placement.retract();
            }
        }
        for (Payoff payoff : payoffs[placed]) {
            payoff.searched(thread.effort().units() - before);
        }
        return going;
    }

    private double bound(double cutoff) {
        int placed = placement.placed();
        Arrays.fill(boundsOfChoices[placed], 0);
        System.arraycopy(prices[placed], 0, prices[placed + 1], 0, shape.length);
        double bound = 0;
        for (int source = 0; source < SOURCES.length && bound <= cutoff; source++) {
            Payoff payoff = payoffs[placed][source];
            if (placed == size || SOURCES[source] == Source.HOPS || payoff.isWorthTrying()) {
                long before = thread.effort().units();
                bound = Math.max(
                        bound,
                        switch (SOURCES[source]) {
                            case HOPS -> boundUnder(hops, cutoff);
                            case KEPT -> boundUnderKept(cutoff);
                            case NEW -> boundUnderNewPrices(cutoff);
                        });
                payoff.tried(thread.effort().units() - before, bound > cutoff);
            }
        }
        return bound;
    }

    private double boundUnderKept(double cutoff) {
        for (int rank = 0; rank < keptCount; rank++) {
            double bound = boundUnder(kept[rank], cutoff);
            if (bound > cutoff) {
                moveToFront(rank);
                return bound;
            }
        }
        return 0;
    }

    private double boundUnder(Metric metric, double cutoff) {
        double bound = placementBound.of(metric, cutoff);
        placementBound.raiseBoundsOfChoices(boundsOfChoices[placement.placed()]);
        return bound;
    }

    private double boundUnderNewPrices(double cutoff) {
        int placed = placement.placed();
        double[] own = prices[placed + 1];
        placement.meanTraffic(meanTraffic);
        double onAverage = placed == size
                ? priceBound.ascend(shape, own, LAST_PRICE_ROUNDS, PRICE_STEP, cutoff)
                : priceBound.ascend(shape, own, PRICE_ROUNDS, PRICE_STEP, Double.POSITIVE_INFINITY);
        if (onAverage <= cutoff) {
            return 0;
        }
        keptCount = Math.min(keptCount + 1, kept.length);
        moveToFront(keptCount - 1);
        kept[0].set(shape, own);
        return boundUnder(kept[0], cutoff);
    }

    private void moveToFront(int rank) {
        Metric moved = kept[rank];
        System.arraycopy(kept, 0, kept, 1, rank);
        kept[0] = moved;
    }

    private double route(double cutoff) {
        int[] heads = placement.headsOn(shape);
        return Parts.serve(problem, Topology.of(problem.degree(), heads))
                ? router.boundExactly(heads, cutoff)
                : Double.POSITIVE_INFINITY;
    }
}
