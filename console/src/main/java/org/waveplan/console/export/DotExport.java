package org.waveplan.console.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.waveplan.api.format.Edge;
import org.waveplan.console.export.ExportData.Figure;
import org.waveplan.console.output.Csv;

/** Writes DOT for Graphviz. Converter sites and OXCs are drawn as boxes. */
final class DotExport {
    private DotExport() {}

    static void write(ExportData export, OutputStream out) throws IOException {
        Writer dot = new OutputStreamWriter(out, UTF_8);
        dot.write((export.directed ? "digraph" : "graph") + " network {\n");
        for (int node = 0; node < export.size(); node++) {
            dot.write("  n" + node + list(nodeAttributes(export, node)));
        }
        for (int index = 0; index < export.edges.size(); index++) {
            Edge edge = export.edges.get(index);
            dot.write("  n" + edge.from() + (export.directed ? " -> n" : " -- n") + edge.to()
                    + list(figures(export.edgeFigures, index)));
        }
        dot.write("}\n");
        dot.flush();
        export.noteGraphOnly("DOT");
    }

    private static List<String> nodeAttributes(ExportData export, int node) {
        List<String> attributes = new ArrayList<>(List.of(attribute("label", export.name(node))));
        export.contents.nodes().position(node).ifPresent(at -> {
            attributes.add(attribute("pos", Csv.number(at.x()) + "," + Csv.number(at.y())));
            if (export.contents.nodes().geographic()) {
                attributes.add(attribute("longitude", Csv.number(at.x())));
                attributes.add(attribute("latitude", Csv.number(at.y())));
            }
        });
        attributes.addAll(figures(export.nodeFigures, node));
        if (export.nodeFigures.stream().anyMatch(figure -> figure.of().applyAsDouble(node) > 0)) {
            attributes.add(attribute("shape", "box"));
        }
        return attributes;
    }

    private static List<String> figures(List<Figure> figures, int index) {
        return ExportData.known(figures, index).stream()
                .map(figure -> attribute(figure.name(), Csv.number(figure.of().applyAsDouble(index))))
                .toList();
    }

    private static String attribute(String name, String value) {
        return name + "=\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static String list(List<String> attributes) {
        return attributes.isEmpty() ? ";\n" : " [" + String.join(", ", attributes) + "];\n";
    }
}
