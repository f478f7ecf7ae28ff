package org.waveplan.search.topology.flow;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.waveplan.model.Traffic;

/** Traffic grouped by destination: all that flows to one node is one commodity, whatever its source. */
public final class Demands {
    /** For each commodity, its destination. Nodes that receive nothing have none. */
    public final int[] destination;

    /** For each commodity, what each node sends. */
    public final double[][] volume;

    public Demands(Traffic traffic) {
        int nodes = traffic.size();
        double[][] columns = new double[nodes][nodes];
        for (int source = 0; source < nodes; source++) {
            for (int target = 0; target < nodes; target++) {
                columns[target][source] = traffic.volume(source, target);
            }
        }
        destination = IntStream.range(0, nodes)
                .filter(target -> Arrays.stream(columns[target]).anyMatch(sent -> sent > 0))
                .toArray();
        volume = Arrays.stream(destination).mapToObj(target -> columns[target]).toArray(double[][]::new);
    }

    /** A commodity's volumes times their sources' hops, summed; infinity if a source cannot reach the destination. */
    public double hopVolume(int commodity, int[] hops) {
        double[] sent = volume[commodity];
        double sum = 0;
        for (int source = 0; source < sent.length; source++) {
            if (hops[source] == Links.UNREACHABLE && sent[source] > 0) {
                return Double.POSITIVE_INFINITY;
            }
            sum += hops[source] * sent[source];
        }
        return sum;
    }

    public int commodities() {
        return destination.length;
    }
}
