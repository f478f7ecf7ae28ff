package org.waveplan.console.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Edge;
import org.waveplan.console.export.ExportData.Figure;
import org.waveplan.model.Position;

/** Writes node-link JSON as NetworkX reads it, with the demands where TopoHub keeps them. */
final class NodeLinkExport {
    private NodeLinkExport() {}

    static void write(ExportData export, OutputStream out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
                .build();
        try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeBooleanField("directed", export.directed);
            json.writeBooleanField("multigraph", hasParallelEdges(export));
            json.writeObjectFieldStart("graph");
            if (export.contents.demandCount() > 0) {
                writeDemands(export.contents, json);
            }
            json.writeEndObject();
            writeNodes(export, json);
            writeEdges(export, json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
        export.noteDesignLeftOut();
    }

    private static boolean hasParallelEdges(ExportData export) {
        return export.edges.stream()
                        .map(edge -> edge.directed() || edge.from() < edge.to()
                                ? edge
                                : new Edge(edge.to(), edge.from(), false))
                        .distinct()
                        .count()
                < export.edges.size();
    }

    private static void writeDemands(Contents contents, JsonGenerator json) throws IOException {
        Map<Integer, Map<Integer, Double>> bySource = new TreeMap<>();
        for (int demand = 0; demand < contents.demandCount(); demand++) {
            bySource.computeIfAbsent(contents.source(demand), source -> new TreeMap<>())
                    .merge(contents.target(demand), contents.volume(demand), Double::sum);
        }
        json.writeObjectFieldStart("demands");
        for (Map.Entry<Integer, Map<Integer, Double>> source : bySource.entrySet()) {
            json.writeObjectFieldStart(source.getKey().toString());
            for (Map.Entry<Integer, Double> target : source.getValue().entrySet()) {
                json.writeNumberField(target.getKey().toString(), target.getValue());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void writeNodes(ExportData export, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("nodes");
        for (int node = 0; node < export.size(); node++) {
            json.writeStartObject();
            json.writeNumberField("id", node);
            json.writeStringField("name", export.name(node));
            Optional<Position> position = export.contents.nodes().position(node);
            if (position.isPresent()) {
                json.writeFieldName("pos");
                json.writeArray(new double[] {position.get().x(), position.get().y()}, 0, 2);
                if (!export.inDegrees() || export.contents.nodes().geographic()) {
                    json.writeNumberField(
                            export.inDegrees() ? "longitude" : "x",
                            position.get().x());
                    json.writeNumberField(
                            export.inDegrees() ? "latitude" : "y",
                            position.get().y());
                }
            }
            endWith(export.nodeFigures, node, json);
        }
        json.writeEndArray();
    }

    private static void writeEdges(ExportData export, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("edges");
        for (int edge = 0; edge < export.edges.size(); edge++) {
            json.writeStartObject();
            json.writeNumberField("source", export.edges.get(edge).from());
            json.writeNumberField("target", export.edges.get(edge).to());
            endWith(export.edgeFigures, edge, json);
        }
        json.writeEndArray();
    }

    private static void endWith(List<Figure> figures, int index, JsonGenerator json) throws IOException {
        for (Figure figure : ExportData.known(figures, index)) {
            json.writeNumberField(figure.name(), figure.of().applyAsDouble(index));
        }
        json.writeEndObject();
    }
}
