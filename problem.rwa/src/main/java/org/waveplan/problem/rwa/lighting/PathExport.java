package org.waveplan.problem.rwa.lighting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Edge;
import org.waveplan.api.problem.Export;
import org.waveplan.api.report.DataTable;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Link;
import org.waveplan.model.NodePath;
import org.waveplan.model.Nodes;

/** Paths in what {@code inspect} writes. */
public final class PathExport {
    /** The name of the table for {@code --part}. */
    public static final String PART = "paths";

    private PathExport() {}

    /** Returns a row for each path, with one figure such as its wavelength. */
    public static <T> DataTable table(
            Nodes nodes, List<T> items, Function<T, NodePath> pathOf, String figureName, ToDoubleFunction<T> figure) {
        DataTable table =
                new DataTable().text("source", "target").numbers(figureName).text("path");
        for (T item : items) {
            NodePath path = pathOf.apply(item);
            table.row(
                    nodes.name(path.source()),
                    nodes.name(path.target()),
                    figure.applyAsDouble(item),
                    IntStream.of(path.toArray()).mapToObj(nodes::name).collect(Collectors.joining(" > ")));
        }
        return table;
    }

    /** Adds the table, and a count for each edge. Parallel fibres share it evenly, as a result does not tell them apart. */
    public static void addLightpaths(Contents contents, List<Lightpath> lightpaths, Export export) {
        export.table(
                PART, () -> table(contents.nodes(), lightpaths, Lightpath::path, "wavelength", Lightpath::wavelength));
        boolean directed = contents.edges().stream().anyMatch(Edge::directed);
        Map<Link, Integer> uses = new HashMap<>();
        for (Lightpath lightpath : lightpaths) {
            NodePath path = lightpath.path();
            for (int hop = 0; hop < path.hops(); hop++) {
                uses.merge(key(path.node(hop), path.node(hop + 1), directed), 1, Integer::sum);
            }
        }
        List<Link> links = contents.edges().stream()
                .map(edge -> key(edge.from(), edge.to(), directed))
                .toList();
        Map<Link, Integer> fibres = new HashMap<>();
        links.forEach(link -> fibres.merge(link, 1, Integer::sum));
        export.edgeFigure(
                "lightpaths",
                edge -> (double) uses.getOrDefault(links.get(edge), 0) / fibres.getOrDefault(links.get(edge), 1));
    }

    private static Link key(int from, int to, boolean directed) {
        return directed || from < to ? new Link(from, to) : new Link(to, from);
    }
}
