package org.waveplan.search.topology.lagrange;

import java.util.Arrays;
import org.waveplan.model.Certificate;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Effort;
import org.waveplan.search.topology.bound.TopologyBounds;
import org.waveplan.search.topology.rewire.OldLinks;

/**
 * The bound that {@link Multipliers} prove for every topology of a problem.
 *
 * <p>Take any design with congestion z, and let each link have its tail's price. Its links, filled to z, pay P z times
 * the sum of the prices. Part of that is paid by idle capacity, which flows from the nodes that receive more than they
 * send to the others, and takes two hops or more unless a link joins the two. The rest is paid by the traffic, and is at
 * least what cheapest paths cost. Those paths form a tree from each source, which
 *
 * <ul>
 *   <li>reaches each of its targets once, and any other node at most once;
 *   <li>has only links of the design, so that no node has more than P children;
 *   <li>has a given link at depth k for at most P^(k-1) sources, since no more are k - 1 hops before it.
 * </ul>
 *
 * <p>Rewards and rents take the place of these rules, all but the P children, and tolls that of the design's degrees.
 * What is left falls apart into a {@link SourceTree} for each source and a yes or no for each link.
 */
public final class LagrangianBound {
    /** How many typical hops a path may pay in transit beyond the depth of a full tree. */
    private static final int SPARE_HOPS = 1;

    private static final double ROUNDING = 1e-9;

    final int size;
    final int degree;

    /** The ticks from which on no path earns anything. */
    private final int horizon;

    /** The mean demand, in which {@link #volumes} are counted. */
    final double unit;

    final double[] volumes;

    /** What each node receives less what it sends. */
    final double[] surpluses;

    final OldLinks oldLinks;
    final Multipliers multipliers;
    final SourceTree tree;

    LagrangianBound(TopologyProblem problem, Multipliers multipliers, Effort effort) {
        this.size = problem.size();
        this.degree = problem.degree();
        this.horizon = (fullTreeDepth(problem) + SPARE_HOPS) * Multipliers.TICKS;
        this.unit = Math.max(Double.MIN_NORMAL, problem.traffic().total() / size / (size - 1));
        this.volumes = Arrays.stream(problem.traffic().toArray())
                .map(volume -> volume / unit)
                .toArray();
        this.surpluses = Arrays.stream(TopologyBounds.surpluses(problem.traffic()))
                .map(surplus -> surplus / unit)
                .toArray();
        this.oldLinks = new OldLinks(problem);
        this.multipliers = multipliers;
        this.tree = new SourceTree(degree, horizon, volumes, multipliers, effort);
    }

    /**
     * Returns the bound that a certificate's multipliers prove, which is 0 if it has none.
     *
     * @throws org.waveplan.model.InvalidDesignException if they do not fit the problem
     */
    public static double provenBy(TopologyProblem problem, Certificate certificate) {
        if (!Multipliers.areIn(certificate)) {
            return 0;
        }
        return new LagrangianBound(problem, Multipliers.of(problem, certificate), new Effort()).prove();
    }

    static int fullTreeDepth(TopologyProblem problem) {
        int depth = 0;
        for (long reach = 0; reach < problem.size() - 1; reach = (reach + 1) * problem.degree()) {
            depth++;
        }
        return depth;
    }

    private double prove() {
        capMultipliers();
        double paid = 0;
        for (int source = 0; source < size; source++) {
            paid += leastPayment(source);
        }
        double[] rents = new double[size * size];
        sumRents(rents);
        return Math.max(0, congestion(paid, rents) * unit * (1 - ROUNDING));
    }

    /** Returns the bound in mean demands, given what all sources pay and the links' rents. */
    double congestion(double paid, double[] rents) {
        double pricesOfLinks = degree * Arrays.stream(multipliers.nodePrices).sum() / Multipliers.TICKS;
        return (paid - mostRent(rents)) / pricesOfLinks;
    }

    /**
     * Lets nothing earn beyond the horizon, which leaves no reward for a node that a tree need not reach, and lets no
     * idle capacity be charged more than a second hop costs.
     */
    void capMultipliers() {
        for (int pair = 0; pair < volumes.length; pair++) {
            multipliers.rewards[pair] =
                    Math.min(multipliers.rewards[pair], volumes[pair] * horizon / Multipliers.TICKS);
        }
        double cheapestHop = Arrays.stream(multipliers.nodePrices).min().orElseThrow() / Multipliers.TICKS;
        for (int node = 0; node < size; node++) {
            multipliers.idleCharges[node] = Math.min(multipliers.idleCharges[node], cheapestHop / 2);
        }
    }

    /**
     * Returns the least that a node's traffic and idle capacity pay in prices and rents. It leaves {@link #tree} solved
     * for that source.
     */
    double leastPayment(int source) {
        double paid = ownLoad(source) * multipliers.nodePrices[source] / Multipliers.TICKS
                + Math.abs(surpluses[source]) * multipliers.idleCharges[source];
        for (int target = 0; target < size; target++) {
            paid += target == source ? 0 : multipliers.rewards[source * size + target];
        }
        return paid - tree.solve(source);
    }

    /** Returns the traffic and the idle capacity that start at a node. */
    double ownLoad(int node) {
        double load = Math.max(0, surpluses[node]);
        for (int target = 0; target < size; target++) {
            load += volumes[node * size + target];
        }
        return load;
    }

    /** Returns the most idle capacity that starts at a link's tail and ends at its head. */
    double directIdle(int from, int to) {
        return Math.max(0, Math.min(surpluses[from], -surpluses[to]));
    }

    /** Returns the charges that a link gives back to a unit of the idle capacity that needs no other link. */
    double idleRefund(int from, int to) {
        return Math.max(0, multipliers.idleCharges[from] + multipliers.idleCharges[to]);
    }

    /** Finds the most that each link can collect in rents and give back in charges. */
    void sumRents(double[] rents) {
        Arrays.setAll(rents, pair -> directIdle(pair / size, pair % size) * idleRefund(pair / size, pair % size));
        for (int depth = 0; depth < multipliers.depthRents.length; depth++) {
            addTo(rents, Math.pow(degree, depth), multipliers.depthRents[depth]);
        }
        for (double[] ofSource : multipliers.sourceRents) {
            addTo(rents, 1, ofSource);
        }
    }

    private static void addTo(double[] sums, double times, double[] terms) {
        for (int at = 0; at < sums.length; at++) {
            sums[at] += times * terms[at];
        }
    }

    /** Returns the most rent that the links of any design collect, by the dual of that assignment problem. */
    private double mostRent(double[] rents) {
        double income = -multipliers.keepBonus[0] * leastKept();
        for (int from = 0; from < size; from++) {
            income += degree * (multipliers.outTolls[from] + multipliers.inTolls[from]);
            for (int to = 0; to < size; to++) {
                income += from == to ? 0 : Math.max(0, netIncome(from, to, rents));
            }
        }
        return income;
    }

    /** Returns what a link collects, less its tolls. */
    double netIncome(int from, int to, double[] rents) {
        return rents[from * size + to]
                + (oldLinks.contains(from, to) ? multipliers.keepBonus[0] : 0)
                - multipliers.outTolls[from]
                - multipliers.inTolls[to];
    }

    /** Returns how many old links every design has. */
    int leastKept() {
        return size * degree - oldLinks.mostNew();
    }
}
