package org.waveplan.io.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Limits;
import org.waveplan.io.syntax.Place;
import org.waveplan.io.syntax.References;
import org.waveplan.io.syntax.Tokens;
import org.waveplan.io.syntax.Tree;
import org.waveplan.io.syntax.Words;

/**
 * Reads one DOT graph by recursive descent. An edge runs the way that Graphviz draws its arrows.
 *
 * <p>JGraphT 1.5.3's importer does worse on files that Graphviz accepts: it refuses {@code a -- b, c} and {@code "a" +
 * "b"}, and silently drops the edges to a subgraph that is named a second time.
 */
final class DotParser {
    private record Edge(String from, String to, Tree attributes) {}

    private final Source source;
    private final Tokens tokens;
    private final Map<String, Map<String, Tree>> nodes = new LinkedHashMap<>();
    private final Map<String, Set<String>> subgraphs = new HashMap<>();
    private final List<Edge> edges = new ArrayList<>();

    /** Lists and subgraphs multiply what a short text says, so the limit counts that too. */
    private long items;

    DotParser(Source source) {
        this.source = source;
        tokens = Tokens.ofDot(source.text());
    }

    Contents read() {
        boolean strict = tokens.take("strict");
        boolean digraph = tokens.take("digraph");
        if (!digraph) {
            tokens.expect("graph");
        }
        if (!tokens.sees("{")) {
            id("a name or '{'");
        }
        block(1, Map.of());
        if (tokens.hasNext()) {
            source.note("left out what follows the first graph, from line " + tokens.line());
        }
        References references = new References(source);
        nodes.forEach((id, attributes) -> declare(references, id, tree(attributes)));
        Set<List<String>> seen = new HashSet<>();
        int invisible = 0;
        for (Edge edge : edges) {
            boolean ordered = digraph || edge.from().compareTo(edge.to()) < 0;
            if (edge.attributes().child("style").text().contains("invis")) {
                invisible++;
            } else if (!strict
                    || seen.add(ordered ? List.of(edge.from(), edge.to()) : List.of(edge.to(), edge.from()))) {
                add(references, edge, digraph);
            } else {
                source.note("the graph is strict, so parallel edges are merged");
            }
        }
        if (invisible > 0) {
            source.note("left out " + Words.count(invisible, "invisible edge"));
        }
        return references.build();
    }

    private static void declare(References references, String id, Tree attributes) {
        String[] pos = attributes.child("pos").text().replace("!", "").split(",", -1);
        Optional<Place> drawn = pos.length < 2
                ? Optional.empty()
                : Place.of(value(pos[0].strip()), value(pos[1].strip()), Place.Unit.DRAWING);
        String label = attributes.child("label").text();
        references.node(
                value(id),
                label.equals("\\N") ? "" : label,
                Place.of(attributes).or(() -> drawn));
    }

    private static void add(References references, Edge edge, boolean digraph) {
        String dir = edge.attributes().child("dir").text().toLowerCase(Locale.ROOT);
        boolean back = dir.equals("back");
        boolean forward = dir.equals("forward") || (digraph && !back && !dir.equals("both") && !dir.equals("none"));
        boolean arrow = !edge.attributes()
                .child(back ? "arrowtail" : "arrowhead")
                .text()
                .equals("none");
        references.edge(
                value(back ? edge.to() : edge.from()),
                value(back ? edge.from() : edge.to()),
                (forward || back) && arrow,
                edge.attributes());
    }

    private static Tree value(String text) {
        return Tree.leaf("id", text, 0);
    }

    private static Tree tree(Map<String, Tree> attributes) {
        return Tree.of(List.copyOf(attributes.values()));
    }

    /** Reads statements in braces, and returns the nodes that they mention. */
    private Set<String> block(int depth, Map<String, Tree> outerDefaults) {
        Limits.NESTING.check(depth);
        tokens.expect("{");
        Map<String, Tree> edgeDefaults = copy(outerDefaults);
        Set<String> mentioned = new LinkedHashSet<>();
        while (!tokens.take("}")) {
            if (tokens.take("edge")) {
                edgeDefaults.putAll(attributes());
            } else if (tokens.take("graph") || tokens.take("node")) {
                attributes();
            } else if (!tokens.take(";") && !tokens.take(",")) {
                statement(depth, edgeDefaults, mentioned);
            }
        }
        return mentioned;
    }

    private void statement(int depth, Map<String, Tree> edgeDefaults, Set<String> mentioned) {
        List<List<String>> operands = new ArrayList<>();
        do {
            List<String> operand = operand(depth, edgeDefaults);
            count(operand.size());
            mentioned.addAll(operand);
            operands.add(operand);
        } while (tokens.take("--") || tokens.take("->"));
        Map<String, Tree> own = attributes();
        if (operands.size() == 1) {
            count((long) operands.get(0).size() * own.size());
            operands.get(0).forEach(id -> node(id).putAll(own));
            return;
        }
        Map<String, Tree> all = copy(edgeDefaults);
        all.putAll(own);
        Tree attributes = tree(all);
        for (int step = 1; step < operands.size(); step++) {
            List<String> next = operands.get(step);
            count((long) operands.get(step - 1).size() * next.size() * Math.max(1, all.size()));
            operands.get(step - 1).forEach(from -> next.forEach(to -> edges.add(new Edge(from, to, attributes))));
        }
    }

    private List<String> operand(int depth, Map<String, Tree> edgeDefaults) {
        if (tokens.take("subgraph") || tokens.sees("{")) {
            // A name that comes again is the same subgraph, with the nodes that it had.
            Set<String> members = tokens.sees("{")
                    ? new LinkedHashSet<>()
                    : subgraphs.computeIfAbsent(id("a name or '{'"), name -> new LinkedHashSet<>());
            if (tokens.sees("{")) {
                members.addAll(block(depth + 1, edgeDefaults));
            }
            return List.copyOf(members);
        }
        List<String> list = new ArrayList<>();
        do {
            String id = id("a node or '}'");
            if (tokens.take("=")) {
                id("a value");
                break;
            }
            while (tokens.take(":")) {
                id("a port");
            }
            node(id);
            list.add(id);
        } while (tokens.take(",") && !tokens.sees("}") && !tokens.sees("{") && !tokens.sees("subgraph"));
        return list;
    }

    private String id(String what) {
        StringBuilder id = new StringBuilder(tokens.word(what).text());
        while (tokens.take("+")) {
            id.append(tokens.word("a string").text());
        }
        return id.toString();
    }

    private Map<String, Tree> node(String id) {
        return nodes.computeIfAbsent(id, unused -> new LinkedHashMap<>());
    }

    private Map<String, Tree> attributes() {
        Map<String, Tree> attributes = new LinkedHashMap<>();
        while (tokens.take("[")) {
            while (!tokens.take("]")) {
                int line = tokens.line();
                String key = id("an attribute or ']'");
                attributes.put(key, Tree.leaf(key, tokens.take("=") ? id("a value") : "", line));
                if (!tokens.take(",")) {
                    tokens.take(";");
                }
            }
        }
        return attributes;
    }

    private Map<String, Tree> copy(Map<String, Tree> attributes) {
        count(attributes.size());
        return new LinkedHashMap<>(attributes);
    }

    private void count(long more) {
        items += more;
        Limits.ITEMS.check(items);
    }
}
