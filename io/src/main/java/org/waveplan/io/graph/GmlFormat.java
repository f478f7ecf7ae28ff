package org.waveplan.io.graph;

import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.FormatService;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Place;
import org.waveplan.io.syntax.References;
import org.waveplan.io.syntax.Tokens;
import org.waveplan.io.syntax.Tree;
import org.waveplan.io.syntax.Words;

/**
 * GML, with the repeated labels and undeclared parallel edges of the Topology Zoo.
 *
 * <p>JGraphT 1.5.3's importer does worse: it refuses an id that is text, as the edges of most Zoo files have, and the
 * number {@code 1.0E+3}, and keeps only the last value of a repeated key, which is half of NetworkX's position.
 */
@Component
@FormatService(name = "gml", description = "GML, as the Topology Zoo, NetworkX and yEd write it.")
public final class GmlFormat implements Format {
    /** The graph opens a line, or follows pairs such as {@code Creator "me"}. */
    private static final Pattern START = Pattern.compile(
            "^[ \\t]{0,40}(?:\\w++[ \\t]++(?:\"[^\"\\n]*+\"|[\\d.]++)[ \\t]*+){0,8}graph\\s*+\\[", Pattern.MULTILINE);

    @Override
    public Match recognise(Source source) {
        String head = source.head();
        return head.contains("graph") && START.matcher(head).find() && !DotFormat.starts(head)
                ? Match.CERTAIN
                : Match.NONE;
    }

    @Override
    public Contents read(Source source) {
        Tree graph = Graphs.first(parse(source.text()), source);
        References references = new References(source);
        for (Tree node : graph.all("node")) {
            if (node.child("isGroup").isTrue()) {
                source.note(Graphs.GROUPS_NOTE);
                continue;
            }
            Tree label = node.has("label") || node.has("name")
                    ? node.child("label", "name")
                    : node.child("LabelGraphics").child("text");
            references.node(
                    node.required("id"),
                    Words.unescape(label),
                    Place.of(node).or(() -> Place.of(node.child("graphics"))));
        }
        boolean directed = graph.child("directed").isTrue();
        for (Tree edge : graph.all("edge")) {
            references.edge(edge.required("source"), edge.required("target"), directed, edge);
        }
        return references.build();
    }

    private static Tree parse(String text) {
        Tokens tokens = Tokens.of(text, "[]");
        Tree.Builder tree = new Tree.Builder();
        while (tokens.hasNext() || tree.depth() > 0) {
            if (tree.depth() > 0 && tokens.take("]")) {
                tree.close("");
                continue;
            }
            int line = tokens.line();
            String key = tokens.word("a key or ']'").text();
            if (tokens.take("[")) {
                tree.open(key, line);
            } else {
                tree.leaf(key, tokens.word("a value").text(), line);
            }
        }
        return tree.root();
    }
}
