package org.waveplan.report.page;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.waveplan.model.Nodes;
import org.waveplan.model.Position;

/** Nodes and links coloured by a value: on the nodes' positions where those are known, and otherwise laid out. */
public final class Graph implements Widget {
    private static final int MOST_NODES_IN_HALF = 40;
    private static final double WIDE_MAP = 1.7;

    private final Nodes nodes;
    private final String valueName;
    private final boolean directed;
    private final List<List<Number>> links = new ArrayList<>();
    private final String[] marks;

    /** Starts a graph. If it is not directed, opposite links are drawn as one, with the larger value. */
    public Graph(Nodes nodes, String valueName, boolean directed) {
        this.nodes = nodes;
        this.valueName = valueName;
        this.directed = directed;
        this.marks = new String[nodes.size()];
    }

    public void link(int from, int to, double value) {
        links.add(List.of(from, to, value));
    }

    /** Singles a node out, under a name for the legend. */
    public void mark(int node, String meaning) {
        marks[node] = meaning;
    }

    @Override
    public boolean needsFullWidth() {
        return nodes.size() > MOST_NODES_IN_HALF || extent(Position::x) > WIDE_MAP * extent(Position::y);
    }

    private double extent(ToDoubleFunction<Position> coordinate) {
        DoubleSummaryStatistics range =
                nodes.positions().values().stream().mapToDouble(coordinate).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    @Override
    public Map<String, Object> data() {
        List<List<Double>> positions = IntStream.range(0, nodes.size())
                .mapToObj(node ->
                        nodes.position(node).map(at -> List.of(at.x(), at.y())).orElse(List.of()))
                .toList();
        return Map.of(
                "kind", "graph",
                "names", nodes.names(),
                "positions", positions,
                "marks", marks,
                "links", links,
                "directed", directed,
                "valueName", valueName);
    }
}
