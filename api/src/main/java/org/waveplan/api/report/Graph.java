package org.waveplan.api.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.waveplan.model.Nodes;

/** Nodes and links coloured by a value: on the nodes' positions where those are known, and otherwise laid out. */
public final class Graph implements Widget {
    /** A link with the value that colours it. */
    public record Line(int from, int to, double value) {}

    private final Nodes nodes;
    private final String valueName;
    private final boolean directed;
    private final List<Line> links = new ArrayList<>();
    private final Map<Integer, String> marks = new HashMap<>();

    /** Starts a graph. If it is not directed, opposite links are drawn as one, with the larger value. */
    public Graph(Nodes nodes, String valueName, boolean directed) {
        this.nodes = nodes;
        this.valueName = valueName;
        this.directed = directed;
    }

    public void link(int from, int to, double value) {
        links.add(new Line(from, to, value));
    }

    /** Singles a node out, under a name for the legend. */
    public void mark(int node, String meaning) {
        marks.put(Objects.checkIndex(node, nodes.size()), meaning);
    }

    public Nodes nodes() {
        return nodes;
    }

    public String valueName() {
        return valueName;
    }

    public boolean directed() {
        return directed;
    }

    public List<Line> links() {
        return List.copyOf(links);
    }

    public Map<Integer, String> marks() {
        return Map.copyOf(marks);
    }
}
