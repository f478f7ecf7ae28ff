package org.waveplan.solver.anneal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.RegularFamily;
import org.waveplan.search.topology.rewire.OldLinks;

/** Chooses the regular graphs to start from. On large networks they have fewer hops than annealing ever reaches. */
final class RegularStarts {
    private static final int MOST_GRAPHS = 2;
    private static final int SAMPLED_SOURCES = 32;

    private RegularStarts() {}

    /** Returns the graphs with the fewest hops, best first; none under a retuning limit, which they would break. */
    static List<Topology> of(TopologyProblem problem) {
        if (new OldLinks(problem).limiting()) {
            return List.of();
        }
        return RegularFamily.all(problem.size(), problem.degree()).stream()
                .map(graph -> Map.entry(graph, sampledHops(graph)))
                .sorted(Comparator.comparingLong(Map.Entry::getValue))
                .limit(MOST_GRAPHS)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns one thread's graphs. ParallelSearch beyond the number of graphs repeat them with their own randomness. */
    static List<Topology> share(List<Topology> graphs, int thread, int threads) {
        return IntStream.range(0, graphs.isEmpty() ? 0 : Math.max(graphs.size(), threads))
                .filter(turn -> turn % threads == thread)
                .mapToObj(turn -> graphs.get(turn % graphs.size()))
                .toList();
    }

    private static long sampledHops(Topology graph) {
        return IntStream.range(0, SAMPLED_SOURCES)
                .flatMap(sample -> Arrays.stream(graph.hopsFrom(sample * graph.size() / SAMPLED_SOURCES)))
                .asLongStream()
                .sum();
    }
}
