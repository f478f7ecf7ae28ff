package org.waveplan.solver.groom.bound;

import java.util.Arrays;
import org.waveplan.solver.groom.flow.Instance;

/** The best offers of one matrix's demands for the room on an arc, best first: a continuous knapsack. */
final class Bids {
    /** The next search on an arc first looks only at offers above this share of the last one that was needed. */
    private static final float THRESHOLD_SHARE = 0.93f;

    private static final float RETRY_SHARE = 0.7f;
    private static final int SORTING_EFFORT = 40;

    private final Instance instance;
    private final Potentials potentials;
    private final float[] thresholds;

    /** The negated offer for a unit in the high half, and the demand in the low half. */
    private final long[] offers;

    private final int direction;

    /** How many directions of a link these offers stand for. */
    private final int weight;

    private int count;
    private int from;
    private int to;
    private long effort;

    Bids(Instance instance, Potentials potentials, int direction) {
        this.instance = instance;
        this.direction = direction;
        weight = instance.duplex && potentials.symmetric ? 2 : 1;
        this.potentials = potentials;
        thresholds = new float[instance.arcs];
        offers = new long[potentials.demands.count];
    }

    /** Returns the work since the last call, in units of about a nanosecond. */
    long takeEffort() {
        long taken = effort;
        effort = 0;
        return taken;
    }

    /** Takes the offers for a link, and adds to the earnings of each of its first lightpaths. */
    void collect(int link, int lightpaths, double[] earnings) {
        int arc = instance.arcOf(link, direction);
        from = instance.tail(arc);
        to = instance.head(arc);
        float threshold = thresholds[arc];
        for (int tries = 0; above(threshold) < lightpaths && threshold > 0; tries++) {
            threshold = tries < 2 ? threshold * RETRY_SHARE : 0;
        }
        Arrays.sort(offers, 0, count);
        effort += (long) SORTING_EFFORT * count + lightpaths;
        int lightpath = 0;
        double room = 1;
        float offer = 0;
        for (int index = 0; index < count && lightpath < lightpaths; index++) {
            offer = Float.intBitsToFloat(-(int) (offers[index] >> Integer.SIZE));
            double volume = potentials.volumes[(int) offers[index]];
            while (volume >= room && lightpath < lightpaths) {
                earnings[lightpath++] += weight * offer * room;
                volume -= room;
                room = 1;
            }
            if (lightpath < lightpaths) {
                earnings[lightpath] += weight * offer * volume;
                room -= volume;
            }
        }
        thresholds[arc] = lightpath < lightpaths ? 0 : THRESHOLD_SHARE * offer;
    }

    /** Lists the demands that offer more than this for a unit, and returns their volume. */
    private double above(float threshold) {
        float[] here = potentials.values[from];
        float[] there = potentials.values[to];
        float[] volumes = potentials.volumes;
        boolean eitherWay = potentials.symmetric;
        double volume = 0;
        int found = 0;
        for (int demand = 0; demand < volumes.length; demand++) {
            float rise = eitherWay ? Math.abs(there[demand] - here[demand]) : there[demand] - here[demand];
            if (rise > threshold * volumes[demand]) {
                offers[found++] = ((long) -Float.floatToRawIntBits(rise / volumes[demand]) << Integer.SIZE) | demand;
                volume += volumes[demand];
            }
        }
        count = found;
        effort += SORTING_EFFORT + 2L * volumes.length;
        return volume;
    }

    /** Fills the arc's lightpaths, each open to this extent, with the offers last collected. */
    void accept(double[] extents, int lightpaths) {
        int lightpath = 0;
        double room = 1;
        for (int index = 0; index < count && lightpath < lightpaths && extents[lightpath] > 0; index++) {
            int demand = (int) offers[index];
            double volume = potentials.volumes[demand];
            double sent = 0;
            while (volume >= room && lightpath < lightpaths) {
                sent += extents[lightpath++] * room;
                volume -= room;
                room = 1;
            }
            if (lightpath < lightpaths) {
                sent += extents[lightpath] * volume;
                room -= volume;
            }
            potentials.send(demand, from, to, (float) (weight * sent / potentials.volumes[demand]));
        }
    }
}
