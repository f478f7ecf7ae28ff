package org.waveplan.io.graph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Limits;
import org.waveplan.io.syntax.References;
import org.waveplan.io.syntax.Tokens;
import org.waveplan.io.syntax.Tree;
import org.waveplan.model.Position;

/** Reads one DOT graph by recursive descent. Of the attributes, only a node's label and pos count. */
final class DotParser {
    private static final class Node {
        String label = "";
        Optional<Position> position = Optional.empty();
    }

    private final Source source;
    private final Tokens tokens;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<List<String>> edges = new ArrayList<>();

    DotParser(Source source) {
        this.source = source;
        tokens = Tokens.ofDot(source.text());
    }

    Contents read() {
        boolean strict = tokens.take("strict");
        boolean directed = tokens.take("digraph");
        if (!directed) {
            tokens.expect("graph");
        }
        block(1);
        if (tokens.hasNext()) {
            source.note("left out what follows the first graph, from line " + tokens.line());
        }
        References references = new References(source);
        nodes.forEach((id, node) -> references.node(reference(id), node.label, node.position));
        Set<List<String>> seen = new HashSet<>();
        for (List<String> edge : edges) {
            if (!strict || seen.add(directed ? edge : edge.stream().sorted().toList())) {
                references.edge(reference(edge.get(0)), reference(edge.get(1)), directed);
            } else {
                source.note("the graph is strict, so parallel edges are merged");
            }
        }
        return references.build();
    }

    private static Tree reference(String id) {
        return Tree.leaf("id", id, 0);
    }

    /** Reads an optional name and statements in braces, and returns the nodes that they mention. */
    private Set<String> block(int depth) {
        Limits.NESTING.check(depth);
        if (!tokens.sees("{")) {
            tokens.word("a name or '{'");
        }
        tokens.expect("{");
        Set<String> mentioned = new LinkedHashSet<>();
        while (!tokens.take("}")) {
            if (tokens.take("graph") || tokens.take("node") || tokens.take("edge")) {
                attributes(new Node());
            } else if (!tokens.take(";") && !tokens.take(",")) {
                statement(depth, mentioned);
            }
        }
        return mentioned;
    }

    private void statement(int depth, Set<String> mentioned) {
        Set<String> ends = operand(depth);
        mentioned.addAll(ends);
        Node described = ends.size() == 1 ? node(ends.iterator().next()) : new Node();
        while (tokens.take("--") || tokens.take("->")) {
            Set<String> next = operand(depth);
            Limits.ITEMS.check(edges.size() + (long) ends.size() * next.size());
            ends.forEach(from -> next.forEach(to -> edges.add(List.of(from, to))));
            mentioned.addAll(next);
            ends = next;
            described = new Node();
        }
        attributes(described);
    }

    private Set<String> operand(int depth) {
        if (tokens.take("subgraph") || tokens.sees("{")) {
            return block(depth + 1);
        }
        String id = tokens.word("a node or '}'").text();
        if (tokens.take("=")) {
            tokens.word("a value");
            return Set.of();
        }
        while (tokens.take(":")) {
            tokens.word("a port");
        }
        node(id);
        return Set.of(id);
    }

    private Node node(String id) {
        return nodes.computeIfAbsent(id, unused -> new Node());
    }

    private void attributes(Node node) {
        while (tokens.take("[")) {
            while (!tokens.take("]")) {
                String key = tokens.word("an attribute or ']'").text();
                String value = tokens.take("=") ? tokens.word("a value").text() : "";
                if (key.equals("label") && !value.equals("\\N")) {
                    node.label = value;
                } else if (key.equals("pos") && value.contains(",")) {
                    String[] coordinates = value.replace("!", "").split(",", -1);
                    node.position = Tree.position(reference(coordinates[0].strip()), reference(coordinates[1].strip()));
                }
                if (!tokens.take(",")) {
                    tokens.take(";");
                }
            }
        }
    }
}
