package org.waveplan.problem.groom;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.model.NodePath;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.model.groom.Grooming;
import org.waveplan.model.groom.Trunk;
import org.waveplan.model.topology.Route;

/** What a design asks of each site and each lightpath. A load or a transit is the largest in any matrix. */
final class Usage {
    private final GroomProblem problem;
    private final Grooming design;
    private final int size;
    private final int[] counts;
    private final int[] transmitters;
    private final int[] receivers;
    private final double[] loads;
    private final double[] transits;
    private final double[] carried;

    Usage(GroomProblem problem, Grooming design) {
        this.problem = problem;
        this.design = design;
        size = problem.size();
        counts = problem.counts(design.trunks());
        transmitters = new int[size];
        receivers = new int[size];
        for (int cell = 0; cell < counts.length; cell++) {
            transmitters[cell / size] += counts[cell];
            receivers[cell % size] += counts[cell];
        }
        loads = new double[size * size];
        transits = new double[size];
        carried = design.routes().stream().mapToDouble(this::add).toArray();
    }

    /** Takes in one matrix, and returns the sum of its loads. */
    private double add(List<Route> routes) {
        double[] ownLoads = new double[size * size];
        double[] ownTransits = new double[size];
        for (Route route : routes) {
            NodePath path = route.path();
            for (int hop = 0; hop < path.hops(); hop++) {
                ownLoads[path.node(hop) * size + path.node(hop + 1)] += route.volume();
                ownTransits[path.node(hop)] += hop > 0 ? route.volume() : 0;
            }
        }
        Arrays.setAll(loads, cell -> Math.max(loads[cell], ownLoads[cell]));
        Arrays.setAll(transits, node -> Math.max(transits[node], ownTransits[node]));
        return Arrays.stream(ownLoads).sum();
    }

    int transmitters(int node) {
        return transmitters[node];
    }

    int receivers(int node) {
        return receivers[node];
    }

    /** A transceiver has one transmitter and one receiver. */
    int transceivers(int node) {
        return Math.max(transmitters[node], receivers[node]);
    }

    long transceivers() {
        return IntStream.range(0, size).mapToLong(this::transceivers).sum();
    }

    double transit(int node) {
        return transits[node];
    }

    /** Returns the nodes, those with the most transceivers first. */
    List<Integer> sites() {
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingInt(node -> -transceivers(node)))
                .toList();
    }

    /** Returns the load of a trunk's lightpaths together, in the busier direction where they are duplex. */
    double load(Trunk trunk) {
        int cell = trunk.from() * size + trunk.to();
        double load = Math.max(loads[cell], problem.duplex() ? loads[trunk.to() * size + trunk.from()] : 0);
        // A result from elsewhere may list a pair twice.
        return load * trunk.count() / counts[cell];
    }

    double fill(Trunk trunk) {
        return load(trunk) / trunk.count() / problem.capacity();
    }

    double meanFill() {
        return design.trunks().stream().mapToDouble(this::load).sum()
                / Math.max(1, design.lightpaths())
                / problem.capacity();
    }

    /** Returns the share of all lightpaths' room that one matrix takes. */
    double fillIn(int matrix) {
        return carried[matrix]
                / Math.max(1, Arrays.stream(counts).asLongStream().sum())
                / problem.capacity();
    }

    /** Returns how many lightpaths a unit of traffic rides on average. */
    double meanHops() {
        double total = problem.matrices().stream()
                .mapToDouble(matrix -> matrix.total())
                .sum();
        return total > 0 ? Arrays.stream(carried).sum() / total : 0;
    }
}
