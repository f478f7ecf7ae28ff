package org.waveplan.search.topology.bound;

import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Effort;

/**
 * Searches from all nodes at once, with the set that a node reaches in one word. Tables give the traffic outside a set
 * one byte at a time, so a hop level costs O(N (P + N / 8)).
 */
final class TabledHopBound implements HopBound {
    static final int MOST_NODES = Long.SIZE;

    private final int size;
    private final int degree;
    private final int bytes;
    private final double[] trafficOutside;
    private final double totalTraffic;
    private final long[] evenLevel;
    private final long[] oddLevel;
    private final Effort effort;

    TabledHopBound(TopologyProblem problem, Effort effort) {
        this.size = problem.size();
        this.degree = problem.degree();
        this.bytes = (size + 7) / 8;
        this.trafficOutside = new double[size * bytes * 256];
        this.totalTraffic = problem.traffic().total();
        this.evenLevel = new long[size];
        this.oddLevel = new long[size];
        this.effort = effort;
        for (int table = 0; table < size * bytes; table++) {
            for (int set = 254; set >= 0; set--) {
                int absent = Integer.numberOfTrailingZeros(~set);
                int target = table % bytes * 8 + absent;
                double volume = target < size ? problem.traffic().volume(table / bytes, target) : 0;
                trafficOutside[table << 8 | set] = trafficOutside[table << 8 | set | 1 << absent] + volume;
            }
        }
    }

    @Override
    public double of(int[] heads, double cutoff) {
        long[] reached = evenLevel;
        long[] next = oddLevel;
        for (int node = 0; node < size; node++) {
            reached[node] = 1L << node;
        }
        double carried = totalTraffic;
        while (true) {
            effort.add((long) size * (degree + bytes));
            long growth = 0;
            double beyond = 0;
            for (int node = 0, link = 0; node < size; node++) {
                long set = reached[node] | reached[heads[link++]];
                for (int left = degree; left > 1; left--) {
                    set |= reached[heads[link++]];
                }
                growth |= set ^ reached[node];
                next[node] = set;
                beyond += outside(node, set);
            }
            carried += beyond;
            if (beyond == 0 || carried / heads.length > cutoff) {
                return carried / heads.length;
            }
            if (growth == 0) {
                return Double.POSITIVE_INFINITY;
            }
            long[] spare = reached;
            reached = next;
            next = spare;
        }
    }

    private double outside(int node, long set) {
        int tables = node * bytes * 256;
        double sum = trafficOutside[tables + (int) (set & 255)];
        if (bytes > 1) {
            sum += trafficOutside[tables + 256 + (int) (set >>> 8 & 255)];
        }
        if (bytes > 2) {
            sum += trafficOutside[tables + 512 + (int) (set >>> 16 & 255)];
        }
        for (int part = 3; part < bytes; part++) {
            sum += trafficOutside[tables + (part << 8) + (int) (set >>> (part << 3) & 255)];
        }
        return sum;
    }
}
