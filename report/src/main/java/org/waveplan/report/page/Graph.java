package org.waveplan.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.waveplan.model.Nodes;

/** Nodes and links coloured by a value: on the nodes' positions where those are known, and otherwise laid out. */
public final class Graph implements Widget {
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
