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
import org.waveplan.io.syntax.Limits;
import org.waveplan.io.syntax.Place;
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
        Keys keys = new Keys(root);
        List<Tree> graphs = new ArrayList<>(List.of(Graphs.first(root, source)));
        References references = new References(source);
        for (int index = 0; index < graphs.size(); index++) {
            for (Tree node : graphs.get(index).all("node")) {
                if (node.has("graph")) {
                    graphs.add(node.child("graph"));
                    source.note(Graphs.GROUPS_NOTE);
                } else {
                    Tree data = keys.dataOf(node);
                    references.node(node.required("id"), data.firstText("label", "name", "NodeLabel"), Place.of(data));
                }
            }
        }
        for (Tree graph : graphs) {
            boolean byDefault = graph.child("edgedefault").text().equals("directed");
            for (Tree edge : graph.all("edge")) {
                boolean directed = edge.has("directed") ? edge.child("directed").isTrue() : byDefault;
                references.edge(edge.required("source"), edge.required("target"), directed, keys.dataOf(edge));
            }
            if (graph.has("hyperedge")) {
                source.note("left out the hyperedges");
            }
        }
        return references.build();
    }

    /** The attributes that a file declares. */
    private static final class Keys {
        private final Map<String, String> names = new HashMap<>();
        private final List<Tree> edgeDefaults = new ArrayList<>();
        private long defaultsGiven;

        Keys(Tree root) {
            for (Tree key : root.all("key")) {
                String name = key.child("attr.name", "id").text();
                names.put(key.child("id").text(), name);
                if (key.has("default") && key.child("for").text().equals("edge")) {
                    edgeDefaults.add(Tree.leaf(name, key.child("default").text(), key.line()));
                }
            }
        }

        /** Returns an element's data under the declared names, with the label and the corner that yEd keeps in a shape. */
        Tree dataOf(Tree element) {
            List<Tree> named = new ArrayList<>();
            List<Tree> drawn = new ArrayList<>();
            for (Tree data : element.all("data")) {
                String key = data.child("key").text();
                named.add(Tree.leaf(names.getOrDefault(key, key), data.text(), data.line()));
                for (Tree shape : data.children()) {
                    drawn.addAll(shape.all("NodeLabel"));
                    drawn.addAll(shape.child("Geometry").children());
                    shape.all("EdgeLabel").forEach(label -> drawn.add(Tree.leaf("label", label.text(), label.line())));
                }
            }
            named.addAll(drawn);
            if (element.name().equals("edge")) {
                defaultsGiven += edgeDefaults.size();
                Limits.ITEMS.check(defaultsGiven);
                named.add(element.child("id"));
                named.addAll(edgeDefaults);
            }
            return Tree.of(named);
        }
    }
}
