package org.waveplan.search.rwa.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.waveplan.search.Ordering;

/** The distinct pairs of source and target among the demands, numbered in order of target and source. Immutable. */
public final class DemandPairs {
    private final FibreGraph graph;
    private final int[] pairOfDemand;
    private final int[] example;
    private final int[] lightpaths;
    private final int[] begin;

    public DemandPairs(FibreGraph graph) {
        this.graph = graph;
        int demands = graph.demands();
        int[] bySource = Ordering.ascending(demands, graph::source);
        pairOfDemand = new int[demands];
        example = new int[demands];
        lightpaths = new int[demands];
        begin = new int[graph.nodes() + 1];
        int pair = -1;
        for (int place : Ordering.ascending(demands, index -> graph.target(bySource[index]))) {
            int demand = bySource[place];
            if (pair < 0 || source(pair) != graph.source(demand) || target(pair) != graph.target(demand)) {
                example[++pair] = demand;
                begin[graph.target(demand) + 1]++;
            }
            pairOfDemand[demand] = pair;
            lightpaths[pair]++;
        }
        Arrays.setAll(begin, node -> node == 0 ? 0 : begin[node] + begin[node - 1]);
    }

    public FibreGraph graph() {
        return graph;
    }

    public int count() {
        return begin[graph.nodes()];
    }

    /** Returns how many nodes are the target of some pair. */
    public int targets() {
        return (int) IntStream.range(0, graph.nodes())
                .filter(node -> begin(node) < end(node))
                .count();
    }

    public int of(int demand) {
        return pairOfDemand[demand];
    }

    /** Returns one of the pair's demands. */
    public int example(int pair) {
        return example[pair];
    }

    public int source(int pair) {
        return graph.source(example[pair]);
    }

    public int target(int pair) {
        return graph.target(example[pair]);
    }

    public int lightpaths(int pair) {
        return lightpaths[pair];
    }

    /** Returns the first pair that ends at this node. */
    public int begin(int target) {
        return begin[target];
    }

    /** Returns the pair after the last that ends at this node. */
    public int end(int target) {
        return begin[target + 1];
    }
}
