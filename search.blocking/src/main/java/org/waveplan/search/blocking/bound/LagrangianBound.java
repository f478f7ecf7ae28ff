package org.waveplan.search.blocking.bound;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.search.Workers;
import org.waveplan.search.blocking.BlockingModel;
import org.waveplan.search.blocking.RouteTree;

/**
 * A lower bound on the blocking by Lagrangian decomposition. Each target buys its own converters at its own prices
 * ({@link TreeRelaxation}), and the takings of the best-paid sites, one for each converter to place, are refunded. A
 * real placement costs the targets no more than is refunded, so the result is a bound for any prices that are not
 * negative. Subgradient steps raise a price where a target buys more of a site than the consensus does.
 */
public final class LagrangianBound {
    /** Below this many hops in all, a pass is over before a second thread has woken. */
    private static final long HOPS_WORTH_SHARING = 200_000;

    private static final double ROUNDING_ALLOWANCE = 1e-13;
    private static final double MOST_STEP_GROWTH = 4;
    private static final int BISECTIONS = 40;

    private final int size;
    private final Workers workers;
    private final BooleanSupplier stopped;
    private final List<TreeRelaxation> relaxations;

    // By target and node. A price moves in proportion to the calls that pass through the node to the target.
    private final double[][] prices;
    private final double[][] bought;
    private final double[][] transit;

    private final double[] treeBounds;
    private final double[] totalTransit;
    private final double[] takings;
    private final double[] transitThatBuys;
    private final double[] consensus;
    private double stepLength;

    /** The state from which a branch resumes the ascent. */
    public static final class Snapshot {
        private final double[][] prices;
        private final double stepLength;

        private Snapshot(double[][] prices, double stepLength) {
            this.prices = Arrays.stream(prices).map(double[]::clone).toArray(double[][]::new);
            this.stepLength = stepLength;
        }
    }

    public LagrangianBound(BlockingModel model, Workers workers, BooleanSupplier stopped) {
        this.size = model.size();
        this.workers = workers;
        this.stopped = stopped;
        TreeRelaxation.Shape shape = TreeRelaxation.Shape.of(model);
        relaxations = Stream.generate(() -> new TreeRelaxation(model, shape))
                .limit(shape.hops() < HOPS_WORTH_SHARING ? 1 : workers.count())
                .toList();
        prices = new double[size][size];
        bought = new double[size][size];
        transit = new double[size][size];
        treeBounds = new double[size];
        totalTransit = new double[size];
        takings = new double[size];
        transitThatBuys = new double[size];
        consensus = new double[size];
        for (int target = 0; target < size; target++) {
            RouteTree tree = model.tree(target);
            for (int position = tree.size() - 1; position > 0; position--) {
                double passing = transit[target][tree.node[position]];
                totalTransit[tree.node[position]] += passing;
                if (tree.parent[position] > 0) {
                    transit[target][tree.node[tree.parent[position]]] += passing + tree.share[position];
                }
            }
        }
    }

    /** Returns the share of all calls that pass through a node. */
    public double transit(int node) {
        return totalTransit[node];
    }

    /** Returns how much of a converter the targets agree to put on an open site, from 0 to 1, as of the last step. */
    public double consensus(int node) {
        return consensus[node];
    }

    /** Returns what holds for every placement. A site that no call passes through is only ever a filler. */
    public Decision[] rootDecisions(ConverterProblem problem) {
        Decision[] decisions = new Decision[size];
        Arrays.fill(decisions, Decision.NONE);
        problem.candidates().forEach(node -> decisions[node] = totalTransit[node] > 0 ? Decision.OPEN : Decision.NONE);
        problem.fixed().forEach(node -> decisions[node] = Decision.CONVERTER);
        return decisions;
    }

    /** Returns the prices in one list, target by target. */
    public double[] prices() {
        double[] all = new double[size * size];
        for (int target = 0; target < size; target++) {
            System.arraycopy(prices[target], 0, all, target * size, size);
        }
        return all;
    }

    /** Takes the prices from such a list, which begins at this index. */
    void setPrices(double[] all, int first) {
        for (int target = 0; target < size; target++) {
            System.arraycopy(all, first + target * size, prices[target], 0, size);
        }
    }

    public Snapshot snapshot() {
        return new Snapshot(prices, stepLength);
    }

    public void restore(Snapshot snapshot) {
        Arrays.setAll(prices, target -> snapshot.prices[target].clone());
        stepLength = snapshot.stepLength;
    }

    /**
     * Returns the bound at the present prices for placements of {@code count} converters that keep the decisions, which
     * must leave a real choice. It also settles each open site whose other decision would lift the bound to
     * {@code cutoff}. A pass that is stopped gives a weaker bound, never a wrong one.
     */
    public double evaluate(Decision[] decisions, int count, double cutoff) {
        Workers.Task solveTree = (worker, target) -> treeBounds[target] = stopped.getAsBoolean()
                ? 0
                : relaxations.get(worker).solve(target, decisions, prices[target], bought[target]);
        if (relaxations.size() > 1) {
            workers.forEach(size, solveTree);
        } else {
            for (int target = 0; target < size; target++) {
                solveTree.run(0, target);
            }
        }
        Arrays.fill(takings, 0);
        Arrays.fill(transitThatBuys, 0);
        double bound = 0;
        for (int target = 0; target < size; target++) {
            bound += treeBounds[target] * (1 - ROUNDING_ALLOWANCE);
            for (int node = 0; node < size; node++) {
                takings[node] += prices[target][node];
                transitThatBuys[node] += transit[target][node] * bought[target][node];
            }
        }
        return refund(bound, decisions, count, cutoff);
    }

    private double refund(double paid, Decision[] decisions, int count, double cutoff) {
        int[] open = Decision.OPEN.nodesIn(decisions);
        int unpaid = open.length - (count - Decision.CONVERTER.nodesIn(decisions).length);
        double[] ascending = new double[open.length];
        Arrays.setAll(ascending, index -> takings[open[index]]);
        Arrays.sort(ascending);
        double bound = paid;
        for (int index = unpaid; index < open.length; index++) {
            bound -= ascending[index] * (1 + ROUNDING_ALLOWANCE);
        }
        if (bound < cutoff) {
            for (int node : open) {
                if (bound + (ascending[unpaid] - takings[node]) >= cutoff) {
                    decisions[node] = Decision.NONE;
                } else if (bound + (takings[node] - ascending[unpaid - 1]) >= cutoff) {
                    decisions[node] = Decision.CONVERTER;
                }
            }
        }
        return bound;
    }

    /** Moves the prices by Polyak's rule: as far as would raise the last bound by {@code rise}, were it linear. */
    public void step(Decision[] decisions, int count, double rise) {
        int[] open = Decision.OPEN.nodesIn(decisions);
        int toPlace = count - Decision.CONVERTER.nodesIn(decisions).length;
        if (stepLength == 0) {
            stepLength = rise;
        }
        agree(open, toPlace);
        double disagreement = 0;
        for (int target = 0; target < size; target++) {
            for (int node : open) {
                double excess = bought[target][node] - consensus[node];
                if (excess > 0 || prices[target][node] > 0) {
                    disagreement += transit[target][node] * excess * excess;
                }
            }
        }
        if (disagreement > 0) {
            stepLength = Math.min(MOST_STEP_GROWTH * stepLength, rise / disagreement);
            agree(open, toPlace);
        }
        for (int target = 0; target < size; target++) {
            double[] price = prices[target];
            for (int node : open) {
                double moved =
                        price[node] + stepLength * transit[target][node] * (bought[target][node] - consensus[node]);
                price[node] = moved > 0 ? moved : 0;
            }
        }
    }

    /**
     * Finds the consensus of {@code toPlace} converters after which the step leaves all partly chosen sites with equal
     * takings. Giving whole converters to the best-paid sites would be a subgradient too, but one that zigzags.
     */
    private void agree(int[] open, int toPlace) {
        double low = 0;
        double high = 0;
        for (int node : open) {
            high = Math.max(high, takings[node] + stepLength * transitThatBuys[node]);
        }
        for (int bisection = 0; bisection < BISECTIONS; bisection++) {
            double level = (low + high) / 2;
            double placed = 0;
            for (int node : open) {
                double share = ((takings[node] - level) / stepLength + transitThatBuys[node]) / totalTransit[node];
                consensus[node] = share > 1 ? 1 : share > 0 ? share : 0;
                placed += consensus[node];
            }
            if (placed > toPlace) {
                low = level;
            } else {
                high = level;
            }
        }
    }
}
