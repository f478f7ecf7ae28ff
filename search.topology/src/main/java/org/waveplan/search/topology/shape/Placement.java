package org.waveplan.search.topology.shape;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.waveplan.model.Traffic;
import org.waveplan.search.topology.Twins;

/**
 * The places that the first few nodes have on a shape. Nodes are placed in a fixed order, and here they go by their
 * rank in it.
 */
public final class Placement {
    private static final double EXTRA_WEIGHT_OF_PLACED = 2;

    final int size;

    /** By pair of ranks. */
    final double[] volumes;

    /** By rank. */
    final int[] places;

    private final int[] nodes;
    private final int[] ranks;
    private final int[] twinBefore;
    private final double[][] meanVolumes;
    private int placed;
    private int free;

    public Placement(Traffic traffic) {
        this.size = traffic.size();
        this.nodes = order(traffic);
        this.volumes = new double[size * size];
        Arrays.setAll(volumes, pair -> traffic.volume(nodes[pair / size], nodes[pair % size]));
        this.places = new int[size];
        this.ranks = new int[size];
        this.twinBefore = Twins.before(size, volumes);
        this.meanVolumes =
                IntStream.rangeClosed(0, size).mapToObj(this::meanVolumes).toArray(double[][]::new);
        this.free = (1 << size) - 1;
    }

    /** Puts next the node with the most traffic, where that with the earlier nodes counts extra. */
    private static int[] order(Traffic traffic) {
        int size = traffic.size();
        double[] weights = new double[size];
        for (int other = 0; other < size; other++) {
            addTrafficWith(traffic, other, 1, weights);
        }
        int[] order = new int[size];
        for (int rank = 0; rank < size; rank++) {
            for (int node = 0; node < size; node++) {
                order[rank] = weights[node] > weights[order[rank]] ? node : order[rank];
            }
            weights[order[rank]] = Double.NEGATIVE_INFINITY;
            addTrafficWith(traffic, order[rank], EXTRA_WEIGHT_OF_PLACED, weights);
        }
        return order;
    }

    private static void addTrafficWith(Traffic traffic, int other, double times, double[] weights) {
        for (int node = 0; node < weights.length; node++) {
            weights[node] += times * (traffic.volume(node, other) + traffic.volume(other, node));
        }
    }

    /** Returns how many nodes have their places. */
    public int placed() {
        return placed;
    }

    /** Returns the free places as a bit set. */
    int free() {
        return free;
    }

    /** Returns the places for the next node. Nodes with the same traffic take theirs in ascending order only. */
    public int choices() {
        return twinBefore[placed] < 0 ? free : free & -(1 << places[twinBefore[placed]]);
    }

    public void placeNext(int place) {
        ranks[place] = placed;
        places[placed++] = place;
        free ^= 1 << place;
    }

    public void retract() {
        free ^= 1 << places[--placed];
    }

    /** Finds the traffic between each pair of places, as the mean over all ways to place the other nodes. */
    public void meanTraffic(double[] traffic) {
        double[] means = meanVolumes[placed];
        for (int from = 0; from < size; from++) {
            int row = rankAt(from) * size;
            for (int to = 0; to < size; to++) {
                traffic[from * size + to] = from == to ? 0 : means[row + rankAt(to)];
            }
        }
    }

    private int rankAt(int place) {
        return (free >> place & 1) == 0 ? ranks[place] : placed;
    }

    /** Returns the heads of the topology that a shape makes once all nodes are placed on it. */
    public int[] headsOn(int[] shape) {
        int degree = shape.length / size;
        int[] heads = new int[shape.length];
        for (int link = 0; link < shape.length; link++) {
            heads[nodes[ranks[link / degree]] * degree + link % degree] = nodes[ranks[shape[link]]];
        }
        return heads;
    }

    /** Returns the volumes with all ranks from {@code known} on merged into that one, by their mean. */
    private double[] meanVolumes(int known) {
        double[] means = new double[size * size];
        int open = size - known;
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                int pairs = from < known && to < known ? 1 : from < known || to < known ? open : open * (open - 1);
                means[Math.min(from, known) * size + Math.min(to, known)] +=
                        volumes[from * size + to] / Math.max(1, pairs);
            }
        }
        return means;
    }
}
