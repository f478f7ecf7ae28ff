package org.waveplan.console.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.waveplan.console.export.ExportData.Figure;
import org.waveplan.console.output.Csv;
import org.waveplan.model.Position;

/** Writes GraphML with the Topology Zoo's keys for labels and positions. */
final class GraphMlExport {
    private final ExportData export;
    private final XMLStreamWriter xml;
    private final String xKey;
    private final String yKey;

    private GraphMlExport(ExportData export, XMLStreamWriter xml) {
        this.export = export;
        this.xml = xml;
        xKey = export.inDegrees() ? "Longitude" : "x";
        yKey = export.inDegrees() ? "Latitude" : "y";
    }

    static void write(ExportData export, OutputStream out) throws IOException {
        try {
            new GraphMlExport(export, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8"))
                    .writeDocument();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
        export.noteGraphOnly("GraphML");
    }

    private void writeDocument() throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        start(0, "graphml");
        xml.writeDefaultNamespace("http://graphml.graphdrawing.org/xmlns");
        key("node", "label", "string");
        key("node", xKey, "double");
        key("node", yKey, "double");
        for (Figure figure : export.nodeFigures) {
            key("node", figure.name(), "double");
        }
        for (Figure figure : export.edgeFigures) {
            key("edge", figure.name(), "double");
        }
        start(1, "graph", "edgedefault", export.directed ? "directed" : "undirected");
        for (int node = 0; node < export.size(); node++) {
            writeNode(node);
        }
        for (int edge = 0; edge < export.edges.size(); edge++) {
            start(
                    2,
                    "edge",
                    "source",
                    "n" + export.edges.get(edge).from(),
                    "target",
                    "n" + export.edges.get(edge).to());
            endWith(export.edgeFigures, edge);
        }
        for (int depth = 1; depth >= 0; depth--) {
            indent(depth);
            xml.writeEndElement();
        }
        indent(0);
        xml.flush();
    }

    private void writeNode(int node) throws XMLStreamException {
        start(2, "node", "id", "n" + node);
        data("label", export.name(node));
        Optional<Position> position = export.contents.nodes().position(node);
        if (position.isPresent()) {
            data(xKey, Csv.number(position.get().x()));
            data(yKey, Csv.number(position.get().y()));
        }
        endWith(export.nodeFigures, node);
    }

    private void key(String domain, String name, String type) throws XMLStreamException {
        start(1, "key", "id", name, "for", domain, "attr.name", name, "attr.type", type);
        xml.writeEndElement();
    }

    private void start(int depth, String element, String... attributes) throws XMLStreamException {
        indent(depth);
        xml.writeStartElement(element);
        for (int index = 0; index < attributes.length; index += 2) {
            xml.writeAttribute(attributes[index], attributes[index + 1]);
        }
    }

    private void endWith(List<Figure> figures, int index) throws XMLStreamException {
        for (Figure figure : ExportData.known(figures, index)) {
            data(figure.name(), Csv.number(figure.of().applyAsDouble(index)));
        }
        xml.writeEndElement();
    }

    private void data(String key, String value) throws XMLStreamException {
        xml.writeStartElement("data");
        xml.writeAttribute("key", key);
        xml.writeCharacters(value);
        xml.writeEndElement();
    }

    private void indent(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }
}
