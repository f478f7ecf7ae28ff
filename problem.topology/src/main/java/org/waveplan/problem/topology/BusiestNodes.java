package org.waveplan.problem.topology;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveplan.api.problem.Result;
import org.waveplan.api.report.Words;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.TopologyProblem;

/** The nodes whose own traffic fills all their links to a design's congestion, so that no links can do better. */
record BusiestNodes(TopologyProblem problem, List<Integer> nodes) {
    private static final int MOST_NAMED = 3;

    /** Returns them if there are any. */
    static Optional<BusiestNodes> deciding(TopologyProblem problem, double congestion) {
        double full = congestion * problem.degree() * (1 - Result.OPTIMAL_GAP);
        List<Integer> nodes = IntStream.range(0, problem.size())
                .filter(node -> congestion > 0 && ownTraffic(problem.traffic(), node) >= full)
                .boxed()
                .toList();
        return nodes.isEmpty() ? Optional.empty() : Optional.of(new BusiestNodes(problem, nodes));
    }

    BitSet asSet() {
        BitSet set = new BitSet();
        nodes.forEach(set::set);
        return set;
    }

    /** Says who decides, and what to ask instead. */
    List<String> explain() {
        Traffic traffic = problem.traffic();
        int first = nodes.get(0);
        List<String> names =
                nodes.stream().limit(MOST_NAMED).map(traffic.nodes()::name).toList();
        String who = String.join(", ", names)
                + (nodes.size() > MOST_NAMED ? " and " + (nodes.size() - MOST_NAMED) + " more" : "");
        String does = nodes.size() > 1
                ? " each send or receive "
                : sent(traffic, first) >= ownTraffic(traffic, first) ? " sends " : " receives ";
        return List.of(
                "The busiest node decides: " + who + does + Words.number(ownTraffic(traffic, first)) + " over "
                        + Words.count(problem.degree(), "lightpath") + ", whatever the other links are.",
                "To give each node the transceivers that it needs, use groom with the capacity of a lightpath.");
    }

    private static double ownTraffic(Traffic traffic, int node) {
        double received = IntStream.range(0, traffic.size())
                .mapToDouble(other -> traffic.volume(other, node))
                .sum();
        return Math.max(sent(traffic, node), received);
    }

    private static double sent(Traffic traffic, int node) {
        return IntStream.range(0, traffic.size())
                .mapToDouble(other -> traffic.volume(node, other))
                .sum();
    }
}
