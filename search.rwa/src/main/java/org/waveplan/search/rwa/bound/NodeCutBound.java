package org.waveplan.search.rwa.bound;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.waveplan.search.rwa.graph.Adjacency;
import org.waveplan.search.rwa.graph.FibreGraph;

/** The lightpaths that start at a node share the fibres that leave it, and those that end there the fibres that enter. */
public final class NodeCutBound {
    private NodeCutBound() {}

    /** Returns the wavelengths that the tightest node needs, in linear time. */
    public static PricedBound of(FibreGraph graph) {
        int[] starting = new int[graph.nodes()];
        int[] ending = new int[graph.nodes()];
        for (int demand = 0; demand < graph.demands(); demand++) {
            starting[graph.source(demand)]++;
            ending[graph.target(demand)]++;
        }
        return tightest(graph, starting, graph.out(), graph::tail)
                .orHigher(tightest(graph, ending, graph.in(), graph::head));
    }

    private static PricedBound tightest(
            FibreGraph graph, int[] lightpaths, Adjacency fibres, IntUnaryOperator nodeOfFibre) {
        IntUnaryOperator needed = node -> share(lightpaths[node], fibres.degree(node));
        return IntStream.range(0, graph.nodes())
                .reduce((best, node) -> needed.applyAsInt(node) > needed.applyAsInt(best) ? node : best)
                .stream()
                .filter(node -> needed.applyAsInt(node) > 0)
                .mapToObj(node -> PricedBound.ofCut(
                        graph, needed.applyAsInt(node), fibre -> nodeOfFibre.applyAsInt(fibre) == node))
                .findAny()
                .orElseGet(() -> PricedBound.none(graph));
    }

    /** Returns the lightpaths on the fullest of these fibres, at the least. */
    static int share(int lightpaths, int fibres) {
        return fibres == 0 ? 0 : (lightpaths + fibres - 1) / fibres;
    }
}
