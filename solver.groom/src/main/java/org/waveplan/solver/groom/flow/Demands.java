package org.waveplan.solver.groom.flow;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.waveplan.model.Traffic;

/** The positive volumes of one matrix, numbered row by row. Immutable. */
public final class Demands {
    public final int count;
    private final Traffic traffic;
    private final int[] sources;
    private final int[] targets;
    private final double[] volumes;
    private final int[] byArc;

    /** Lists the demands; if folded, only those from the lower node. */
    public Demands(Traffic traffic, double capacity, boolean folded) {
        int size = traffic.size();
        int[] arcs = IntStream.range(0, size * size)
                .filter(arc -> traffic.volume(arc / size, arc % size) > 0 && (!folded || arc / size < arc % size))
                .toArray();
        this.traffic = traffic;
        count = arcs.length;
        sources = Arrays.stream(arcs).map(arc -> arc / size).toArray();
        targets = Arrays.stream(arcs).map(arc -> arc % size).toArray();
        volumes = new double[count];
        byArc = new int[size * size];
        Arrays.fill(byArc, -1);
        for (int demand = 0; demand < count; demand++) {
            volumes[demand] = Math.max(Double.MIN_NORMAL, traffic(demand) / capacity);
            byArc[arcs[demand]] = demand;
        }
    }

    public static boolean isSymmetric(Traffic matrix) {
        int size = matrix.size();
        return IntStream.range(0, size * size)
                .allMatch(arc -> matrix.volume(arc / size, arc % size) == matrix.volume(arc % size, arc / size));
    }

    /** Returns the demand between the ends of an arc, or -1. */
    public int at(int arc) {
        return byArc[arc];
    }

    public int source(int demand) {
        return sources[demand];
    }

    public int target(int demand) {
        return targets[demand];
    }

    /** Returns a demand in lightpaths. */
    public double volume(int demand) {
        return volumes[demand];
    }

    /** Returns a demand in the problem's unit. */
    public double traffic(int demand) {
        return traffic.volume(sources[demand], targets[demand]);
    }
}
