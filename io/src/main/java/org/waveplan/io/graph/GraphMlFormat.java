package org.waveplan.io.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.FormatService;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.References;
import org.waveplan.io.syntax.Tree;
import org.waveplan.io.syntax.Xml;

/** GraphML. A node that holds a graph is a group, whose nodes and edges join the outer graph. */
@Component
@FormatService(name = "graphml", description = "GraphML, as the Topology Zoo, NetworkX and yEd write it.")
public final class GraphMlFormat implements Format {
    @Override
    public Match recognise(Source source) {
        return Xml.hasRoot(source.head(), "graphml") ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Contents read(Source source) {
        Tree root = Xml.parse(source.text());
        Map<String, String> keyNames = new HashMap<>();
        root.all("key")
                .forEach(key -> keyNames.put(
                        key.child("id").text(), key.child("attr.name", "id").text()));
        List<Tree> graphs = new ArrayList<>(List.of(Graphs.first(root, source)));
        References references = new References(source);
        for (int index = 0; index < graphs.size(); index++) {
            for (Tree node : graphs.get(index).all("node")) {
                if (node.has("graph")) {
                    graphs.add(node.child("graph"));
                    source.note("groups of nodes are dissolved into their members");
                } else {
                    Tree data = data(node, keyNames);
                    references.node(
                            node.required("id"),
                            data.child("label", "name", "NodeLabel").text(),
                            data.position());
                }
            }
        }
        for (Tree graph : graphs) {
            boolean byDefault = graph.child("edgedefault").text().equals("directed");
            for (Tree edge : graph.all("edge")) {
                boolean directed = edge.has("directed") ? edge.child("directed").isTrue() : byDefault;
                references.edge(edge.required("source"), edge.required("target"), directed);
            }
            if (graph.has("hyperedge")) {
                source.note("left out the hyperedges");
            }
        }
        return references.build();
    }

    /** Returns a node's data under the names that the keys declare, and the label that yEd keeps in a shape. */
    private static Tree data(Tree node, Map<String, String> keyNames) {
        Tree.Builder named = new Tree.Builder();
        for (Tree data : node.all("data")) {
            String key = data.child("key").text();
            named.leaf(keyNames.getOrDefault(key, key), data.text(), 0);
            data.children().stream()
                    .filter(shape -> shape.has("NodeLabel"))
                    .forEach(shape ->
                            named.leaf("NodeLabel", shape.child("NodeLabel").text(), 0));
        }
        return named.root();
    }
}
