package org.waveplan.console.input.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Edge;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Link;
import org.waveplan.model.NodePath;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.topology.Topology;
import org.waveplan.result.Result;

/** What is to be written: a file's contents, and what a result adds to its nodes and links. */
public final class Export {
    /** A number for each node or each edge. */
    record Figure(String name, IntToDoubleFunction of) {}

    /** A route or a lightpath, with its volume or wavelength. */
    record Walk(NodePath path, double figure) {}

    final Contents contents;
    final Consumer<String> notes;
    final boolean directed;

    /** The edges, all directed or all undirected, as most formats need. */
    final List<Edge> edges = new ArrayList<>();

    final List<Figure> nodeFigures = new ArrayList<>();
    final List<Figure> edgeFigures = new ArrayList<>();
    final List<Walk> walks = new ArrayList<>();
    String walkFigure = "wavelength";
    Part part;

    private Export(Contents contents, Consumer<String> notes) {
        this.contents = contents;
        this.notes = notes;
        directed = contents.edges().stream().anyMatch(Edge::directed);
        for (Edge edge : contents.edges()) {
            edges.add(new Edge(edge.from(), edge.to(), directed));
            if (directed && !edge.directed()) {
                edges.add(new Edge(edge.to(), edge.from(), true));
            }
        }
        long size = contents.nodes().size();
        boolean sparse = size > 1000 && contents.demandCount() < size * size / 10;
        part = !edges.isEmpty() ? Part.links : sparse ? Part.demands : Part.matrix;
    }

    /**
     * Prepares contents for writing.
     *
     * @param result the result that the contents come from, if they do
     * @param part the table for a CSV file; by default the one that holds the design, the links or the traffic
     */
    public static Export of(
            Contents contents, Optional<Result<?>> result, Optional<Part> part, Consumer<String> notes) {
        Export export = new Export(contents, notes);
        result.ifPresent(export::addDesign);
        export.part = part.orElse(export.part);
        return export;
    }

    private void addDesign(Result<?> result) {
        if (result.design() instanceof Topology topology) {
            double[] loads = topology.loads();
            edgeFigures.add(new Figure("load", link -> loads[link]));
            walkFigure = "volume";
            topology.routes().orElse(List.of()).forEach(route -> walks.add(new Walk(route.path(), route.volume())));
        } else if (result.design() instanceof Placement placement) {
            nodeFigures.add(new Figure("converter", node -> placement.contains(node) ? 1 : 0));
            part = Part.nodes;
        } else if (result.design() instanceof Lighting lighting) {
            lighting.lightpaths().forEach(each -> walks.add(new Walk(each.path(), each.wavelength())));
            countLightpaths();
            part = Part.paths;
        } else if (result.design() instanceof Backbone backbone
                && result.problem() instanceof BackboneProblem problem) {
            int routers = problem.routers().size();
            nodeFigures.add(new Figure("oxc", node -> node >= routers ? 1 : 0));
            for (int index = 0; index < backbone.lightpaths().size(); index++) {
                Lightpath lightpath = backbone.lightpaths().get(index);
                IntStream core = Arrays.stream(lightpath.path().toArray()).map(oxc -> routers + oxc);
                IntStream start = IntStream.concat(
                        IntStream.of(problem.demands().get(index).source()), core);
                int[] whole = IntStream.concat(
                                start, IntStream.of(problem.demands().get(index).target()))
                        .toArray();
                walks.add(new Walk(NodePath.of(whole), lightpath.wavelength()));
            }
            countLightpaths();
        }
    }

    /** A result does not say which of two parallel fibres a lightpath takes, so they share the count evenly. */
    private void countLightpaths() {
        Map<Link, Integer> lightpaths = new HashMap<>();
        for (Walk walk : walks) {
            for (int hop = 0; hop < walk.path().hops(); hop++) {
                lightpaths.merge(key(walk.path().node(hop), walk.path().node(hop + 1)), 1, Integer::sum);
            }
        }
        Map<Link, Integer> fibres = new HashMap<>();
        edges.forEach(edge -> fibres.merge(key(edge.from(), edge.to()), 1, Integer::sum));
        edgeFigures.add(new Figure("lightpaths", edge -> {
            Link link = key(edges.get(edge).from(), edges.get(edge).to());
            return (double) lightpaths.getOrDefault(link, 0) / fibres.getOrDefault(link, 1);
        }));
    }

    private Link key(int from, int to) {
        return directed || from < to ? new Link(from, to) : new Link(to, from);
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
        notePathsLeftOut();
    }

    void notePathsLeftOut() {
        if (!walks.isEmpty()) {
            notes.accept("the paths are not written; write .csv with --part paths");
        }
    }

    /** Spells a number exactly, and a whole one without a point. */
    static String number(double value) {
        return value == (long) value && Math.abs(value) < 1e15 ? Long.toString((long) value) : Double.toString(value);
    }
}
