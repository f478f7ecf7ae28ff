package org.waveplan.search.rwa.bound;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.waveplan.search.graph.ShortestPathTree;
import org.waveplan.search.rwa.graph.DemandPairs;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.graph.TargetTree;

/**
 * A flow in which all lightpaths to one target follow one tree. A sweep takes each tree out in turn, and grows it again
 * under the prices of the others' load. That costs one search for each target and nothing for each pair, and where the
 * targets are many, a tree is a fine enough part of the whole.
 */
final class TreeFlow implements Flow {
    /** What every fibre costs on top of its price, as a share of the highest, so that no route wanders for free. */
    private static final double LEAST_LENGTH = 1e-4;

    private final DemandPairs pairs;
    private final FibreGraph graph;
    private final int[] load;
    private final double[] lengths;
    private final TargetTree tree;

    /** By target and node: the fibre by which the lightpaths leave, and how many they are. */
    private final int[][] onward;

    private final int[][] leaving;
    private double steepness;
    private double pricedPeak;
    private int routedTargets;
    private long work;

    TreeFlow(DemandPairs pairs) {
        this.pairs = pairs;
        graph = pairs.graph();
        load = new int[graph.fibres()];
        lengths = graph.unitLengths();
        tree = new TargetTree(graph, lengths);
        onward = new int[graph.nodes()][0];
        leaving = new int[graph.nodes()][0];
    }

    @Override
    public void sweep(double sharpness, BooleanSupplier stopped) {
        for (int target = 0; target < graph.nodes() && !stopped.getAsBoolean(); target++) {
            if (pairs.begin(target) < pairs.end(target)) {
                addLoad(target, -1);
                if (routedTargets == graph.nodes()) {
                    pricedPeak = Math.max(1, peakLoad());
                    steepness = sharpness / pricedPeak;
                    Arrays.setAll(lengths, fibre -> LEAST_LENGTH + price(fibre));
                }
                route(target);
                addLoad(target, 1);
                work += graph.fibres();
            }
            routedTargets = Math.max(routedTargets, target + 1);
        }
    }

    @Override
    public double[] prices() {
        return IntStream.range(0, load.length).mapToDouble(this::price).toArray();
    }

    @Override
    public double peakLoad() {
        return Arrays.stream(load).max().orElse(0);
    }

    @Override
    public Optional<int[][]> routes() {
        if (routedTargets < graph.nodes()) {
            return Optional.empty();
        }
        int[][] routes = new int[graph.demands()][];
        int[] buffer = new int[graph.nodes()];
        for (int demand = 0; demand < routes.length; demand++) {
            int target = graph.target(demand);
            int hops = 0;
            for (int node = graph.source(demand); node != target; node = graph.head(buffer[hops++])) {
                buffer[hops] = onward[target][node];
            }
            routes[demand] = Arrays.copyOf(buffer, hops);
        }
        return Optional.of(routes);
    }

    @Override
    public long work() {
        return work;
    }

    private double price(int fibre) {
        return StrictMath.exp(steepness * (load[fibre] - pricedPeak));
    }

    private void route(int target) {
        tree.grow(target);
        int[] fibres = new int[graph.nodes()];
        int[] lightpaths = new int[graph.nodes()];
        for (int pair = pairs.begin(target); pair < pairs.end(target); pair++) {
            int source = pairs.source(pair);
            if (tree.fibreFrom(source) == ShortestPathTree.NO_ARC) {
                throw graph.unreachable(pairs.example(pair));
            }
            lightpaths[source] += pairs.lightpaths(pair);
            if (graph.isTerminal(source)) {
                passOn(source, fibres, lightpaths);
            }
        }
        for (int rank = tree.size() - 1; rank > 0; rank--) {
            passOn(tree.nearest(rank), fibres, lightpaths);
        }
        lightpaths[target] = 0;
        onward[target] = fibres;
        leaving[target] = lightpaths;
    }

    private void passOn(int node, int[] fibres, int[] lightpaths) {
        fibres[node] = tree.fibreFrom(node);
        lightpaths[graph.head(fibres[node])] += lightpaths[node];
    }

    private void addLoad(int target, int sign) {
        for (int node = 0; node < leaving[target].length; node++) {
            load[onward[target][node]] += sign * leaving[target][node];
        }
    }
}
