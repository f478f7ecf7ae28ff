package org.waveplan.search.topology.lagrange;

import java.util.Arrays;
import org.waveplan.search.parallel.Effort;

/**
 * The most profitable tree from one source in which no node has more than P children, by dynamic programming. Reaching a
 * node earns its reward, less its volume times the prices of the nodes in between, less the rents of the link into it. A
 * node may appear many times, which is the relaxation: the rewards are there to discourage it.
 *
 * <p>A <em>state</em> is a depth and the ticks paid on the way. All depths without a rent of their own count as one.
 * For one thread.
 */
final class SourceTree {
    /** Receives the links of a tree. */
    interface Visitor {
        /**
         * Says that a link appears so many times at a depth, counted from 0 and no deeper than the first without rent.
         *
         * @param volume what the link carries in all those places
         */
        void link(int from, int to, int depth, double times, double volume);
    }

    private static final int NO_CHILD = -1;

    private final int size;
    private final int degree;
    private final int horizon;
    private final int deepest;
    private final double[] volumes;
    private final Multipliers multipliers;
    private final Effort effort;
    private final double[] noRents;

    // For each state: the nodes whose subtrees make a profit, the best first, and each node's children.
    private final int[] gainfulCount;
    private final int[][] gainful;
    private final double[][] profits;
    private final int[][] children;
    private final double[][] carried;
    private final double[][] appearances;
    private final int[] solved;
    private final int[] rootChildren;
    private final double[] bestGains;
    private int solvedCount;
    private int source;
    private double[] sourceRents;

    /** Creates a search whose paths end before {@code horizon} ticks, where no reward may outweigh the cost. */
    SourceTree(int degree, int horizon, double[] volumes, Multipliers multipliers, Effort effort) {
        this.size = multipliers.nodePrices.length;
        this.degree = degree;
        this.horizon = horizon;
        this.deepest = multipliers.depthRents.length;
        this.volumes = volumes;
        this.multipliers = multipliers;
        this.effort = effort;
        this.noRents = new double[size * size];
        this.sourceRents = noRents;
        int states = (deepest + 1) * horizon;
        this.gainfulCount = new int[states];
        this.gainful = new int[states][size];
        this.profits = new double[states][size];
        this.children = new int[states][size * degree];
        this.carried = new double[states][size];
        this.appearances = new double[states][size];
        this.solved = new int[states];
        this.rootChildren = new int[degree];
        this.bestGains = new double[degree];
    }

    /** Returns the profit of a source's best tree. */
    double solve(int from) {
        source = from;
        sourceRents = from < multipliers.sourceRents.length ? multipliers.sourceRents[from] : noRents;
        Arrays.fill(gainfulCount, -1);
        solvedCount = 0;
        return chooseChildren(from, 0, 0, rootChildren, 0);
    }

    /** Returns the most that a node gains from children in the given state, and lists them. */
    private double chooseChildren(int node, int depth, int ticks, int[] chosen, int first) {
        chosen[first] = NO_CHILD;
        if (ticks >= horizon) {
            return 0;
        }
        int state = depth * horizon + ticks;
        if (gainfulCount[state] < 0) {
            solveState(depth, ticks);
        }
        int[] candidates = gainful[state];
        double[] profit = profits[state];
        double[] depthRents = depth < deepest ? multipliers.depthRents[depth] : noRents;
        int count = 0;
        int rank = 0;
        double toBeat = 0;
        // Rents are never negative, so the scan can end at the first profit that is too small without them.
        for (int end = gainfulCount[state]; rank < end && profit[rank] > toBeat; rank++) {
            int child = candidates[rank];
            double gain = profit[rank] - depthRents[node * size + child] - sourceRents[node * size + child];
            if (gain > toBeat && child != node) {
                int at = count < degree ? count++ : degree - 1;
                for (; at > 0 && gain > bestGains[at - 1]; at--) {
                    bestGains[at] = bestGains[at - 1];
                    chosen[first + at] = chosen[first + at - 1];
                }
                bestGains[at] = gain;
                chosen[first + at] = child;
                toBeat = count == degree ? bestGains[degree - 1] : 0;
            }
        }
        effort.add(20 + 7L * rank);
        double sum = 0;
        for (int at = 0; at < count; at++) {
            sum += bestGains[at];
        }
        if (count < degree) {
            chosen[first + count] = NO_CHILD;
        }
        return sum;
    }

    private void solveState(int depth, int ticks) {
        int state = depth * horizon + ticks;
        int[] nodes = gainful[state];
        double[] profit = profits[state];
        int nextDepth = Math.min(depth + 1, deepest);
        int count = 0;
        for (int node = 0; node < size; node++) {
            if (node != source) {
                int nextTicks = ticks + (int) multipliers.nodePrices[node];
                double gain = multipliers.rewards[source * size + node]
                        - volumes[source * size + node] * ticks / Multipliers.TICKS
                        + chooseChildren(node, nextDepth, nextTicks, children[state], node * degree);
                if (gain > 0) {
                    int at = count++;
                    for (; at > 0 && gain > profit[at - 1]; at--) {
                        profit[at] = profit[at - 1];
                        nodes[at] = nodes[at - 1];
                    }
                    profit[at] = gain;
                    nodes[at] = node;
                }
            }
        }
        effort.add(8L * size + (long) count * count / 2);
        gainfulCount[state] = count;
        solved[solvedCount++] = state;
    }

    /** Shows the visitor every link of the tree that was last solved. */
    void visit(Visitor visitor) {
        for (int at = 0; at < solvedCount; at++) {
            Arrays.fill(appearances[solved[at]], 0);
            Arrays.fill(carried[solved[at]], -1);
        }
        visitChildren(source, 0, rootChildren, 0, 1, visitor);
        // A state is solved after all that lie below it, so the reverse order has parents first.
        for (int at = solvedCount - 1; at >= 0; at--) {
            int state = solved[at];
            for (int rank = 0; rank < gainfulCount[state]; rank++) {
                int node = gainful[state][rank];
                double times = appearances[state][node];
                if (times > 0) {
                    visitChildren(node, below(state, node), children[state], node * degree, times, visitor);
                }
            }
        }
        effort.add(2L * solvedCount * size);
    }

    private void visitChildren(int node, int state, int[] chosen, int first, double times, Visitor visitor) {
        for (int at = first; at < first + degree && chosen[at] != NO_CHILD; at++) {
            appearances[state][chosen[at]] += times;
            visitor.link(node, chosen[at], state / horizon, times, times * subtreeVolume(state, chosen[at]));
            effort.add(30);
        }
    }

    private double subtreeVolume(int state, int node) {
        if (carried[state][node] < 0) {
            double volume = volumes[source * size + node];
            for (int at = node * degree; at < (node + 1) * degree && children[state][at] != NO_CHILD; at++) {
                volume += subtreeVolume(below(state, node), children[state][at]);
            }
            carried[state][node] = volume;
        }
        return carried[state][node];
    }

    /** Returns the state of a node's children. */
    private int below(int state, int node) {
        return Math.min(state / horizon + 1, deepest) * horizon + state % horizon + (int) multipliers.nodePrices[node];
    }
}
