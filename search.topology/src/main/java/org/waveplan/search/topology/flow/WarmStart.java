package org.waveplan.search.topology.flow;

import java.util.Arrays;

/**
 * A design's routing and prices, kept to start the routing of similar designs. Links are matched by their ends, so a
 * neighbour may list a node's links in another order.
 */
final class WarmStart {
    private static final int NEW = -1;

    /** Beyond this share of changed links, repairing the routing costs more than it saves. */
    private static final double MAX_CHANGED_SHARE = 0.1;

    private final Links keptLinks;
    private final Flows keptFlows;
    private final double[] keptPrice;

    /** For each link of the neighbour, the kept link with the same ends, or {@link #NEW}. */
    private final int[] counterpart;

    private final boolean[] survives;
    private final int[] removed;
    private int removedCount;

    private final double[] stranded;
    private final int[] nextLink;

    WarmStart(int commodities, int nodes, int degree) {
        keptLinks = new Links(nodes, degree);
        keptFlows = new Flows(commodities, keptLinks.count);
        keptPrice = new double[keptLinks.count];
        counterpart = new int[keptLinks.count];
        survives = new boolean[keptLinks.count];
        removed = new int[keptLinks.count];
        stranded = new double[nodes];
        nextLink = new int[nodes];
    }

    void keep(Links links, Flows flows, double[] price) {
        keptLinks.set(links.head);
        keptFlows.copyFrom(flows);
        double mean = Arrays.stream(price).sum() / Math.max(1, links.inUse());
        Arrays.setAll(keptPrice, link -> price[link] / mean);
    }

    /** Matches a design's links with the kept ones and tells whether few enough differ. */
    boolean resembles(Links links) {
        Arrays.fill(survives, false);
        for (int link = 0; link < links.count; link++) {
            counterpart[link] = NEW;
            for (int kept = links.tail[link] * links.degree, end = kept + links.degree; kept < end; kept++) {
                if (!survives[kept] && keptLinks.head[kept] == links.head[link]) {
                    counterpart[link] = kept;
                    survives[kept] = true;
                    break;
                }
            }
        }
        removedCount = 0;
        for (int kept = 0; kept < links.count; kept++) {
            if (!survives[kept]) {
                removed[removedCount++] = kept;
            }
        }
        return removedCount <= MAX_CHANGED_SHARE * links.count;
    }

    /** The load that a link of the matched design had. */
    double load(int link) {
        return counterpart[link] == NEW ? keptFlows.congestion() : keptFlows.load[counterpart[link]];
    }

    void inheritPrices(Links links, double[] price, double floor) {
        for (int link = 0; link < links.count; link++) {
            double inherited = counterpart[link] == NEW ? 1 : Math.max(floor, keptPrice[counterpart[link]]);
            price[link] = links.exists(link) ? inherited : 0;
        }
    }

    /** Copies the flows, and sends what used a removed link from that link's tail down the design's trees. */
    void inheritFlows(Links links, PathTrees trees, Flows flows) {
        for (int link = 0; link < links.count; link++) {
            flows.load[link] = counterpart[link] == NEW ? 0 : keptFlows.load[counterpart[link]];
        }
        for (int commodity = 0; commodity < flows.ofCommodity.length; commodity++) {
            double[] kept = keptFlows.ofCommodity[commodity];
            double[] flow = flows.ofCommodity[commodity];
            for (int link = 0; link < links.count; link++) {
                flow[link] = counterpart[link] == NEW ? 0 : kept[counterpart[link]];
            }
            Arrays.fill(stranded, 0);
            for (int each = 0; each < removedCount; each++) {
                int link = removed[each];
                stranded[keptLinks.tail[link]] += kept[link];
                stranded[keptLinks.head[link]] -= kept[link];
            }
            for (int each = 0; each < removedCount; each++) {
                withdrawFrom(keptLinks.head[removed[each]], commodity, trees.order[commodity][0], links, flows);
            }
            trees.send(commodity, stranded, flows);
        }
    }

    /** Takes back the flow that leaves a node but no longer reaches it. */
    private void withdrawFrom(int start, int commodity, int destination, Links links, Flows flows) {
        double[] flow = flows.ofCommodity[commodity];
        while (start != destination && stranded[start] < 0) {
            // After as many hops as there are nodes the walk is inside a cycle, which is then withdrawn instead.
            int end = start;
            int hops = 0;
            while (end != destination && stranded[end] <= 0 && hops < links.nodes) {
                nextLink[end] = links.fullestFrom(end, flow);
                if (flow[nextLink[end]] <= 0) {
                    break;
                }
                end = links.head[nextLink[end]];
                hops++;
            }
            if (hops == 0) {
                return;
            } else if (hops == links.nodes) {
                withdraw(end, end, Double.POSITIVE_INFINITY, commodity, links, flows);
            } else {
                double limit = stranded[end] > 0 ? Math.min(stranded[end], -stranded[start]) : -stranded[start];
                double taken = withdraw(start, end, limit, commodity, links, flows);
                stranded[start] += taken;
                stranded[end] -= taken;
            }
        }
    }

    private double withdraw(int from, int to, double limit, int commodity, Links links, Flows flows) {
        double taken = limit;
        int node = from;
        do {
            taken = Math.min(taken, flows.ofCommodity[commodity][nextLink[node]]);
            node = links.head[nextLink[node]];
        } while (node != to);
        node = from;
        do {
            flows.add(commodity, nextLink[node], -taken);
            node = links.head[nextLink[node]];
        } while (node != to);
        return taken;
    }
}
