package org.waveplan.console.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Edge;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.problem.Export;
import org.waveplan.api.report.DataTable;

/** What is to be written: a file's contents, and what a result adds to its nodes and links. */
public final class ExportData implements Export {
    /** A number for each node or each edge. */
    record Figure(String name, IntToDoubleFunction of) {}

    final Contents contents;
    final Consumer<String> notes;
    final boolean directed;

    /** The edges, all directed or all undirected, as most formats need. */
    final List<Edge> edges = new ArrayList<>();

    /** For each of these edges, its index in the contents. */
    final List<Integer> origins = new ArrayList<>();

    final List<Figure> nodeFigures = new ArrayList<>();
    final List<Figure> edgeFigures = new ArrayList<>();
    final Map<String, Supplier<DataTable>> tables = new LinkedHashMap<>();
    final Map<String, Supplier<JsonObject>> documents = new LinkedHashMap<>();
    final Optional<String> chosenPart;
    private String defaultPart;
    private boolean degrees;

    /** Prepares contents for writing, with the part that the user chose. */
    public ExportData(Contents contents, Optional<String> part, Consumer<String> notes) {
        chosenPart = part.map(name -> name.toLowerCase(Locale.ROOT));
        this.contents = contents;
        this.notes = notes;
        directed = contents.edges().stream().anyMatch(Edge::directed);
        degrees = contents.nodes().geographic();
        Set<Edge> written = new HashSet<>();
        for (int index = 0; index < contents.edges().size(); index++) {
            Edge edge = contents.edges().get(index);
            origins.add(index);
            // Parallel cables all run the same way, or they would read back as one cable listed in both directions.
            Edge turned = new Edge(edge.to(), edge.from(), false);
            edges.add(written.contains(turned) ? turned : new Edge(edge.from(), edge.to(), directed));
            if (!directed) {
                written.add(edges.get(index));
            }
            if (directed && !edge.directed()) {
                origins.add(index);
                edges.add(new Edge(edge.to(), edge.from(), true));
            }
        }
        long size = contents.nodes().size();
        boolean sparse = size > 1000 && contents.demandCount() < size * size / 10;
        defaultPart = !edges.isEmpty() ? "links" : sparse ? "demands" : "matrix";
    }

    /** Adds the length of each of the contents' edges, with NaN where unknown, unless the design has given them. */
    public void addLengths(double[] km) {
        boolean given = edgeFigures.stream().anyMatch(figure -> figure.name().equals("km"));
        if (!given && Arrays.stream(km).anyMatch(Double::isFinite)) {
            edgeFigure("km", edge -> km[edge]);
        }
    }

    /** Writes positions as longitude and latitude. Results of the first release do not say what theirs are. */
    public void assumeDegrees() {
        degrees = true;
    }

    /** Says whether positions are written as longitude and latitude, and not as the x and y of a drawing. */
    boolean inDegrees() {
        return degrees;
    }

    /** Returns the figures that are known for a node or an edge. */
    static List<Figure> known(List<Figure> figures, int index) {
        return figures.stream()
                .filter(figure -> !Double.isNaN(figure.of().applyAsDouble(index)))
                .toList();
    }

    @Override
    public void nodeFigure(String name, IntToDoubleFunction figure) {
        nodeFigures.add(new Figure(name, figure));
    }

    @Override
    public void edgeFigure(String name, IntToDoubleFunction figure) {
        edgeFigures.add(new Figure(name, edge -> figure.applyAsDouble(origins.get(edge))));
    }

    @Override
    public void table(String part, Supplier<DataTable> table) {
        tables.put(part, table);
    }

    @Override
    public void document(String part, Supplier<JsonObject> document) {
        documents.put(part, document);
    }

    @Override
    public void prefer(String part) {
        defaultPart = part;
    }

    /** Returns the table for a CSV file. */
    String part() {
        return chosenPart.orElse(defaultPart);
    }

    String name(int node) {
        return contents.nodes().name(node);
    }

    int size() {
        return contents.nodes().size();
    }

    /** Notes that a format for graphs alone loses the demands and paths. */
    void noteGraphOnly(String format) {
        if (contents.demandCount() > 0) {
            notes.accept(format + " has no place for the demands; write .json, or .csv with --part demands");
        }
        noteDesignLeftOut();
    }

    void noteDesignLeftOut() {
        tables.keySet()
                .forEach(part -> notes.accept("the " + part + " are not written; write .csv with --part " + part));
        documents.keySet().forEach(part -> notes.accept("--part " + part + " writes another kind of .json"));
    }
}
