package org.waveplan.search.topology.lagrange;

import java.util.Arrays;
import org.waveplan.search.parallel.Effort;

/**
 * The design that collects the most rent, smoothed: each link is present by a share that rises with its net income, and the
 * tolls move until every node has its degree, as in Sinkhorn's scaling. Whole links would flicker from step to step.
 */
final class FractionalLinks {
    /** A link whose income is this many temperatures below 0 is absent. */
    private static final double ABSENT = 12;

    /** The longest Newton step, in temperatures. */
    private static final double LONGEST_STEP = 2;

    /** The share of each link, by pair. */
    final double[] shares;

    private final LagrangianBound bound;
    private final int size;
    private final double[] incomes;
    private final int[][] linksOut;
    private final int[][] linksIn;
    private final int[] oldLinks;
    private final double[] sorted;
    private final Effort effort;

    FractionalLinks(LagrangianBound bound, Effort effort) {
        this.bound = bound;
        this.size = bound.size;
        this.shares = new double[size * size];
        this.incomes = new double[size * size];
        this.linksOut = new int[size][size - 1];
        this.linksIn = new int[size][size - 1];
        for (int node = 0; node < size; node++) {
            for (int rank = 0; rank < size - 1; rank++) {
                int other = rank < node ? rank : rank + 1;
                linksOut[node][rank] = node * size + other;
                linksIn[node][rank] = other * size + node;
            }
        }
        this.oldLinks = bound.oldLinks.links().stream()
                .mapToInt(link -> link.from() * size + link.to())
                .toArray();
        this.sorted = new double[size - 1];
        this.effort = effort;
    }

    /** Moves the bonus for old links and the tolls by one sweep, and sets the shares. */
    void balance(double[] rents, double temperature) {
        Multipliers multipliers = bound.multipliers;
        for (int pair = 0; pair < incomes.length; pair++) {
            incomes[pair] = bound.netIncome(pair / size, pair % size, rents);
        }
        if (bound.oldLinks.limiting()) {
            double fall = Math.min(multipliers.keepBonus[0], excessToll(oldLinks, bound.leastKept(), temperature));
            multipliers.keepBonus[0] -= charge(oldLinks, fall);
        }
        for (int node = 0; node < size; node++) {
            multipliers.outTolls[node] += fitDegree(linksOut[node], temperature);
        }
        for (int node = 0; node < size; node++) {
            multipliers.inTolls[node] += fitDegree(linksIn[node], temperature);
        }
        for (int[] links : linksOut) {
            for (int link : links) {
                shares[link] = share(incomes[link] / temperature);
            }
        }
        effort.add(200L * shares.length);
    }

    /** Charges a node's links so that they have the degree in all, and returns the charge. */
    private double fitDegree(int[] links, double temperature) {
        for (int rank = 0; rank < links.length; rank++) {
            sorted[rank] = incomes[links[rank]];
        }
        Arrays.sort(sorted);
        double between = (sorted[links.length - bound.degree] + sorted[links.length - bound.degree - 1]) / 2;
        double toll = charge(links, between);
        toll += charge(links, excessToll(links, bound.degree, temperature));
        return toll + charge(links, excessToll(links, bound.degree, temperature));
    }

    /** Returns a Newton step towards the toll at which the links' shares have the wanted sum. */
    private double excessToll(int[] links, int wanted, double temperature) {
        double sum = 0;
        double slope = Double.MIN_NORMAL;
        for (int link : links) {
            double share = share(incomes[link] / temperature);
            sum += share;
            slope += share * (1 - share);
        }
        return temperature * Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, (sum - wanted) / slope));
    }

    private double charge(int[] links, double toll) {
        for (int link : links) {
            incomes[link] -= toll;
        }
        return toll;
    }

    private static double share(double income) {
        return income < -ABSENT ? 0 : 1 / (1 + StrictMath.exp(-income));
    }
}
