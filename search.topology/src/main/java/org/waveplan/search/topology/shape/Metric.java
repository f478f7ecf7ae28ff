package org.waveplan.search.topology.shape;

import java.util.Arrays;
import org.waveplan.search.parallel.Effort;

/**
 * The distances between the places of a shape under link prices that sum to 1. However the nodes are placed, their
 * traffic times these distances is at most the congestion.
 */
public final class Metric {
    /** Stands for no path. It is finite, so that no traffic over it costs nothing. */
    private static final double FAR = 1e4;

    /** By pair of places. */
    final double[] distances;

    double lowestPrice;

    /** Changes whenever the distances do. */
    private long version;

    // By set of free places: what the traffic among the open nodes costs there, and the version that it is for.
    private final double[][] openCosts;
    private final long[] openCostVersions;

    private final int size;
    private final Effort effort;

    public Metric(int size, Effort effort) {
        this.size = size;
        this.distances = new double[size * size];
        this.openCosts = new double[1 << size][0];
        this.openCostVersions = new long[1 << size];
        this.effort = effort;
    }

    /** Takes on these links and their prices, of which none is negative and not all are 0. */
    public void set(int[] heads, double[] prices) {
        int degree = heads.length / size;
        double sum = 0;
        for (double price : prices) {
            sum += price;
        }
        Arrays.fill(distances, FAR);
        forgetOpenCosts();
        lowestPrice = 1;
        for (int link = 0; link < heads.length; link++) {
            distances[link / degree * size + heads[link]] = prices[link] / sum;
            lowestPrice = Math.min(lowestPrice, prices[link] / sum);
        }
        for (int via = 0; via < size; via++) {
            shortenThrough(via);
        }
        for (int from = 0; from < size; from++) {
            distances[from * size + from] = 0;
        }
        effort.add(3L * size * size * size);
    }

    void forgetOpenCosts() {
        version++;
    }

    /** Returns {@link OpenTraffic#addCosts} of the parts, which many placements with the same free places share. */
    double[] openCosts(int free, int[] freePlaces, OpenTraffic[] parts) {
        if (openCostVersions[free] != version) {
            openCostVersions[free] = version;
            int open = Integer.bitCount(free);
            if (openCosts[free].length == 0) {
                openCosts[free] = new double[open * open];
            }
            Arrays.fill(openCosts[free], 0);
            for (OpenTraffic part : parts) {
                part.addCosts(this, freePlaces, openCosts[free]);
                effort.add((long) open * open * (open + 10));
            }
        }
        return openCosts[free];
    }

    /** A step of Floyd and Warshall's algorithm, which at this size beats any search. */
    private void shortenThrough(int via) {
        for (int from = 0; from < size; from++) {
            double before = distances[from * size + via];
            for (int to = 0; before < FAR && to < size; to++) {
                distances[from * size + to] =
                        Math.min(distances[from * size + to], before + distances[via * size + to]);
            }
        }
    }
}
