package org.waveplan.evaluator.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.waveplan.search.Ordering;
import org.waveplan.search.topology.flow.Demands;
import org.waveplan.search.topology.flow.Links;

/**
 * Gazen and Ersoy's minimum-hop routing. Demands are placed one by one, each whole on a path of fewest hops; among
 * several, on the one whose busiest link has the least load so far. The paper leaves the order open: the largest demand
 * goes first here, which leaves the small ones to fill the gaps.
 *
 * <p>It takes a breadth-first search for each destination, and for each demand a walk over its shortest paths.
 */
final class MinHopPaths {
    /** Receives each demand's path as links. The array is reused. */
    interface Sink {
        void accept(int commodity, double volume, int[] path, int length);
    }

    final double[] load;

    private final Demands demands;
    private final Links links;

    /** The demands as {@code commodity * nodes + source}, largest first. */
    private final int[] bySize;

    private final int[][] hops;
    private final int[] nextLink;
    private final int[] path;
    private final double[] busiest;
    private final double[] total;
    private final long[] visited;
    private long visit;
    private double meanLoad;

    MinHopPaths(Demands demands, Links links) {
        this.demands = demands;
        this.links = links;
        IntStream cells = IntStream.range(0, demands.commodities() * links.nodes);
        bySize = Ordering.descending(cells.filter(demand -> volume(demand) > 0), this::volume)
                .toArray();
        load = new double[links.count];
        hops = new int[demands.commodities()][links.nodes];
        nextLink = new int[links.nodes];
        path = new int[links.nodes];
        busiest = new double[links.nodes];
        total = new double[links.nodes];
        visited = new long[links.nodes];
    }

    private double volume(int demand) {
        return demands.volume[demand / links.nodes][demand % links.nodes];
    }

    /**
     * Routes all demands on the present links.
     *
     * @return the congestion, or a value above the cutoff once that is certain; infinity if a demand has no path
     */
    double assign(double cutoff, Sink sink) {
        double hopVolume = 0;
        for (int commodity = 0; commodity < hops.length; commodity++) {
            links.searchTowards(demands.destination[commodity], path, nextLink, hops[commodity]);
            hopVolume += demands.hopVolume(commodity, hops[commodity]);
        }
        meanLoad = hopVolume / Math.max(1, links.inUse());
        if (meanLoad > cutoff || Double.isInfinite(meanLoad)) {
            return meanLoad;
        }
        Arrays.fill(load, 0);
        double congestion = 0;
        for (int index = 0; index < bySize.length && congestion <= cutoff; index++) {
            int commodity = bySize[index] / links.nodes;
            int node = bySize[index] % links.nodes;
            double volume = demands.volume[commodity][node];
            int length = hops[commodity][node];
            visit++;
            choosePath(node, hops[commodity]);
            congestion = Math.max(congestion, busiest[node] + volume);
            for (int hop = 0; hop < length; hop++) {
                path[hop] = nextLink[node];
                load[path[hop]] += volume;
                node = links.head[path[hop]];
            }
            sink.accept(commodity, volume, path, length);
        }
        return congestion;
    }

    /** The mean link load of the last assignment, below which no routing's congestion can be. */
    double meanLoad() {
        return meanLoad;
    }

    private void choosePath(int node, int[] hopsLeft) {
        visited[node] = visit;
        double leastBusiest = hopsLeft[node] == 0 ? 0 : Double.POSITIVE_INFINITY;
        double leastTotal = 0;
        for (int link = node * links.degree, end = link + links.degree; link < end && hopsLeft[node] > 0; link++) {
            int next = links.head[link];
            if (hopsLeft[next] == hopsLeft[node] - 1) {
                if (visited[next] != visit) {
                    choosePath(next, hopsLeft);
                }
                double itsBusiest = Math.max(load[link], busiest[next]);
                double itsTotal = load[link] + total[next];
                if (itsBusiest < leastBusiest || (itsBusiest == leastBusiest && itsTotal < leastTotal)) {
                    leastBusiest = itsBusiest;
                    leastTotal = itsTotal;
                    nextLink[node] = link;
                }
            }
        }
        busiest[node] = leastBusiest;
        total[node] = leastTotal;
    }
}
