package org.waveplan.search.topology.bound;

import java.util.Arrays;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Effort;

/**
 * The dual bound of the routing problem. For any link prices, the cost of all traffic on cheapest paths, divided by the
 * sum of the prices, is at most the congestion, and for the best prices it is equal. A few rounds of subgradient ascent
 * with momentum get near that. No routing is built, so a round is just N shortest-path trees. For one thread.
 */
public final class PriceBound {
    /** A label is a distance with the last link in its low bits, so that one minimum updates both. */
    private static final int LINK_BITS = 24;

    private static final long LINK_MASK = (1L << LINK_BITS) - 1;
    private static final long UNREACHED = 1L << 62;
    private static final double TICKS_PER_PRICE = 4096;
    private static final double MOMENTUM = 0.5;

    private final int size;
    private final int degree;
    private final double[] traffic;
    private final int[] tails;
    private final long[] lengths;
    private final long[] labels;
    private final int[] queue;
    private final int[] queued;
    private final double[] arriving;
    private final double[] loads;
    private final double[] direction;
    private final double[] trialPrices;
    private final Effort effort;

    public PriceBound(TopologyProblem problem, Effort effort) {
        this(problem.size(), problem.degree(), problem.traffic().toArray(), effort);
    }

    /** Creates a bound on a traffic matrix that the caller may change between calls. */
    public PriceBound(int size, int degree, double[] traffic, Effort effort) {
        this.size = size;
        this.degree = degree;
        this.traffic = traffic;
        this.tails = Heads.tails(size, degree);
        this.lengths = new long[tails.length];
        this.labels = new long[size];
        this.queue = new int[size * (size + 2)];
        this.queued = new int[size];
        this.arriving = new double[size];
        this.loads = new double[tails.length];
        this.direction = new double[tails.length];
        this.trialPrices = new double[tails.length];
        this.effort = effort;
    }

    /**
     * Returns the best bound found, at once if it passes the cutoff. A demand without a path counts for nothing.
     *
     * @param prices where to start, none negative and with a mean near 1; they are replaced by the best found
     * @param firstStep the change of a mean price for a link with twice the mean load; it fades over the rounds
     */
    public double ascend(int[] heads, double[] prices, int rounds, double firstStep, double cutoff) {
        System.arraycopy(prices, 0, trialPrices, 0, prices.length);
        Arrays.fill(direction, 0);
        double best = 0;
        for (int round = 0; round < rounds; round++) {
            double bound = load(heads);
            if (bound > best) {
                best = bound;
                System.arraycopy(trialPrices, 0, prices, 0, prices.length);
            }
            if (bound > cutoff || bound == 0) {
                break;
            }
            reprice(bound, firstStep * (1 - 0.8 * round / rounds));
        }
        return best;
    }

    private void reprice(double meanLoad, double step) {
        double sum = Double.MIN_NORMAL;
        for (int link = 0; link < loads.length; link++) {
            double overload = Math.min(2, loads[link] / meanLoad - 1);
            direction[link] = MOMENTUM * direction[link] + (1 - MOMENTUM) * overload;
            trialPrices[link] = Math.max(0, trialPrices[link] + step * direction[link] * (1 + trialPrices[link]) / 2);
            sum += trialPrices[link];
        }
        for (int link = 0; link < loads.length; link++) {
            trialPrices[link] = trialPrices[link] / sum * loads.length;
        }
    }

    /** Puts all traffic on cheapest paths, and returns the price-weighted mean load. */
    private double load(int[] heads) {
        for (int link = 0; link < loads.length; link++) {
            lengths[link] = (1 + (long) (trialPrices[link] * TICKS_PER_PRICE)) << LINK_BITS | link;
            loads[link] = 0;
        }
        for (int source = 0; source < size; source++) {
            int visits = growTree(heads, source);
            System.arraycopy(traffic, source * size, arriving, 0, size);
            // A node's last visit comes after the visit of its parent that labelled it, so traffic drains to the
            // source.
            for (int at = visits - 1; at > 0; at--) {
                int node = queue[at];
                int link = (int) (labels[node] & LINK_MASK);
                loads[link] += arriving[node];
                arriving[tails[link]] += arriving[node];
                arriving[node] = 0;
            }
            effort.add(visits * (6 + 4L * degree));
        }
        double cost = 0;
        double priceSum = 0;
        for (int link = 0; link < loads.length; link++) {
            cost += loads[link] * (lengths[link] >> LINK_BITS);
            priceSum += (double) (lengths[link] >> LINK_BITS);
        }
        return cost / priceSum;
    }

    /** Bellman-Ford with a queue, by masks instead of branches, which would be mispredicted half the time. */
    private int growTree(int[] heads, int source) {
        Arrays.fill(labels, UNREACHED);
        labels[source] = 0;
        queue[0] = source;
        int visits = 1;
        for (int at = 0; at < visits; at++) {
            int node = queue[at];
            queued[node] = 0;
            long distance = labels[node] & ~LINK_MASK;
            for (int link = node * degree, end = link + degree; link < end; link++) {
                int head = heads[link];
                long change = distance + lengths[link] - labels[head];
                long shorter = change >> 63;
                labels[head] += change & shorter;
                queue[visits] = head;
                visits += (int) shorter & 1 & ~queued[head];
                queued[head] |= (int) shorter & 1;
            }
        }
        return visits;
    }
}
