package org.waveplan.search.topology.flow;

import java.util.Arrays;

/** A routing as each commodity's flow on each link, with the links' total loads. */
public final class Flows {
    final double[][] ofCommodity;
    public final double[] load;

    public Flows(int commodities, int links) {
        ofCommodity = new double[commodities][links];
        load = new double[links];
    }

    public void clear() {
        for (double[] flow : ofCommodity) {
            Arrays.fill(flow, 0);
        }
        Arrays.fill(load, 0);
    }

    public void add(int commodity, int link, double volume) {
        ofCommodity[commodity][link] += volume;
        load[link] += volume;
    }

    void copyFrom(Flows other) {
        for (int commodity = 0; commodity < ofCommodity.length; commodity++) {
            System.arraycopy(other.ofCommodity[commodity], 0, ofCommodity[commodity], 0, load.length);
        }
        System.arraycopy(other.load, 0, load, 0, load.length);
    }

    /** Becomes {@code kept} times itself plus {@code 1 - kept} times the other routing. */
    public void blend(double kept, Flows other) {
        for (int commodity = 0; commodity < ofCommodity.length; commodity++) {
            blend(ofCommodity[commodity], kept, other.ofCommodity[commodity]);
        }
        blend(load, kept, other.load);
    }

    private static void blend(double[] values, double kept, double[] others) {
        for (int link = 0; link < values.length; link++) {
            values[link] = kept * values[link] + (1 - kept) * others[link];
        }
    }

    public double congestion() {
        double largest = 0;
        for (double each : load) {
            if (each > largest) {
                largest = each;
            }
        }
        return largest;
    }
}
