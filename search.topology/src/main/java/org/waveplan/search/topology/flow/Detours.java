package org.waveplan.search.topology.flow;

import java.util.Arrays;

/**
 * Pairs of path segments with the same two ends, between which a commodity's flow can shift.
 *
 * <p>A link's price grows exponentially with its load, so shifting flow from the dearer segment to the cheaper one
 * until they cost the same is a descent step on a soft maximum of the loads. The pairs are kept, because evening them
 * out again costs far less than finding them. Bar-Gera's traffic assignment by paired alternative segments does the
 * same for road networks.
 */
final class Detours {
    private static final int ATTEMPTS_PER_LINK = 3;

    // A record is the commodity, where its second segment starts, where it ends, and then the links of both segments.
    private static final int MIDDLE = 1;
    private static final int END = 2;
    private static final int HEADER = 3;

    private final Links links;
    private final PathTrees trees;
    private final Flows flows;
    private final double[] price;

    private final long[] onTreePath;
    private final long[] onWalk;
    private final int[] leftAt;
    private long search;

    private int[] records = new int[1024];
    private int size;
    private double steepness;

    Detours(Links links, PathTrees trees, Flows flows, double[] price) {
        this.links = links;
        this.trees = trees;
        this.flows = flows;
        this.price = price;
        onTreePath = new long[links.nodes];
        onWalk = new long[links.nodes];
        leftAt = new int[links.nodes];
    }

    /** Forgets all pairs; from now on a unit of load multiplies a link's price by e to the {@code steepness}. */
    void reset(double steepness) {
        this.steepness = steepness;
        size = 0;
    }

    /** Pairs each flow of a commodity that leaves its tree with the tree's path, and evens the pair out. */
    void collect(int commodity) {
        double[] flow = flows.ofCommodity[commodity];
        int[] order = trees.order[commodity];
        int[] next = trees.nextLink[commodity];
        int degree = links.degree;
        for (int position = trees.reached[commodity] - 1; position > 0; position--) {
            int node = order[position];
            for (int link = node * degree, end = link + degree; link < end; link++) {
                if (link != next[node] && flow[link] > 0) {
                    int attempts = 1;
                    while (pairUp(commodity, link) && flow[link] > 0 && attempts < ATTEMPTS_PER_LINK) {
                        attempts++;
                    }
                }
            }
        }
    }

    /** Evens out every pair once more. */
    void sweep() {
        for (int record = 0; record < size; record = records[record + END]) {
            shift(record);
        }
    }

    /** Follows the flow on a link until it rejoins the tree path; tells whether that stretch has run dry. */
    private boolean pairUp(int commodity, int firstLink) {
        double[] flow = flows.ofCommodity[commodity];
        int[] next = trees.nextLink[commodity];
        int[] head = links.head;
        int fork = links.tail[firstLink];
        int destination = trees.order[commodity][0];
        search++;
        for (int node = fork; node != destination; node = head[next[node]]) {
            onTreePath[node] = search;
        }
        onTreePath[destination] = search;
        if (size + HEADER + 2 * links.nodes > records.length) {
            records = Arrays.copyOf(records, 2 * (records.length + links.nodes));
        }

        int end = size + HEADER;
        int node = fork;
        do {
            int link = node == fork ? firstLink : next[node];
            if (flow[link] < flow[firstLink]) {
                link = links.fullestFrom(node, flow);
            }
            if (flow[link] <= 0) {
                // Flow that arrives and never leaves is rounding error.
                flows.add(commodity, records[end - 1], -flow[records[end - 1]]);
                return true;
            }
            onWalk[node] = search;
            leftAt[node] = end;
            records[end++] = link;
            node = head[link];
        } while (onTreePath[node] != search && onWalk[node] != search);
        if (onWalk[node] == search) {
            cancelCycle(commodity, leftAt[node], end);
            return true;
        }

        int record = size;
        records[record] = commodity;
        records[record + MIDDLE] = end;
        for (int along = fork; along != node; along = head[next[along]]) {
            records[end++] = next[along];
        }
        records[record + END] = end;
        size = end;
        return shift(record);
    }

    private void cancelCycle(int commodity, int from, int to) {
        double[] flow = flows.ofCommodity[commodity];
        double circling = Double.POSITIVE_INFINITY;
        for (int at = from; at < to; at++) {
            circling = Math.min(circling, flow[records[at]]);
        }
        move(flow, from, to, -circling, 1 / (1 + steepness * circling));
    }

    /** Shifts flow towards the cheaper segment of a pair; tells whether the first segment has run dry. */
    private boolean shift(int record) {
        int[] segments = records;
        double[] flow = flows.ofCommodity[segments[record]];
        int start = record + HEADER;
        int middle = segments[record + MIDDLE];
        int end = segments[record + END];
        // Starting above zero keeps the step finite should every price on both segments underflow.
        double firstCost = Double.MIN_NORMAL;
        double firstFlow = Double.POSITIVE_INFINITY;
        for (int at = start; at < middle; at++) {
            int link = segments[at];
            firstCost += price[link];
            firstFlow = flow[link] < firstFlow ? flow[link] : firstFlow;
        }
        double secondCost = Double.MIN_NORMAL;
        double secondFlow = Double.POSITIVE_INFINITY;
        for (int at = middle; at < end; at++) {
            int link = segments[at];
            secondCost += price[link];
            secondFlow = flow[link] < secondFlow ? flow[link] : secondFlow;
        }
        if ((firstCost > secondCost ? firstFlow : secondFlow) <= 0) {
            return firstFlow <= 0;
        }
        double newtonStep = (firstCost - secondCost) / ((firstCost + secondCost) * steepness);
        double volume = newtonStep > firstFlow ? firstFlow : newtonStep < -secondFlow ? -secondFlow : newtonStep;
        // The Padé form of exp is cheaper, and a shift that is undone restores the price.
        double half = 0.5 * steepness * volume;
        move(flow, start, middle, -volume, (1 - half) / (1 + half));
        move(flow, middle, end, volume, (1 + half) / (1 - half));
        return newtonStep >= firstFlow;
    }

    private void move(double[] flow, int from, int to, double volume, double priceFactor) {
        double[] load = flows.load;
        for (int at = from; at < to; at++) {
            int link = records[at];
            flow[link] += volume;
            load[link] += volume;
            price[link] *= priceFactor;
        }
    }
}
