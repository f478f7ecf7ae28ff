package org.waveplan.search.spectrum.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waveplan.search.graph.Digraph;
import org.waveplan.search.graph.MinHeap;

/**
 * Finds the route that costs least when each of its slots pays a price, and its width depends on its length. This is
 * exact: where the path of least price is not also of least width, label setting keeps every path that is not both
 * dearer and longer than another. Among equal prices it prefers the short. Reusable, for one thread.
 */
public final class CheapestRoute {
    /** Length breaks ties by adding at most this share of all prices, so each hop can be dearer by as much. */
    static final double TIE_SHARE = 1e-12;

    private static final int NO_LABEL = -1;

    private final Instance instance;
    private final Digraph graph;
    private final double totalKm;
    private final int[] closures;
    private final double[] settledKm;
    private final double[] leastKey;
    private final double[] nothingAhead;
    private final MinHeap open = new MinHeap();
    private int[] parents = new int[64];
    private int[] links = new int[64];
    private double[] paid = new double[64];
    private double[] km = new double[64];
    private int labels;
    private double leastPrice;
    private double cost;
    private int @Nullable [] found;
    private long work;

    public CheapestRoute(Instance instance) {
        this.instance = instance;
        graph = instance.graph();
        totalKm = 1 + IntStream.range(0, graph.arcs()).mapToDouble(instance::km).sum();
        closures = new int[graph.arcs()];
        settledKm = new double[graph.nodes()];
        leastKey = new double[graph.nodes()];
        nothingAhead = new double[graph.nodes()];
    }

    /** Makes routes survive a failure, until {@link #allowAll}. */
    public void avoid(int failure) {
        for (int link : instance.linksCutBy(failure)) {
            closures[link]++;
        }
    }

    public void allowAll() {
        Arrays.fill(closures, 0);
    }

    /** Returns the shortest route in km, if it is within reach. */
    public @Nullable SizedRoute shortest(Commodity commodity) {
        return cheapest(commodity, new double[instance.cliqueCount()], 0, null);
    }

    /**
     * Returns the cheapest route, if any is within reach.
     *
     * @param prices for each clique
     * @param scale at least the sum of the prices
     * @param ahead the least price from entering each node to the target, if it is known
     */
    public @Nullable SizedRoute cheapest(
            Commodity commodity, double[] prices, double scale, double @Nullable [] ahead) {
        int narrowest = instance.narrowest(commodity);
        cost = Double.POSITIVE_INFINITY;
        leastPrice = Double.POSITIVE_INFINITY;
        found = null;
        double perKm = scale > 0 ? TIE_SHARE * scale / totalKm : 1;
        if (narrowest != Commodity.OUT_OF_REACH) {
            search(commodity, prices, perKm, ahead == null ? nothingAhead : ahead, false);
            if (narrowest * leastPrice < cost) {
                search(commodity, prices, perKm, ahead == null ? nothingAhead : ahead, true);
            }
        }
        int[] route = found;
        return route == null ? null : instance.route(commodity, route);
    }

    /** Returns what the last route costs, or positive infinity if there was none. */
    public double cost() {
        return cost;
    }

    /** Returns how many labels were made so far, as a measure of time that repeats. */
    public long work() {
        return work;
    }

    private void search(Commodity commodity, double[] prices, double perKm, double[] ahead, boolean byLengthToo) {
        double[] kmAhead = instance.kmToTarget(commodity.target());
        int narrowest = instance.narrowest(commodity);
        Arrays.fill(settledKm, Double.POSITIVE_INFINITY);
        Arrays.fill(leastKey, Double.POSITIVE_INFINITY);
        open.clear();
        labels = 0;
        open.push(0, label(NO_LABEL, NO_LABEL, 0, 0));
        while (!open.isEmpty()) {
            int label = open.pop();
            int node = label == 0 ? commodity.source() : graph.head(links[label]);
            if (km[label] >= settledKm[node]) {
                continue;
            }
            if (label > 0 && narrowest * (paid[label] + ahead[node]) >= cost) {
                return;
            }
            settledKm[node] = byLengthToo ? km[label] : Double.NEGATIVE_INFINITY;
            if (node == commodity.target()) {
                arrive(commodity, label);
                if (!byLengthToo) {
                    leastPrice = paid[label];
                    return;
                }
                continue;
            }
            double passed = label == 0 ? 0 : paid[label] + instance.passage(node, prices);
            for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                int link = graph.arcIn(slot);
                int next = graph.headIn(slot);
                double length = km[label] + instance.km(link);
                if (closures[link] > 0 || length >= settledKm[next]) {
                    continue;
                }
                double price = passed + prices[instance.resource(link)];
                double key = price + ahead[next] + perKm * (length + kmAhead[next]);
                if (byLengthToo ? mayWin(commodity, next, length, price + ahead[next]) : key < leastKey[next]) {
                    leastKey[next] = key;
                    open.push(key, label(label, link, price, length));
                }
            }
        }
    }

    private boolean mayWin(Commodity commodity, int node, double length, double leastTotal) {
        int width = instance.widthBeyond(commodity, node, length);
        return width != Commodity.OUT_OF_REACH && width * leastTotal < cost;
    }

    private void arrive(Commodity commodity, int label) {
        int width = commodity.width(km[label]);
        if (width == Commodity.OUT_OF_REACH || width * paid[label] >= cost) {
            return;
        }
        cost = width * paid[label];
        int hops = 0;
        for (int at = label; at != 0; at = parents[at]) {
            hops++;
        }
        int[] route = new int[hops];
        for (int at = label; at != 0; at = parents[at]) {
            route[--hops] = links[at];
        }
        found = route;
    }

    private int label(int parent, int link, double price, double length) {
        if (labels == parents.length) {
            parents = Arrays.copyOf(parents, 2 * labels);
            links = Arrays.copyOf(links, 2 * labels);
            paid = Arrays.copyOf(paid, 2 * labels);
            km = Arrays.copyOf(km, 2 * labels);
        }
        parents[labels] = parent;
        links[labels] = link;
        paid[labels] = price;
        km[labels] = length;
        work++;
        return labels++;
    }
}
