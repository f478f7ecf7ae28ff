package org.waveplan.solver.groom.bound;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.waveplan.model.Traffic;
import org.waveplan.search.graph.Digraph;
import org.waveplan.solver.groom.flow.Demands;

/** What the whole of each demand of one matrix is worth at each node, and the direction in which to change that. */
final class Potentials {
    /** A potential moves in proportion to this power of its demand. */
    private static final double SCALE_POWER = 0.7;

    /** A demand of fewer lightpaths moves as fast as one of this many, as it must pay for being connected at all. */
    private static final double LEAST_SCALED_VOLUME = 0.003;

    /** Keeps a fading velocity out of the subnormal numbers, which are slow. */
    private static final float DRIFT = 1e-20f;

    final Demands demands;

    /** Whether each demand also stands for the equal one back, whose potentials are the negated ones. */
    final boolean symmetric;

    /** By node, then by demand. */
    final float[][] values;

    final float[] volumes;

    /** The share of each demand that is missing at each node, which is the subgradient. */
    private final float[][] missing;

    private final float[][] velocities;
    private final float[] scales;

    /** Begins with this price for each of the fewest hops between two nodes, and for no fewer than two. */
    Potentials(Traffic traffic, double capacity, int[][] hops, double hopPrice) {
        symmetric = Demands.isSymmetric(traffic);
        demands = new Demands(traffic, capacity, symmetric);
        values = new float[traffic.size()][demands.count];
        missing = new float[traffic.size()][demands.count];
        velocities = new float[traffic.size()][demands.count];
        volumes = new float[demands.count];
        scales = new float[demands.count];
        for (int demand = 0; demand < demands.count; demand++) {
            volumes[demand] = (float) Math.max(Float.MIN_NORMAL, demands.volume(demand));
            scales[demand] = (float) (Math.pow(Math.max(LEAST_SCALED_VOLUME, volumes[demand]), SCALE_POWER) * hopPrice);
            int source = demands.source(demand);
            int target = demands.target(demand);
            int length = hops[source][target];
            for (int node = 0; node < values.length; node++) {
                double place = length > 1
                        ? (within(hops[source][node], length) - within(hops[node][target], length)) / 2.0
                        : (node == target ? 1 : 0) - (node == source ? 1 : 0);
                values[node][demand] = (float) (place * hopPrice * volumes[demand]);
            }
        }
    }

    private static int within(int hops, int most) {
        return hops == Digraph.UNREACHED ? most : Math.min(hops, most);
    }

    /** Forgets all that was sent. */
    void reset() {
        for (float[] atNode : missing) {
            Arrays.fill(atNode, 0);
        }
        for (int demand = 0; demand < demands.count; demand++) {
            missing[demands.source(demand)][demand] = -1;
            missing[demands.target(demand)][demand] = 1;
        }
    }

    /** Sends a share of a demand between two nodes, towards the higher potential. */
    void send(int demand, int one, int other, float share) {
        float onward = Math.copySign(symmetric ? share / 2 : share, values[other][demand] - values[one][demand]);
        missing[one][demand] += onward;
        missing[other][demand] -= onward;
    }

    void ascend(float step, float inertia) {
        for (int node = 0; node < values.length; node++) {
            float[] value = values[node];
            float[] velocity = velocities[node];
            float[] gradient = missing[node];
            for (int demand = 0; demand < value.length; demand++) {
                velocity[demand] = inertia * velocity[demand] + (1 - inertia) * gradient[demand] + DRIFT;
                value[demand] += step * scales[demand] * velocity[demand];
            }
        }
    }

    /** Passes on the potentials in a certificate's order. */
    void list(DoubleConsumer receiver) {
        for (int demand = 0; demand < demands.count; demand++) {
            for (float[] atNode : values) {
                receiver.accept(atNode[demand]);
            }
        }
    }
}
