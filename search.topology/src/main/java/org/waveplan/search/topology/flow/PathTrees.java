package org.waveplan.search.topology.flow;

import java.util.Arrays;

/**
 * For each commodity, a tree of cheapest paths to its destination.
 *
 * <p>Prices change little between visits, so a tree is repaired, not rebuilt: one label-correcting pass in tree order
 * takes O(links), needs no heap, and mostly changes nothing.
 */
final class PathTrees {
    /** For each commodity, each node's first link towards the destination. */
    final int[][] nextLink;

    /** For each commodity, the {@link #reached} nodes, each after the next node on its path. */
    final int[][] order;

    final int[] reached;

    private final Links links;
    private final Demands demands;
    private final int[] hops;
    private final double[] distance;
    private final int[] formerOrder;
    private final int[] pending;
    private final boolean[] placed;

    PathTrees(Links links, Demands demands) {
        this.links = links;
        this.demands = demands;
        nextLink = new int[demands.commodities()][links.nodes];
        order = new int[demands.commodities()][links.nodes];
        reached = new int[demands.commodities()];
        hops = new int[links.nodes];
        distance = new double[links.nodes];
        formerOrder = new int[links.nodes];
        pending = new int[links.nodes];
        placed = new boolean[links.nodes];
    }

    /**
     * Starts over with paths of fewest hops.
     *
     * @return the mean link load on those paths, which bounds the congestion; infinity if a demand has no path
     */
    double plant() {
        double hopVolume = 0;
        for (int commodity = 0; commodity < reached.length; commodity++) {
            reached[commodity] =
                    links.searchTowards(demands.destination[commodity], order[commodity], nextLink[commodity], hops);
            hopVolume += demands.hopVolume(commodity, hops);
        }
        return hopVolume / Math.max(1, links.inUse());
    }

    /** Whether every node reaches every destination. */
    boolean spanAllNodes() {
        for (int count : reached) {
            if (count < links.nodes) {
                return false;
            }
        }
        return true;
    }

    /** Sends what each node has {@code waiting} down a commodity's tree, using that array up. */
    void send(int commodity, double[] waiting, Flows flows) {
        int[] nodes = order[commodity];
        for (int position = reached[commodity] - 1; position > 0; position--) {
            int node = nodes[position];
            if (waiting[node] > 0) {
                int link = nextLink[commodity][node];
                flows.add(commodity, link, waiting[node]);
                waiting[links.head[link]] += waiting[node];
            }
        }
    }

    /**
     * The bound that link prices prove, by weak duality: any routing pays at least the cheapest path for each demand,
     * and at most the congestion times the sum of the prices. Leaves every tree cheapest.
     */
    double dualBound(double[] price) {
        double paid = 0;
        for (int commodity = 0; commodity < reached.length; commodity++) {
            boolean changed = improve(commodity, price);
            while (changed) {
                changed = relax(commodity, price);
            }
            int[] nodes = order[commodity];
            double[] volume = demands.volume[commodity];
            for (int position = 1; position < reached[commodity]; position++) {
                paid += volume[nodes[position]] * distance[nodes[position]];
            }
        }
        double priceSum = 0;
        for (double each : price) {
            priceSum += each;
        }
        return priceSum > 0 ? paid / priceSum : 0;
    }

    /** Makes one repair pass over a commodity's tree and tells whether it changed. */
    boolean improve(int commodity, double[] price) {
        int[] nodes = order[commodity];
        int[] next = nextLink[commodity];
        if (reached[commodity] < links.nodes) {
            Arrays.fill(distance, Double.POSITIVE_INFINITY);
        }
        distance[nodes[0]] = 0;
        for (int position = 1, end = reached[commodity]; position < end; position++) {
            int link = next[nodes[position]];
            distance[nodes[position]] = distance[links.head[link]] + price[link];
        }
        return relax(commodity, price);
    }

    private boolean relax(int commodity, double[] price) {
        int[] nodes = order[commodity];
        int[] next = nextLink[commodity];
        int[] head = links.head;
        int degree = links.degree;
        boolean changed = false;
        for (int position = 1, end = reached[commodity]; position < end; position++) {
            int node = nodes[position];
            double least = distance[head[next[node]]] + price[next[node]];
            for (int link = node * degree, last = link + degree; link < last; link++) {
                double through = distance[head[link]] + price[link];
                // Only a strict gain switches links, which keeps the tree free of cycles.
                if (through < least) {
                    least = through;
                    next[node] = link;
                    changed = true;
                }
            }
            distance[node] = least;
        }
        if (changed) {
            restoreOrder(nodes, next, reached[commodity]);
        }
        return changed;
    }

    private void restoreOrder(int[] nodes, int[] next, int count) {
        System.arraycopy(nodes, 0, formerOrder, 0, count);
        Arrays.fill(placed, false);
        placed[nodes[0]] = true;
        int filled = 1;
        for (int position = 1; position < count; position++) {
            int depth = 0;
            for (int node = formerOrder[position]; !placed[node]; node = links.head[next[node]]) {
                placed[node] = true;
                pending[depth++] = node;
            }
            while (depth > 0) {
                nodes[filled++] = pending[--depth];
            }
        }
    }
}
