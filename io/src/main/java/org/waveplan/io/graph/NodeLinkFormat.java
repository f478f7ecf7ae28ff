package org.waveplan.io.graph;

import java.util.List;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.FormatService;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Json;
import org.waveplan.io.syntax.Place;
import org.waveplan.io.syntax.References;
import org.waveplan.io.syntax.Tree;

/** Node-link JSON, with TopoHub's {@code graph.demands}. It has no mark of its own, so any JSON object may be one. */
@Component(property = "service.ranking:Integer=-50")
@FormatService(name = "node-link", description = "Node-link JSON, as NetworkX and TopoHub write it, with any demands.")
public final class NodeLinkFormat implements Format {
    @Override
    public Match recognise(Source source) {
        return Json.isObject(source.head()) ? Match.POSSIBLE : Match.NONE;
    }

    @Override
    public Contents read(Source source) {
        Tree root = Json.parse(source.text());
        if (!root.has("nodes")) {
            throw root.refusal("this JSON has no 'nodes'; give node-link JSON, a GNPy network or a Waveplan result");
        }
        References references = new References(source);
        List<Tree> nodes = root.child("nodes").children();
        List<Tree> edges = root.child("edges", "links").children();
        boolean byIndex = !nodes.stream().allMatch(node -> node.has("id"))
                && edges.stream().allMatch(edge -> source(edge).isNumber());
        for (int index = 0; index < nodes.size(); index++) {
            Tree node = nodes.get(index);
            Tree name = node.children().isEmpty() ? node : node.child("name", "label");
            // Without ids, links refer to a node by its place in the list, as D3 does, or else by its name.
            Tree id = node.has("id")
                    ? id(node, node.child("id"), "id")
                    : byIndex && !name.isNumber() ? Tree.leaf("id", Integer.toString(index), 0) : name;
            references.node(id, name.text(), Place.of(node));
        }
        if (root.has("edges") && root.has("links")) {
            source.note("it has both 'edges' and 'links'; read 'edges'");
        }
        if (root.has("adjacency")) {
            throw root.refusal("this is NetworkX's adjacency form; write it with node_link_data instead");
        }
        // Flex Net Sim's links, known by their slots, run one way.
        boolean directed = root.has("directed")
                ? root.child("directed").isTrue()
                : edges.stream().allMatch(edge -> edge.has("src") && edge.has("slots"));
        for (Tree edge : edges) {
            references.edge(source(edge), target(edge), directed, edge);
        }
        readDemands(
                root.has("demands")
                        ? root.child("demands")
                        : root.child("graph").child("demands"),
                references);
        return references.build();
    }

    private static Tree source(Tree link) {
        return id(link, link.child("source", "src", "from"), "source");
    }

    private static Tree target(Tree link) {
        return id(link, link.child("target", "dst", "to", "destination"), "target");
    }

    /** Returns an id as text. NetworkX writes a tuple as a list, and D3 puts the whole node in place of its id. */
    private static Tree id(Tree owner, Tree id, String key) {
        if (id.children().isEmpty()) {
            return id.text().isEmpty() ? owner.required(key) : id;
        }
        return id.children().get(0).name().isEmpty()
                ? Tree.leaf(key, tuple(id), id.line())
                : id(id, id.child("id"), "id");
    }

    private static String tuple(Tree list) {
        return list.children().isEmpty()
                ? list.text()
                : list.children().stream().map(NodeLinkFormat::tuple).collect(Collectors.joining(", ", "(", ")"));
    }

    /** Reads volumes by source and then target, or a list of objects with source, target and volume. */
    private static void readDemands(Tree demands, References references) {
        for (Tree entry : demands.children()) {
            if (entry.name().isEmpty()) {
                references.demand(source(entry), target(entry), entry.required("volume"));
                continue;
            }
            if (!entry.text().isEmpty()) {
                throw entry.refusal("demands must give volumes by source and then by target; correct them");
            }
            Tree from = entry.nameAsValue();
            entry.children().forEach(volume -> references.demand(from, volume.nameAsValue(), volume));
        }
    }
}
